namespace Galley.Engine.Layout;

/// <summary>How a <see cref="TextLayouter"/> does its work, whatever the size of its frames.</summary>
public sealed record LayoutOptions
{
    /// <summary>The defaults.</summary>
    public static LayoutOptions Default { get; } = new();

    /// <summary>
    /// Hears of damaged images and fonts, and of characters that no font has. It is called by one thread at a time.
    /// </summary>
    public Action<Diagnostic>? Diagnostics { get; init; }

    /// <summary>The limits on images and output.</summary>
    public Limits Limits { get; init => field = Require.NotNull(value); } = Limits.Default;

    /// <summary>
    /// Gives the patterns for a <c>lang</c>, or null, where CSS says <c>hyphens: auto</c>. Several threads may call it at once.
    /// The package Galley.Engine.Hyphenation has <c>StandardPatterns.Find</c>. Without it, words break only at soft hyphens.
    /// </summary>
    public Func<string, HyphenationPatterns?>? Hyphenation { get; init; }

    /// <summary>Whether the paragraphs of a long text are shaped and broken, and large pictures made, on all cores.</summary>
    public bool UsesAllCores { get; init; } = true;
}
