namespace Galley.Engine;

/// <summary>The values of CSS <c>white-space</c>.</summary>
public enum WhiteSpace
{
    /// <summary>Lines wrap, and white space in markup collapses.</summary>
    Normal,

    /// <summary>Lines do not wrap, and white space in markup collapses.</summary>
    NoWrap,

    /// <summary>Lines do not wrap, and white space is kept.</summary>
    Pre,

    /// <summary>Lines wrap, and white space is kept and hangs past their ends.</summary>
    PreWrap,

    /// <summary>Lines wrap, spaces in markup collapse, and line ends are kept.</summary>
    PreLine,

    /// <summary>Lines wrap, and white space is kept and wraps too.</summary>
    BreakSpaces,
}

/// <summary>The values of CSS <c>overflow-wrap</c>.</summary>
public enum OverflowWrap
{
    /// <summary>A long word overflows.</summary>
    Normal,

    /// <summary>A long word breaks where the line ends.</summary>
    BreakWord,

    /// <summary>As <see cref="BreakWord"/>, and a box that fits its content may shrink to one character.</summary>
    Anywhere,
}

/// <summary>CSS <c>word-break</c>. Its <c>break-word</c> is <see cref="OverflowWrap.Anywhere"/>.</summary>
internal enum WordBreak : byte { Normal, BreakAll, KeepAll }

/// <summary>CSS <c>line-break</c>.</summary>
internal enum LineBreakStrictness : byte { Auto, Loose, Normal, Strict, Anywhere }

/// <summary>CSS <c>hyphens</c>.</summary>
internal enum Hyphens : byte { Manual, None, Auto }

/// <summary>Where words may be hyphenated, and with what.</summary>
internal sealed record HyphenationStyle
{
    public static HyphenationStyle Default { get; } = new();

    public Hyphens Mode { get; init; }

    /// <summary><c>hyphenate-character</c>; null for the usual hyphen.</summary>
    public string? Character { get; init; }

    public HyphenationLimits Limits { get; init; }
}

/// <summary>
/// <c>hyphenate-limit-chars</c>: the fewest letters in a word, and before and after a hyphen. Null is <c>auto</c>.
/// </summary>
internal readonly record struct HyphenationLimits(int? Word, int? Before, int? After);
