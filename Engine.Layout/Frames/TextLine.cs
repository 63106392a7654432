using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One line of a frame, in the frame's coordinates.</summary>
public sealed class TextLine
{
    private readonly TextLine[] _markers;

    private TextLine(ParagraphFragment paragraph, int index, TextLine[] markers) =>
        (Paragraph, Index, _markers) = (paragraph, index, markers);

    /// <summary>The left of its content.</summary>
    public float X => Paragraph.X + Box.X;

    /// <summary>Its top.</summary>
    public float Y => Paragraph.Y + Box.Top;

    /// <summary>The width of its content, without white space at its end and without a list marker that hangs outside.</summary>
    public float Width => Box.Width;

    /// <summary>Its height, leading included.</summary>
    public float Height => Box.Height;

    /// <summary>The height in the frame at which its text stands.</summary>
    public float Baseline => Y + Box.Baseline;

    /// <summary>Its rectangle.</summary>
    public SKRect Bounds => SKRect.Create(X, Y, Width, Height);

    /// <summary>Its text, with any white space and <c>\n</c> at its end.</summary>
    public TextRange Range => Paragraph.RangeOf(Index);

    /// <summary>Its visible text from left to right, after any list marker that hangs beside it.</summary>
    public IReadOnlyList<GlyphRun> Runs => field ??=
        [.. _markers.SelectMany(marker => marker.Runs), .. OwnRuns];

    internal ParagraphFragment Paragraph { get; }

    internal int Index { get; }

    private IEnumerable<GlyphRun> OwnRuns =>
        Paragraph.Compose(Index).Pieces.Where(GlyphRun.Shows).Select(piece => new GlyphRun(piece));

    private LineBox Box => Paragraph.Lines[Index];

    internal static List<TextLine> In(Fragment root)
    {
        var (lines, markers) = (new List<TextLine>(), new List<TextLine>());
        foreach (var paragraph in root.DescendantsAndSelf().OfType<ParagraphFragment>())
        {
            for (var index = 0; index < paragraph.Lines.Length; index++)
            {
                if (paragraph.Content.IsOutsideMarker)
                {
                    markers.Add(new(paragraph, index, []));
                    continue;
                }

                // The marker of an item that has no text is a line of its own.
                var line = new TextLine(paragraph, index, []);
                lines.AddRange(markers.Where(marker => marker.Baseline < line.Y));
                var beside = markers.Count == 0 ? [] : markers.Where(marker => marker.Baseline >= line.Y).ToArray();
                lines.Add(beside.Length == 0 ? line : new(paragraph, index, beside));
                markers.Clear();
            }
        }
        return [.. lines.Concat(markers).OrderBy(line => line.Range.Start)];
    }
}
