using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextFrame
{
    /// <summary>The text position, link and attachment at a point. Above the frame is its start, and below it its end.</summary>
    public TextHit HitTest(SKPoint point) => HitTesting.Test(Content, Checked(point));

    /// <summary>
    /// The caret at a position: a rectangle of no width, as tall as its line. Null if the text there is not shown.
    /// In vertical or transformed text it is the upright rectangle around that one.
    /// </summary>
    public SKRect? GetCaret(TextPosition position) =>
        RangeGeometry.Caret(Content, position with { Index = Checked(position.Index) });

    /// <summary>What selecting a range covers: a rectangle for each unbroken stretch of each line.</summary>
    /// <remarks>Of text that is turned or skewed, these are the upright rectangles around the stretches.</remarks>
    /// <param name="range">The range.</param>
    /// <param name="area">Leaves out what is wholly outside it, so that a long range costs only what is on the screen.</param>
    public IReadOnlyList<SKRect> GetRectangles(TextRange range, SKRect? area = null) =>
        RangeGeometry.Covered(Content, Text.Checked(range), area ?? Areas.Everywhere).ConvertAll(covered => covered.Bounds);

    /// <summary>The word that holds the character at a position, or the spaces or the punctuation mark that does.</summary>
    public TextRange GetWordRange(int position) => Words.At(Text.Text, Checked(position));

    /// <summary>The paragraph that holds the character at a position, with its <c>\n</c> and the boxes that hang in it.</summary>
    public TextRange GetParagraphRange(int position)
    {
        var index = Math.Min(Checked(position), Text.Length - 1);
        return (Content.Walk with { Range = new(index, 0) }).Fragments()
            .Where(step => step is { Kind: StepKind.Lines } or { IsInLine: false, Box: { Node.Replaced: not null } })
            .Select(step => step.Fragment.Range)
            .LastOrDefault(range => range.Contains(index), new TextRange(position, 0));
    }

    /// <summary>Where a <c>#name</c> link leads; null if there is no such anchor, or if it was cut off.</summary>
    /// <param name="name">
    /// The name, without <c>#</c>. As in a browser, it may be percent-encoded, and "" and "top" are the top.
    /// </param>
    public SKPoint? FindAnchor(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if ((PositionOfAnchor(name) ?? PositionOfAnchor(Uri.UnescapeDataString(name))) is { } position)
            return RangeGeometry.Place(Content, position);
        return name.Length == 0 || name.Equals("top", StringComparison.OrdinalIgnoreCase) ? SKPoint.Empty : null;
    }

    /// <summary>
    /// Each place where the frame shows some words, in order. Any space matches any other, and soft hyphens are ignored.
    /// </summary>
    /// <param name="words">What to look for.</param>
    /// <param name="matchCase">Whether capitals differ from small letters.</param>
    public IEnumerable<TextRange> FindText(string words, bool matchCase = false)
    {
        ArgumentNullException.ThrowIfNull(words);
        return words.Length == 0 ? [] : TextSearch.Find(Text, words, matchCase)
            .TakeWhile(match => match.End <= VisibleRange.End)
            .Where(match => match.Intersect(ElidedRange).IsEmpty)
            .Where(match => !IsTruncated || GetRectangles(match with { Length = 1 }).Count > 0);
    }

    /// <summary>The links that the frame shows, in order, each with all its rectangles.</summary>
    /// <param name="area">Leaves out those that are wholly outside it.</param>
    public IReadOnlyList<FrameLink> GetLinks(SKRect? area = null) => LinkGeometry.In(Content, area ?? Areas.Everywhere);

    /// <summary>The link under a point, or else the nearest one whose touch area is.</summary>
    /// <param name="point">The point.</param>
    /// <param name="touchSize">The width and height that a small link is taken to have. 44 suits a finger.</param>
    public FrameLink? FindLink(SKPoint point, float touchSize = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(touchSize);
        return HitTest(point).Link ?? GetLinks(Areas.Around(point, touchSize / 2))
            .Where(link => link.GetTouchAreas(touchSize).Any(area => area.Contains(point)))
            .MinBy(link => link.Rectangles.Min(area => area.DistanceTo(point)));
    }

    /// <summary>The pictures, media and drawings that the frame shows, in order.</summary>
    /// <param name="area">Leaves out those that are wholly outside it.</param>
    public IReadOnlyList<FrameAttachment> GetAttachments(SKRect? area = null)
    {
        return [.. (Content.Walk with { Area = area ?? Areas.Everywhere }).Boxes()
            .Where(step => step.Box is { Node.Replaced: not null, Style.IsHidden: false } && step.Space.Overlaps(step.Box.Bounds))
            .Select(step => Leaf.Of(step.Box, step.Space).Attachment!.Value)
            .OrderBy(attachment => attachment.Range.Start)];
    }

    private int Checked(int position) => position >= 0 && position <= Text.Length
        ? position
        : throw new ArgumentOutOfRangeException(nameof(position), position, $"The text has {Text.Length} characters.");

    private static SKPoint Checked(SKPoint point) => float.IsFinite(point.X) && float.IsFinite(point.Y)
        ? point
        : throw new ArgumentOutOfRangeException(nameof(point), point, "It must be finite.");

    internal int? PositionOfAnchor(string name) => Text.PlaceOfAnchor(name)?.Position;
}
