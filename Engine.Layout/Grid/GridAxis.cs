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
        if (!IsSubgridded && !TrackBudget.TryTake(Explicit.Count, pass))
            Explicit = new(GridStyle.Default, axis, repetitions: 0);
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

    /// <summary>What an item's style says of its place. The implicit tracks that a definite one needs are added.</summary>
    public LinePlacement Include(BoxNode item, LayoutPass pass)
    {
        var (span, isDefinite) = LinePlacement.Of(item.Style.Grid, Axis, Explicit);
        var before = Math.Max(0, -span.Start - Origin);
        var added = isDefinite ? before + Math.Max(0, span.End + Origin - Count) : 0;
        if (!TrackBudget.TryTake(Math.Max(added, span.Count), pass))
            return new(new(0, 1), IsDefinite: false);

        // A subgrid has no tracks before its own, and no more than those to span (9).
        if (IsSubgridded)
            return new(span.ClampedTo(isDefinite ? int.MaxValue : Count), isDefinite);
        Origin += before;
        Count += added;
        return new(span, isDefinite);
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

/// <summary>A little CSS can ask for thousands of tracks in every box. This bounds those of one layout.</summary>
internal static class TrackBudget
{
    /// <summary>How many a template or an item may ask for at no cost.</summary>
    private const int FreeTracks = 64;

    public static bool TryTake(int tracks, LayoutPass pass)
    {
        if (tracks <= FreeTracks)
            return true;
        if (pass.GridTracks + tracks - FreeTracks > pass.Resources.Options.Limits.MaxGridTracks)
        {
            const string Cause = "Grids have too many tracks, so some have no template and some items are placed in turn";
            pass.Resources.Report(Diagnostic.Clamped(nameof(Limits.MaxGridTracks), Cause));
            return false;
        }

        pass.GridTracks += tracks - FreeTracks;
        return true;
    }
}
