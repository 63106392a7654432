namespace Galley.Engine.Elements;

/// <summary>A group of rows, and the attributes that it shares with rows, columns and cells.</summary>
internal class TablePartElement(ElementContext context) : HtmlElement(context)
{
    protected TableElement? Table =>
        Parent as TableElement ?? Parent?.Parent as TableElement ?? Parent?.Parent?.Parent as TableElement;

    /// <summary>The sides on which <c>rules="groups"</c> draws its lines, if this is a group.</summary>
    protected virtual string? GroupBorder => "border-block";

    protected override void AddHints(StyleHints hints)
    {
        hints.AddBackground(GetAttribute("bgcolor"), GetAttribute("background"));
        hints.AddContentAlign(GetAttribute("align"));
        hints.AddVerticalAlign(GetAttribute("valign"));
        hints.AddNonZeroLength("height", GetAttribute("height"));
        if (GroupBorder is { } sides && Parent is TableElement { Rules: "groups" })
            hints.Add(sides, "1px solid gray");
    }

    /// <summary>A span from one to a limit. One above it is cut down and reported.</summary>
    internal static int Span(HtmlElement element, string attribute)
    {
        var (limit, name) = attribute == "rowspan"
            ? (element.Options.Limits.MaxRowSpan, nameof(Limits.MaxRowSpan))
            : (element.Options.Limits.MaxColumnSpan, nameof(Limits.MaxColumnSpan));
        var span = AttributeValues.NonNegativeInteger(element.GetAttribute(attribute)) ?? 1;
        if (span > limit)
        {
            element.Document.ReportOnce(
                DiagnosticKind.Clamped, $"A {attribute} above {limit} was cut down to that (limit: {name}).");
        }

        return Math.Max(1, Math.Min(span, limit));
    }
}

/// <summary>A row of a table.</summary>
internal sealed class TableRowElement(ElementContext context) : TablePartElement(context)
{
    protected override string? GroupBorder => null;
}

/// <summary>A cell of a table.</summary>
internal sealed class TableCellElement(ElementContext context, BlockRole role) : TablePartElement(context)
{
    protected override string? GroupBorder => null;

    protected override BlockMeaning Meaning => new(role)
    {
        ColumnSpan = Span(this, "colspan"),

        // Zero reaches to the end of the row group.
        RowSpan = AttributeValues.Integer(GetAttribute("rowspan")) == 0 ? Options.Limits.MaxRowSpan : Span(this, "rowspan"),
        Semantics = role != BlockRole.HeaderCell ? null : AttributeValues.Keyword(GetAttribute("scope")) switch
        {
            "col" or "colgroup" => new(BlockPart.ColumnHeader),
            "row" or "rowgroup" => new(BlockPart.RowHeader),
            _ => null,
        },
    };

    protected override void AddHints(StyleHints hints)
    {
        Table?.AddCellHints(hints);
        base.AddHints(hints);
        hints.AddNonZeroLength("width", GetAttribute("width"));
        hints.Add("white-space", HasAttribute("nowrap") ? "nowrap" : null);
    }
}

/// <summary>A column or a group of columns: a block without text.</summary>
internal sealed class TableColumnElement(ElementContext context) : TablePartElement(context)
{
    protected override string GroupBorder => "border-inline";

    protected override BlockMeaning Meaning => new(BlockRole.Division) { ColumnSpan = Span(this, "span") };

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.AddLength("width", GetAttribute("width"));
    }
}
