namespace Galley.Engine.Elements;

/// <summary>A bar across the text, of a <c>height</c> and a <c>color</c>.</summary>
internal sealed class CompactRuleElement(ElementContext context) : CompactElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Rule);

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.AddLength("height", GetAttribute("height"));
    }
}
