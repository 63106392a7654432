namespace Galley.Engine.Elements;

/// <summary>A heading, from <c>h1</c> to <c>h6</c>.</summary>
internal sealed class HeadingElement(ElementContext context, int level) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Heading) { Number = level };
}
