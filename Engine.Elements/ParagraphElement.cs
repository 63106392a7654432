namespace Galley.Engine.Elements;

/// <summary>A paragraph of prose.</summary>
internal sealed class ParagraphElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Paragraph);

    protected override void AddHints(StyleHints hints) => hints.AddContentAlign(GetAttribute("align"));
}
