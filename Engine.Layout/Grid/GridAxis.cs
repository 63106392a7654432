namespace Galley.Engine.Layout;

/// <summary>The columns or the rows of a grid: the explicit ones, and those that its items add (CSS Grid 2, 7.5).</summary>
/// <remarks>Its tracks count from the first implicit one.</remarks>
internal sealed class GridAxis
{
    private readonly BoxStyle _style;

    public GridAxis(BoxStyle style, Axis axis, in SizeConstraints available, SubgridAxis? inherited, LayoutPass pass)
    {
        _style = style;
        Axis = axis;
        Available = available;
        Explicit = inherited is null
            ? new(style.Grid, axis, ExplicitGrid.Repetitions(ExplicitGrid.TemplateOf(style.Grid, axis), available, Gap, pass))
            : new(style.Grid, axis, inherited.Lines);
        Count = Explicit.Count;
        Tracks = inherited?.Tracks ?? TrackPositions.None;
    }

    public Axis Axis { get; }

    /// <summary>What is known of the size of the container's content box.</summary>
    public SizeConstraints Available { get; set; }

    public ExplicitGrid Explicit { get; }

    /// <summary>How many implicit tracks come before the explicit ones.</summary>
    public int Origin { get; private set; }

    public int Count { get; private set; }

    /// <summary>Where the tracks are, as far as that is known.</summary>
    public TrackPositions Tracks { get; set; }

    public bool IsSubgridded => Explicit.IsSubgrid;

    /// <summary>A percentage of an indefinite size is zero.</summary>
    public float Gap => Pixels.Snap(Math.Max(0, _style.Alignment.Gap(Axis).Resolve(Available.Definite ?? 0)));

    public Alignment ContentAlignment => Axis == Axis.Inline ? _style.Alignment.JustifyContent : _style.Alignment.AlignContent;

    public bool HasPercentageGap => _style.Alignment.Gap(Axis).IsRelative;

    /// <summary>What an item's style says of its place. A subgrid has no tracks before its own, and none to span (9).</summary>
    public LinePlacement Resolve(BoxNode item)
    {
        var (span, isDefinite) = LinePlacement.Of(item.Style.Grid, Axis, Explicit);
        return new(IsSubgridded ? span.ClampedTo(isDefinite ? int.MaxValue : Count) : span, isDefinite);
    }

    /// <summary>Adds the implicit tracks that some lines of the explicit grid need, before any item is placed.</summary>
    public void Include(GridSpan span)
    {
        var before = Math.Max(0, -span.Start - Origin);
        Origin += before;
        Count += before;
        Extend(span + Origin);
    }

    /// <summary>Adds tracks at the end for an item that has been placed, and gives the tracks that it gets.</summary>
    public GridSpan Extend(GridSpan span)
    {
        if (!IsSubgridded)
            Count = Math.Max(Count, span.End);
        return span.ClampedTo(Count);
    }

    /// <summary>
    /// The edges of an absolutely positioned box's area, from the content edge. Null is the padding edge (10.1).
    /// </summary>
    public (float? Start, float? End) EdgesOf(BoxNode positioned)
    {
        var (start, end) = LinePlacement.LinesOf(positioned.Style.Grid, Axis);
        var (span, isDefinite) = LinePlacement.Of(positioned.Style.Grid, Axis, Explicit);
        span += Origin;
        return (
            Exists(start, span.Start) ? Tracks.StartAt(span.Start) : null,
            Exists(end, span.End) ? Tracks.EndAt(span.End) : null);

        bool Exists(GridLine given, int line) => isDefinite && !given.IsAuto && line >= 0 && line <= Count;
    }
}
