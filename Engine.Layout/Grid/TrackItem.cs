namespace Galley.Engine.Layout;

/// <summary>
/// An item as the tracks of one axis see it: the sizes that it asks of them (CSS Grid 2, 12.5). The items of a subgrid stand
/// in for it, with its edges and the difference of the gaps as extra margins (9).
/// </summary>
internal sealed class TrackItem
{
    private readonly GridItem _item;

    /// <summary>The axis as the item's own container has it.</summary>
    private readonly Axis _axis;
    private readonly bool _isReversed;
    private readonly (float Start, float End) _extraMargin;
    private readonly bool _spansAutoMinimum;
    private readonly bool _spansContentSizedTrack;

    /// <summary>The sum of its tracks' maximums and gaps, which is infinite unless they are all fixed.</summary>
    private readonly float _fixedMaximum;
    private IntrinsicSizes? _contribution;
    private ItemBaseline? _baseline;
    private float _shim;

    private TrackItem(GridItem item, in Scope scope, ReadOnlySpan<GridTrack> tracks, float gap)
    {
        _item = item;
        _axis = scope.Axis;
        _isReversed = scope.IsReversed;
        Span = scope.SpanOf(item);
        _extraMargin = scope.ExtraMarginOf(Span);
        _fixedMaximum = gap * (Span.Count - 1);
        foreach (ref readonly var track in tracks.Slice(Span.Start, Span.Count))
        {
            SpansFlexibleTrack |= track.IsFlexible;
            _spansAutoMinimum |= track.Min == SizingFunction.Auto;
            _spansContentSizedTrack |= track.IsContentSized;
            _fixedMaximum += track.Max == SizingFunction.Fixed ? track.GrowthLimit : float.PositiveInfinity;
        }
    }

    /// <summary>Its tracks, in the grid that is being sized.</summary>
    public GridSpan Span { get; }

    public bool SpansFlexibleTrack { get; }

    public float MinContent => Math.Max(0, Contribution.Min + Extra);

    public float MaxContent => Math.Max(0, Contribution.Max + Extra);

    /// <summary>The minimum contribution, with the automatic minimum size (6.6).</summary>
    public float Minimum
    {
        get
        {
            var space = _item.SpaceForMeasuring(_axis);
            var box = new BoxModel(_item.Node, space);
            if (box.PreferredSize(_axis).Kind is LengthKind.Fixed or LengthKind.MinContent or LengthKind.MaxContent)
                return MinContent;
            var outside = box.Margin.Sum(_axis) + Extra;
            var isContentBased = box.MinSize(_axis).IsAuto && !box.Style.IsScrollContainer && _spansAutoMinimum
                && !(SpansFlexibleTrack && Span.Count > 1);
            return isContentBased
                ? Math.Min(MinContent, Math.Max(_fixedMaximum, outside + box.BorderPadding.Sum(_axis)))
                : Math.Max(0, outside + _item.MinSize(box, _axis, space));
        }
    }

    private IntrinsicSizes Contribution => _contribution ??= _item.Contribution(_axis);

    private float Extra => _extraMargin.Start + _extraMargin.End + _shim;

    /// <summary>
    /// The items that take part along an axis. The outer tracks of a subgrid are made to hold at least its edges.
    /// </summary>
    public static List<TrackItem> Collect(GridContainer grid, Axis axis, Span<GridTrack> tracks)
    {
        var items = new List<TrackItem>(grid.Items.Count);
        Collect(grid, new(axis, new(0, tracks.Length)), tracks, grid[axis].Tracks.Gap, items);
        return items;
    }

