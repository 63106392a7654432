namespace Galley.Engine.Elements;

/// <summary>Text, in the style of the element around it.</summary>
internal sealed class TextElement(ElementContext context) : HtmlElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder) => builder.AppendText(Text, Style);
}
