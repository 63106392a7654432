namespace Galley.Engine.Elements;

/// <summary>An entry of a matrix: a table cell around a row (MathML Core, 3.5.3).</summary>
internal sealed class MathCellElement(ElementContext context) : MathElement(context, MathKind.TableCell)
{
    protected override BlockMeaning Meaning => base.Meaning with
    {
        ColumnSpan = TablePartElement.Span(this, "columnspan"),
        RowSpan = TablePartElement.Span(this, "rowspan"),
    };

    protected override void AppendParts(ParagraphBuilder builder)
    {
        var row = new BoxStyle { Display = Display.Math, Math = Style.Box.Math, ChildAlignment = Style.Box.ChildAlignment };
        builder.BeginBlock(row.WrittenAs(Style.Box), builder.ParagraphStyle, new() { Math = MathPart.Of(MathKind.AnonymousRow) });
        base.AppendParts(builder);
        builder.EndBox();
    }
}
