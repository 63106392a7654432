using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A tall frame with its survey, sorted so that each page finds its part quickly.</summary>
internal sealed class PagedFlow
{
    private readonly PagePiece[] _pieces;

    /// <summary>For each piece, the highest top of it and all later ones.</summary>
    private readonly float[] _highestTops;
    private readonly Stretch[] _forced;
    private readonly Dictionary<BoxFragment, IntervalIndex<BorderSegment>> _borders = [];
    private IntervalIndex<PagePiece>? _byPosition;

    public PagedFlow(TextFrame frame, SKSize pageSize, CancellationToken cancellation)
    {
        (Frame, PageSize, Survey) = (frame, pageSize, FlowSurveyor.Survey(frame.Root, pageSize, cancellation));
        _pieces = [.. Survey.Pieces.OrderBy(piece => piece.Extent.Bottom)];
        _highestTops = new float[_pieces.Length + 1];
        _highestTops[^1] = float.PositiveInfinity;
        for (var index = _pieces.Length - 1; index >= 0; index--)
            _highestTops[index] = Math.Min(_highestTops[index + 1], _pieces[index].Extent.Top);

        _forced = [.. Survey.ForcedBreaks.OrderBy(forced => forced.Top)];
        (Gaps, Headers) = (new(Survey.Gaps), new(Survey.Headers, header => (header.Body.Top, header.Body.LeastCut)));
        Stretch[] pieces = [.. _pieces.Select(piece => piece.Extent)];
        Stretch[] kept = [.. new StretchSet(Survey.Kept.Where(Fits)).Joined.Where(Fits)];
        Rules = [new([.. pieces, .. kept, .. Survey.ParagraphEnds]), new([.. pieces, .. kept]), new(pieces)];

        bool Fits(Stretch stretch) => stretch.LeastCut - stretch.Top <= pageSize.Height;
    }

    public TextFrame Frame { get; }

    public SKSize PageSize { get; }

    public FlowSurvey Survey { get; }

    /// <summary>Where not to cut: by every rule, then without widows and orphans, then only through no piece.</summary>
    public StretchSet[] Rules { get; }

    public StretchSet Gaps { get; }

    public IntervalIndex<RepeatedHeader> Headers { get; }

    /// <summary>The pieces that end between two cuts.</summary>
    public ReadOnlySpan<PagePiece> PiecesBetween(float upper, float lower) =>
        _pieces.AsSpan(CountAbove(upper)..CountAbove(Math.Max(upper, lower)));

    /// <summary>The highest top of the pieces that do not end above a cut.</summary>
    public float TopOfRest(float cut) => _highestTops[CountAbove(cut)];

    public Stretch? ForcedBreakAfter(float y) =>
        _forced.AsSpan(_forced.AsSpan().FirstIndex(y, static (forced, at) => forced.Top > at)) is [var next, ..] ? next : null;

    /// <summary>The innermost piece that holds a position, or else the next in the text.</summary>
    public PagePiece? PieceAt(int position)
    {
        _byPosition ??= new(_pieces, piece => (piece.Range.Start, piece.Range.End));
        return _byPosition.Within(position, position).OrderBy(piece => piece.Range.Length)
            .Concat(_byPosition.After(position)).Cast<PagePiece?>().FirstOrDefault();
    }

    /// <summary>A table's collapsed borders by their heights within it.</summary>
    public IntervalIndex<BorderSegment> BordersOf(BoxFragment table)
    {
        if (!_borders.TryGetValue(table, out var index))
            _borders[table] = index = new(table.CollapsedBorders!, segment => (segment.Bounds.Top, segment.Bounds.Bottom));
        return index;
    }

    private int CountAbove(float cut) => _pieces.AsSpan().FirstIndex(cut, static (piece, at) => piece.Extent.LeastCut > at);
}
