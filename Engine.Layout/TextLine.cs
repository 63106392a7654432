using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One line of a frame.</summary>
/// <remarks>
/// Its numbers are on its own axes: x runs along it, and y from the top of its letters to their bottom. Those are the frame's
/// axes unless the line is vertical, turned or scaled; <see cref="Transform"/> leads from the one to the other.
/// </remarks>
public sealed class TextLine
{
    private readonly FoundLine _line;
    private readonly TextLine[] _markers;

    private TextLine(FoundLine line, TextLine[] markers)
    {
        _line = line;
        _markers = markers;
    }

    /// <summary>The left of its content.</summary>
    public float X => _line.Bounds.Left;

    /// <summary>Its top.</summary>
    public float Y => Paragraph.LineTop(Index);

    /// <summary>The width of its content, without white space at its end and without a list marker that hangs outside.</summary>
    public float Width => Box.Width;

    /// <summary>Its height, leading included.</summary>
    public float Height => Box.Height;

    /// <summary>The height at which its text stands.</summary>
    public float Baseline => Y + Box.Baseline;

    /// <summary>The rectangle of the frame around it.</summary>
    public SKRect Bounds => _line.Space.BoundsOf(_line.Bounds);

    /// <summary>From its own axes to the frame. It is the identity unless the line is vertical, turned or scaled.</summary>
    public SKMatrix Transform => _line.Space.ToFrame;

    /// <summary>Whether a vertical <c>writing-mode</c> set it.</summary>
    public bool IsVertical => Paragraph.LineTransform is not null;

    /// <summary>Its text, with any white space and <c>\n</c> at its end.</summary>
    public TextRange Range => Paragraph.RangeOf(Index);

    /// <summary>Its visible text from left to right, after any list marker that hangs beside it.</summary>
    public IReadOnlyList<GlyphRun> Runs => field ??=
        [.. _markers.SelectMany(marker => marker.Runs), .. OwnRuns];

    internal PlacedParagraph Paragraph => _line.Paragraph;

    internal int Index => _line.Index;

    private IEnumerable<GlyphRun> OwnRuns =>
        _line.Compose().Pieces.Where(GlyphRun.Shows).Select(piece => new GlyphRun(piece, _line.Space));

    private LineBox Box => _line.Box;

    internal static List<TextLine> In(FrameContent frame)
    {
        var lines = new List<TextLine>();
        var markers = new List<TextLine>();
        foreach (var found in frame.Walk.Lines())
        {
            var line = new TextLine(found, []);
            if (found.Paragraph.Content.IsOutsideMarker)
            {
                markers.Add(line);
            }
            else if (markers.Count == 0)
            {
                lines.Add(line);
            }
            else
            {
                // The marker of an item that has no text is a line of its own.
                lines.AddRange(markers.Where(marker => marker.IsAbove(line)));
                lines.Add(new(found, [.. markers.Where(marker => !marker.IsAbove(line))]));
                markers.Clear();
            }
        }

        return [.. lines.Concat(markers).OrderBy(line => line.Range.Start)];
    }

    private bool IsAbove(TextLine other) => other._line.Space.FromFrame(Transform.MapPoint(X, Baseline)).Y < other.Y;
}
