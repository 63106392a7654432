using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>The <c>s</c> tag: a stroke around the glyphs. Its <c>color</c> is the stroke's, not the text's.</summary>
internal sealed class CompactOutlineElement(ElementContext context) : CompactElement(context)
{
    private const float DefaultWidth = 3;

    protected override string? TextColor => null;

    protected override CompactState Refine(CompactState inherited)
    {
        var hasWidth = float.TryParse(GetAttribute("width")?.TrimEnd('%'), CultureInfo.InvariantCulture, out var width) && float.IsFinite(width);
        var color = GetAttribute("color") is { } css && CssText.IsOneValue(css) ? css : null;
        return base.Refine(inherited) with
        {
            OutlineWidth = hasWidth ? Math.Clamp(width, -100, 100) : DefaultWidth,
            OutlineColor = color is null ? null : Document.Resolver.ResolveAnonymous(Document.Resolver.InitialStyle, "color:" + color).Text.Color,
        };
    }
}
