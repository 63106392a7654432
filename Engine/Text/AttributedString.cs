using System.Collections.Immutable;

namespace Galley.Engine;

/// <summary>Immutable styled text: a string, its runs, and the paragraphs and boxes that they are in.</summary>
/// <remarks><c>\n</c> ends a paragraph, U+2028 breaks a line, and U+FFFC stands for an attachment.</remarks>
public sealed class AttributedString
{
    private Dictionary<string, TextPlace>? _anchorPlaces;

    /// <summary>Text in one style.</summary>
    public AttributedString(string text, TextStyle? style = null)
    {
        var built = new AttributedStringBuilder().Append(text, style).Build();
        Text = built.Text;
        Runs = built.Runs;
        Paragraphs = built.Paragraphs;
    }

    internal AttributedString(string text, ImmutableArray<TextRun> runs, ImmutableArray<TextParagraph> paragraphs)
    {
        Text = text;
        Runs = runs;
        Paragraphs = paragraphs;
    }

    /// <summary>No text.</summary>
    public static AttributedString Empty { get; } = new("", [], []);

    /// <summary>The characters.</summary>
    public string Text { get; }

    /// <summary>The length of <see cref="Text"/>.</summary>
    public int Length => Text.Length;

    /// <summary>The runs, in order. They cover the text, and none crosses the end of a paragraph.</summary>
    public ImmutableArray<TextRun> Runs { get; }

    /// <summary>The paragraphs, in order. They cover the text.</summary>
    public ImmutableArray<TextParagraph> Paragraphs { get; }

    /// <summary>The named places, in order.</summary>
    public ImmutableArray<TextAnchor> Anchors { get; internal init; } = [];

    /// <summary>The title, the author and the canvas's background.</summary>
    public DocumentInfo Info { get; internal init; } = DocumentInfo.Empty;

    /// <summary>The parts that answer the reader, inner ones first. Only a text that was read as interactive has any.</summary>
    internal ImmutableArray<Hotspot> Hotspots { get; set; } = [];

    /// <summary>What the text tells its pages, in order. Only a text that was read for print has any.</summary>
    internal ImmutableArray<PageMark> Marks { get; init; } = [];

    /// <summary>One text after the other.</summary>
    public static AttributedString operator +(AttributedString left, AttributedString right) => Concat(left, right);

    /// <summary>Joins texts. The result has the <see cref="Info"/> of the first.</summary>
    public static AttributedString Concat(params ReadOnlySpan<AttributedString> parts)
    {
        var builder = new AttributedStringBuilder();
        foreach (var part in parts)
            builder.Append(part);
        builder.Info = parts.IsEmpty ? DocumentInfo.Empty : parts[0].Info;
        return builder.Build();
    }

    /// <summary>Part of the text, with its styles and the boxes around it.</summary>
    public AttributedString Substring(int start, int length) => Substring(new TextRange(start, length));

    /// <inheritdoc cref="Substring(int, int)"/>
    public AttributedString Substring(TextRange range) => TextEditing.Slice(this, Checked(range));

    /// <summary>A copy in which each style within a range is changed.</summary>
    public AttributedString Restyle(TextRange range, Func<TextStyle, TextStyle> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return TextEditing.Restyle(this, Checked(range), style => Require.NotNull(change(style), nameof(change)));
    }

    /// <summary>The run that holds the character at a position.</summary>
    public TextRun GetRun(int position)
    {
        Checked(new TextRange(position, 1));
        return Runs[Runs.AsSpan().FirstIndex(position, static (run, at) => run.Range.End > at)];
    }

    /// <summary>The links, in order.</summary>
    public IReadOnlyList<LinkRange> FindLinks() => LandmarkFinder.Links(this);

    /// <summary>The headings, in order.</summary>
    public IReadOnlyList<HeadingRange> FindHeadings() => LandmarkFinder.Headings(this);

    /// <summary>The attachments, in order.</summary>
    public IReadOnlyList<AttachmentRange> FindAttachments() =>
        [.. Runs.Where(run => run.Attachment is not null).Select(run => new AttachmentRange(run.Attachment!, run.Range))];

    /// <summary>The pictures of attachments, posters and backgrounds, each once.</summary>
    public IReadOnlyCollection<ImageSource> FindImages() => ImageFinder.In(this);

    /// <summary>
    /// The visible text as one would paste it: a line a paragraph, tabs between cells, and nothing for attachments.
    /// </summary>
    public string ToPlainText() => PlainText.Of(this);

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>Of two anchors with one name, the first counts.</summary>
    internal TextPlace? PlaceOfAnchor(string name) =>
        (_anchorPlaces ??= MapAnchors()).TryGetValue(name, out var place) ? place : null;

    internal ReadOnlySpan<TextRun> RunsOf(in TextParagraph paragraph) => Runs.AsSpan(paragraph.FirstRun, paragraph.RunCount);

    /// <summary>Whether the paragraph ends in <c>\n</c>, and so is not continued after a box.</summary>
    internal bool IsEnded(in TextParagraph paragraph) =>
        !paragraph.Range.IsEmpty && Text[paragraph.Range.End - 1] == Characters.ParagraphEnd;

    /// <summary>Where the paragraph ends, not counting its <c>\n</c>.</summary>
    internal int ContentEnd(in TextParagraph paragraph) => paragraph.Range.End - (IsEnded(paragraph) ? 1 : 0);

    internal TextRange Checked(TextRange range) => range.Start >= 0 && range.Length >= 0 && range.Length <= Length - range.Start
        ? range
        : throw new ArgumentOutOfRangeException(nameof(range), range, $"The text has {Length} characters.");

    private Dictionary<string, TextPlace> MapAnchors()
    {
        var places = new Dictionary<string, TextPlace>();
        foreach (var (name, position) in Anchors)
            places.TryAdd(name, new(position));
        foreach (var mark in Marks)
        {
            if (mark.Event is AnchorEvent { Name: var name } && places.GetValueOrDefault(name) == new TextPlace(mark.Position))
                places[name] = mark.Place;
        }
        return places;
    }
}
