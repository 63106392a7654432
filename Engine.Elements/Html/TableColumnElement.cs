namespace Galley.Engine.Elements;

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
