namespace Galley.Engine.Elements;

/// <summary>A place in a word where the line may break, even in text that does not wrap.</summary>
internal sealed class WordBreakElement(ElementContext context) : HtmlElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder) =>
        builder.AppendBreakOpportunity((Parent ?? this).Style.Text);
}
