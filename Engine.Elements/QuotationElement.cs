namespace Galley.Engine.Elements;

/// <summary>A block quotation.</summary>
internal sealed class QuotationElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Quotation);
}
