using System.Collections.Immutable;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>What an element of the compact dialect passes down that CSS has no way to.</summary>
internal sealed record CompactState
{
    private const float ThickUnderlineInEms = 1 / 8f;

    /// <summary>The shared attributes as the nearest tags wrote them.</summary>
    public ImmutableDictionary<string, string> Attributes { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>The one for the whole text.</summary>
    public CompactParagraph Paragraph { get; } = new();

    /// <summary>The style of the innermost <c>u</c>; null leaves underlines to the sheet.</summary>
    public string? Underline { get; init; }

    /// <summary>A percentage of the font size: hollow when positive, filled when negative.</summary>
    public float OutlineWidth { get; init; }

    /// <summary>Null for the text's colour.</summary>
    public SKColor? OutlineColor { get; init; }

    /// <summary>Gives a style the underline and the outline, at its own font size.</summary>
    public TextStyle Decorate(TextStyle style)
    {
        if (Underline is not null)
        {
            var others = style.Decorations.Where(line => line.Line != DecorationLine.Under);
            style = style with { Decorations = [.. others, .. Underlines(style)] };
        }

        var width = Math.Abs(OutlineWidth) * style.Font.Size / 100;
        var outline = width > 0 ? new TextOutline(width, OutlineColor ?? style.Color, IsHollow: OutlineWidth > 0) : null;
        return outline == style.Outline ? style : style with { Outline = outline };
    }

    private TextDecoration[] Underlines(TextStyle style) => Underline switch
    {
        "none" => [],
        "double" => [TextDecoration.Underline with { Style = DecorationStyle.DoubleLine }],
        "thick" => [TextDecoration.Underline with { Thickness = Math.Max(2, style.Font.Size * ThickUnderlineInEms) }],
        _ => [TextDecoration.Underline],
    };
}