    /// <summary>Finds the baselines that items share in each track, and shims the items to reach them (12.5, step 1).</summary>
    /// <param name="items">The items.</param>
    /// <param name="trackCount">How many tracks there are.</param>
    /// <param name="isFinal">Whether the tracks have their sizes, so that the items can be laid out as they will stay.</param>
    public static ValueList<SharedBaselines> ShareBaselines(List<TrackItem> items, int trackCount, bool isFinal)
    {
        SharedBaselines[]? shared = null;
        foreach (var item in items)
        {
            if ((item._baseline = item.FindBaseline(isFinal)) is not var (isAtEnd, distance))
                continue;
            ref var track = ref (shared ??= new SharedBaselines[trackCount])[isAtEnd ? item.Span.End - 1 : item.Span.Start];
            track = isAtEnd
                ? track with { FromEnd = Math.Max(track.FromEnd ?? distance, distance) }
                : track with { FromStart = Math.Max(track.FromStart ?? distance, distance) };
        }

        if (shared is null)
            return default;
        foreach (var item in items)
        {
            if (item._baseline is var (isAtEnd, distance))
                item._shim = (isAtEnd ? shared[item.Span.End - 1].FromEnd : shared[item.Span.Start].FromStart) - distance ?? 0;
        }

        return new(shared);
    }

    private static void Collect(GridContainer grid, in Scope scope, Span<GridTrack> tracks, float gap, List<TrackItem> items)
    {
        foreach (var item in grid.Items)
        {
            grid.Pass.Cancellation.ThrowIfCancellationRequested();
            if (!item.IsSubgridded(scope.Axis))
            {
                items.Add(new(item, scope, tracks, gap));
                continue;
            }

            var (subgrid, box) = Subgrid.Open(item, scope.Axis);
            var axis = subgrid.Axes.IsOrthogonalTo(grid.Axes) ? scope.Axis.Other : scope.Axis;
            var span = scope.SpanOf(item);
            var outer = scope.ExtraMarginOf(span);
            var own = Subgrid.EdgesOf(box, scope.Axis, scope.IsReversed);
            var inner = new Scope(axis, span)
            {
                IsReversed = scope.IsReversed ^ !grid.Axes.StartsLike(subgrid.Axes, scope.Axis),
                Edges = (outer.Start + own.Start, outer.End + own.End),
                HalfGapDifference = (subgrid[axis].Tracks.Gap - gap) / 2,
            };
            var both = inner.Edges.Start + inner.Edges.End;
            Hold(ref tracks[span.Start], span.Count == 1 ? both : inner.Edges.Start);
            Hold(ref tracks[span.End - 1], span.Count == 1 ? both : inner.Edges.End);
            Collect(subgrid, inner, tracks, gap, items);
        }

        static void Hold(ref GridTrack track, float size) => track.GrowTo(track.HasIntrinsicMin ? size : 0);
    }

    private ItemBaseline? FindBaseline(bool isFinal)
    {
        if (!_item.IsBaselineAligned(_axis))
            return null;
        var result = _item.LayOut(isFinal ? _item.SpaceInArea() : _item.SpaceForMeasuring(_axis));
        if (_spansContentSizedTrack && _item.HasCyclicBaseline(result, _axis))
            return null;
        var (isAtEnd, distance) = _item.BaselineOf(result, _axis);
        isAtEnd ^= _isReversed;
        return new(isAtEnd, distance + (isAtEnd ? _extraMargin.End : _extraMargin.Start));
    }

    /// <summary>How a grid or one of its subgrids lies in the tracks that are being sized, and in their direction.</summary>
    /// <param name="Axis">Its own name for the axis.</param>
    /// <param name="Tracks">The tracks that it spans.</param>
    private readonly record struct Scope(Axis Axis, GridSpan Tracks)
    {
        public bool IsReversed { get; init; }

        public (float Start, float End) Edges { get; init; }

        public float HalfGapDifference { get; init; }

        public GridSpan SpanOf(GridItem item) => (IsReversed ? item[Axis].MirroredIn(Tracks.Count) : item[Axis]) + Tracks.Start;

        public (float Start, float End) ExtraMarginOf(GridSpan span) => (
            span.Start == Tracks.Start ? Edges.Start : HalfGapDifference,
            span.End == Tracks.End ? Edges.End : HalfGapDifference);
    }
}
