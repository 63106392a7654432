using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds, as the pages go by, where the positions that links and bookmarks lead to are shown.</summary>
internal sealed class Destinations(IEnumerable<int> wanted)
{
    private readonly int[] _positions = [.. wanted.Distinct().Order()];
    private readonly Dictionary<int, (PdfRef Page, SKPoint Point, bool IsExact)> _found = [];
    private readonly Dictionary<TextBlock, (PdfRef Page, SKPoint Point, bool IsExact)> _withoutText = [];

    /// <summary>How many of the positions lie before the end of a page that was seen.</summary>
    private int _passed;

    private (PdfRef Page, SKPoint Point, bool IsExact) _end;

    /// <param name="printed">The next page.</param>
    /// <param name="page">Its object.</param>
    /// <param name="toPage">From its coordinates to the PDF's.</param>
    public void Search(PrintedFrame printed, PdfRef page, SKMatrix toPage)
    {
        foreach (var start in printed.StartsWithoutText)
            _withoutText.TryAdd(start.Block, (page, toPage.MapPoint(start.Corner), true));
        var frame = printed.Frame;
        var visible = frame.VisibleRange;
        _end = (page, toPage.MapPoint(0, 0), false);

        // What is shown nowhere leads to the top of the page that shows the text after it.
        for (; _passed < _positions.Length && _positions[_passed] < visible.End; _passed++)
            _found[_positions[_passed]] = _end;

        // Columns and floats make the ranges of pages overlap, so a position may be looked for on several.
        var first = ((ReadOnlySpan<int>)_positions).FirstIndex(visible.Start, static (position, start) => position >= start);
        foreach (var position in _positions.AsSpan(Math.Min(first, _passed).._passed))
        {
            if (!_found[position].IsExact && Find(frame.Content, position) is { } point)
                _found[position] = (page, toPage.MapPoint(point), true);
        }
    }

    /// <summary>Writes an explicit destination (ISO 32000-1, 12.3.2.2).</summary>
    public void Write(PdfBuffer output, TextPlace place)
    {
        var (page, point, _) = place.Block is { } block && _withoutText.TryGetValue(block, out var start)
            ? start
            : _found.GetValueOrDefault(place.Position, _end);
        output.Write($"[{page} /XYZ {point} 0]");
    }

    /// <summary>The corner of the outermost block that starts at a position, or else the start of its line.</summary>
    private static SKPoint? Find(FrameContent frame, int position)
    {
        foreach (var step in (frame.Walk with { Range = new(position, 0) }).Fragments().Where(step => !step.IsRepeated))
        {
            if (step is { Kind: StepKind.Box, Box: { Bounds.Height: > 0, CutOff.Top: 0 } box } && box.Range.Start == position
                && (box.Node.Replaced is not null || box.Node.Block is { Meaning.Role: not BlockRole.Document }))
            {
                return step.Space.BoundsOf(box.Bounds).Location;
            }

            foreach (var line in FoundLine.In(step))
            {
                if (line.Paragraph.RangeOf(line.Index).Contains(position))
                    return step.Space.BoundsOf(line.Bounds).Location;
            }
        }

        return null;
    }
}
