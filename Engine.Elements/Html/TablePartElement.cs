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
