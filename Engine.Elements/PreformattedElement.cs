namespace Galley.Engine.Elements;

/// <summary>Preformatted text.</summary>
internal sealed class PreformattedElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Preformatted);

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.Add("white-space", HasAttribute("wrap") ? "pre-wrap" : null);
    }
}
