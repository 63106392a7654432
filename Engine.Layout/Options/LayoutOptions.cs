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

    /// <summary>Whether the paragraphs of a long text are shaped on all cores.</summary>
    public bool UsesAllCores { get; init; } = true;
}
