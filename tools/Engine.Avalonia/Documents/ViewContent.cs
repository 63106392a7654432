using System.Buffers;

namespace Galley.Engine.Controls;

/// <summary>What a view shows: markup, or text that is already attributed.</summary>
internal sealed record ViewContent(string Markup, bool IsMarkdown = false, AttributedString? Text = null)
{
    /// <summary>Up to this many characters, the work takes a few milliseconds, which is better than a flicker.</summary>
    public const int LongestAtOnce = 32 * 1024;

    private static readonly SearchValues<string> SignsOfWaiting =
        SearchValues.Create(["<link", "@import", "@font-face"], StringComparison.OrdinalIgnoreCase);

    private static readonly SearchValues<string> SignsOfViewport = SearchValues.Create(
        ["<link", "@import", "@media", "media=", "srcset", "vw", "vmin", "vmax"], StringComparison.OrdinalIgnoreCase);

    public bool IsLong => (Text?.Length ?? Markup.Length) > LongestAtOnce;

    /// <summary>Whether reading it may wait for the resource loader, as sheets and fonts do.</summary>
    public bool MayWait { get; } = Markup.AsSpan().ContainsAny(SignsOfWaiting);

    /// <summary>Whether it must be read again for each width. A false alarm only costs that time.</summary>
    public bool MaySeeViewport { get; } = SeesViewport(Markup);

    public static bool SeesViewport(string? markup) => markup.AsSpan().ContainsAny(SignsOfViewport);
}
