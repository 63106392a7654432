using System.Buffers;

namespace Galley.Engine.Views;

/// <summary>What a view shows: markup, a loaded document, or text that is already attributed.</summary>
internal sealed record ViewContent(
    string Markup, bool IsMarkdown = false, AttributedString? Text = null, MarkupDocument? Document = null)
{
    /// <summary>Up to this many characters, the work takes a few milliseconds, which is better than a flicker.</summary>
    public const int LongestAtOnce = 32 * 1024;

    private static readonly SearchValues<string> SignsOfWaiting =
        SearchValues.Create(["<link", "@import", "@font-face"], StringComparison.OrdinalIgnoreCase);

    private static readonly SearchValues<string> SignsOfViewport = SearchValues.Create(
        ["<link", "@import", "@media", "media=", "srcset", "vw", "vh", "vmin", "vmax"], StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether more is to come, so that markup which is cut off shows as it is going to be.</summary>
    public bool IsStreaming { get; init; }

    /// <summary>A document counts as long, since only reading it tells.</summary>
    public bool IsLong => Document is not null || (Text?.Length ?? Markup.Length) > LongestAtOnce;

    /// <summary>Whether reading it may wait for the resource loader, as sheets and fonts do.</summary>
    public bool MayWait { get; } = Markup.AsSpan().ContainsAny(SignsOfWaiting);

    /// <summary>Whether it must be read again for each width. A false alarm only costs that time.</summary>
    public bool MaySeeViewport { get; } = Document is not null || SeesViewport(Markup);

    /// <summary>Of a view's four properties, the first that is set wins.</summary>
    public static ViewContent Of(
        AttributedString? text, MarkupDocument? document, string? html, string? markdown, bool isStreaming) =>
        text is not null ? new("", Text: text)
        : document is not null ? new("", Document: document)
        : new(html ?? markdown ?? "", IsMarkdown: html is null) { IsStreaming = isStreaming };

    public static void CheckAppend(string chunk, AttributedString? text, MarkupDocument? document)
    {
        ArgumentNullException.ThrowIfNull(chunk);
        if (text is not null)
            throw new InvalidOperationException(
                "The view shows Text, which has no markup to append to. Set Text to its next version.");
        if (document is not null)
            throw new InvalidOperationException("The view shows a Document, which cannot grow. Set Document to null first.");
    }

    /// <summary>
    /// Whether it is a later version of a content: more of the same markup, or a text that mostly starts the same.
    /// </summary>
    public bool Continues(ViewContent? earlier) => (earlier?.Text, Text) switch
    {
        _ when earlier is null => false,
        _ when (Document ?? earlier.Document) is not null => ReferenceEquals(Document, earlier.Document),
        ({ } before, { } after) => before == after || before.Text.AsSpan().CommonPrefixLength(after.Text) > before.Length / 2,
        (null, null) => IsMarkdown == earlier.IsMarkdown && Markup.StartsWith(earlier.Markup, StringComparison.Ordinal)
            && (earlier.Markup.Length > 0 || Markup.Length == 0),
        _ => false,
    };

    public static bool SeesViewport(string? markup) => markup.AsSpan().ContainsAny(SignsOfViewport);
}
