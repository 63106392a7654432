namespace Galley.Engine.Elements;

/// <summary>The end of a paragraph.</summary>
internal sealed class CompactBreakElement(ElementContext context) : CompactElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder) => EndParagraph(builder);
}
