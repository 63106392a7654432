namespace Galley.Engine;

/// <summary>The font that text asks for. Layout matches it against the fonts that there are.</summary>
public sealed record TextFont
{
    /// <summary>The standard font, which is serif, at 16px.</summary>
    public static TextFont Default { get; } = new();

    /// <summary>Family names in order of preference. CSS's generic names, such as <c>sans-serif</c>, work.</summary>
    /// <remarks>
    /// Every list ends with the standard font, so an empty one asks for that: serif, or as in browsers the language's own
    /// font for Chinese, Japanese, Korean and Devanagari.
    /// </remarks>
    public ValueList<string> Families { get; init => field = Require.NoNulls(value); }

    /// <summary>The size in pixels.</summary>
    public float Size { get; init => field = Require.Number(value); } = 16;

    /// <summary>From 1 to 1000: 400 is regular and 700 bold.</summary>
    public int Weight { get; init; } = 400;

    /// <summary>Whether it is italic or oblique.</summary>
    public bool IsItalic { get; init; }

    /// <summary>The width as a percentage of the normal one.</summary>
    public float Stretch { get; init; } = 100;

    /// <summary>Whether lower-case letters are drawn as small capitals.</summary>
    public bool IsSmallCaps { get; init; }

    /// <summary>OpenType features, such as <c>tnum</c>. A later one wins.</summary>
    public ValueList<FontSetting> Features { get; init; }

    /// <summary>Axes of a variable font, such as <c>opsz</c>.</summary>
    public ValueList<FontSetting> Variations { get; init; }

    /// <summary><c>text-transform: math-auto</c>: letters are drawn as Unicode's mathematical italic ones.</summary>
    internal bool IsMathItalic { get; init; }

    internal FontSizeAdjust? SizeAdjust { get; init; }

    /// <summary>The faces of the document's <c>@font-face</c> rules. They ride here so that no other text can see them.</summary>
    internal DocumentFonts? DocumentFonts { get; init; }
}

/// <summary>An OpenType feature or a variation axis, and its value.</summary>
/// <param name="Tag">Its four letters.</param>
/// <param name="Value">For a feature, 1 is on and 0 is off.</param>
public readonly record struct FontSetting(string Tag, float Value = 1);

/// <summary>CSS <c>font-size-adjust</c>: each font is scaled until one of its metrics is a share of the font size.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Aspect">The share; null for that of the first available font.</param>
internal sealed record FontSizeAdjust(FontMetric Metric, float? Aspect);

internal enum FontMetric : byte { ExHeight, CapHeight, ChWidth, IcWidth, IcHeight }
