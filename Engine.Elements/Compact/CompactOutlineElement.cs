using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The <c>s</c> tag: a stroke around the glyphs. Its <c>color</c> is the stroke's, not the text's.</summary>
internal sealed class CompactOutlineElement(ElementContext context) : CompactElement(context)
{
    private const float DefaultWidth = 3;

    protected override string? TextColor => null;

    private float Width => float.TryParse(GetAttribute("width")?.TrimEnd('%'), CultureInfo.InvariantCulture, out var width)
        && float.IsFinite(width) ? Math.Clamp(width, -100, 100) : DefaultWidth;

    private SKColor? Color => GetAttribute("color") is { } color && CssText.IsOneValue(color)
        ? Document.Resolver.ResolveAnonymous(Document.Resolver.InitialStyle, "color:" + color).Text.Color
        : null;

    protected override CompactState Refine(CompactState inherited) =>
        base.Refine(inherited) with { OutlineWidth = Width, OutlineColor = Color };
}
