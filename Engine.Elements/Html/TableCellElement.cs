namespace Galley.Engine.Elements;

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
