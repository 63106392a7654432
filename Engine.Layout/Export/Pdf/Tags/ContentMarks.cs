using System.Text.RegularExpressions;

namespace Galley.Engine.Layout;

/// <summary>
/// Where in the text each stretch of marked content and each link annotation belongs. That is all that pages leave behind of
/// their tags: the tree is made at the end, from the text itself.
/// </summary>
internal sealed partial class ContentMarks(AttributedString text, string? documentLanguage)
{
    public AttributedString Text => text;

    /// <summary>The streams and annotations that have marks. An index here is a key in the parent tree.</summary>
    public List<MarkedStream> Streams { get; } = [];

    public List<ContentMark> All { get; } = [];

    [GeneratedRegex(@"^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*\z")]
    private static partial Regex LanguageTag { get; }

    /// <summary>A language as a PDF must give it; null if it is no language tag.</summary>
    public static string? Checked(string? language) =>
        language?.Trim().Replace('_', '-') is { } tag && LanguageTag.IsMatch(tag) ? tag : null;

    /// <summary>Null where it is the document's.</summary>
    public string? LanguageOf(TextStyle style) =>
        IsMain(style.Language) || Checked(style.Language) is not { } tag || IsMain(tag) ? null : tag;

    private bool IsMain(string? language) => string.Equals(language, documentLanguage, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A stretch of marked content, or an annotation.</summary>
/// <param name="Position">Where in the text it starts.</param>
/// <param name="Stream">The key of its stream.</param>
/// <param name="Id">Its MCID there.</param>
internal readonly record struct ContentMark(int Position, int Stream, int Id) : IComparable<ContentMark>
{
    public int CompareTo(ContentMark other) => (Position, Stream, Id).CompareTo((other.Position, other.Stream, other.Id));
}

/// <summary>A page's content, a form on a page, or an annotation, which counts as having one mark.</summary>
internal sealed class MarkedStream(ContentMarks marks, PdfRef page)
{
    public PdfRef Page => page;

    public PdfRef Form { get; set; }

    public PdfRef Annotation { get; init; }

    /// <summary>Its key in the parent tree, once it has a mark.</summary>
    public int? Key { get; private set; }

    public int Count { get; private set; }

    /// <summary>The element that each mark is in, once the tree is made.</summary>
    public PdfRef[] Parents => field ??= new PdfRef[Count];

    public MarkedStream OnSamePage() => new(marks, page);

    /// <summary>Gives the MCID of a new mark.</summary>
    public int Add(int position)
    {
        if (Key is null)
        {
            Key = marks.Streams.Count;
            marks.Streams.Add(this);
        }

        marks.All.Add(new(position, Key.Value, Count));
        return Count++;
    }
}
