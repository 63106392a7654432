namespace Galley.Engine.Layout;

/// <summary>Resolves the track sizes that depend on the items (CSS Grid 2, 12.5).</summary>
internal sealed class IntrinsicTrackSizing(GridTrack[] tracks, float gap, CancellationToken cancellation)
{
    private readonly List<int> _affected = [];

    /// <summary>The rounds in which spanning items are accommodated, in order.</summary>
    private enum Phase : byte
    {
        IntrinsicMinimums, ContentBasedMinimums, MaxContentMinimums, IntrinsicMaximums, MaxContentMaximums,
    }

    /// <summary>
    /// Adds equal shares of some space to the item-incurred increases of tracks, and gives what they have no room for.
    /// </summary>
    public static float ShareEqually(GridTrack[] tracks, List<int> among, float space, Func<GridTrack, float> roomOf)
    {
        if (among.Count > 1)
            among.Sort((a, b) => (roomOf(tracks[a]), a).CompareTo((roomOf(tracks[b]), b)));
        var count = among.Count;
        foreach (var index in among)
        {
            var share = Math.Min(Math.Max(0, roomOf(tracks[index])), Pixels.Snap(space / count--));
            tracks[index].ItemIncurredIncrease += share;
            space -= share;
        }

        return space;
    }

    public void Resolve(List<TrackItem> items)
    {
        // Step 2: size tracks to fit non-spanning items.
        List<TrackItem>? spanning = null, flexible = null;
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            if (item.SpansFlexibleTrack)
                (flexible ??= []).Add(item);
            else if (item.Span.Count > 1)
                (spanning ??= []).Add(item);
            else
                Fit(item, ref tracks[item.Span.Start]);
        }

        // Step 3: accommodate items that span content-sized tracks, the shortest spans first.
        if (spanning is not null)
        {
            foreach (var group in spanning.GroupBy(static item => item.Span.Count).OrderBy(static group => group.Key))
                Accommodate([.. group], Phase.MaxContentMaximums);
        }

        // Step 4: accommodate items that span flexible tracks, all together.
        if (flexible is not null)
            Accommodate(flexible, Phase.MaxContentMinimums);

        // Step 5: no growth limit stays infinite.
        foreach (ref var track in tracks.AsSpan())
        {
            track.GrowthLimit = track.FiniteGrowthLimit;
            track.ItemIncurredIncrease = 0;
        }
    }

    private static void Fit(TrackItem item, ref GridTrack track)
    {
        track.GrowTo(track.Min switch
        {
            SizingFunction.Auto => item.Minimum,
            SizingFunction.MinContent => item.MinContent,
            SizingFunction.MaxContent => item.MaxContent,
            _ => 0,
        });
        if (track.HasIntrinsicMax)
        {
            var size = Math.Min(track.HasMaxContentMax ? item.MaxContent : item.MinContent, track.FitContentLimit);
            track.GrowthLimit = Math.Max(track.FiniteGrowthLimit, size);
        }
    }

    private static bool Affects(Phase phase, in GridTrack track) => phase switch
    {
        Phase.IntrinsicMinimums => track.HasIntrinsicMin,
        Phase.ContentBasedMinimums => track.Min is SizingFunction.MinContent or SizingFunction.MaxContent,
        Phase.MaxContentMinimums => track.Min == SizingFunction.MaxContent,
        Phase.IntrinsicMaximums => track.HasIntrinsicMax,
        _ => track.HasMaxContentMax,
    };

    private static float Contribution(Phase phase, TrackItem item) => phase switch
    {
        Phase.IntrinsicMinimums => item.Minimum,
        Phase.ContentBasedMinimums or Phase.IntrinsicMaximums => item.MinContent,
        _ => item.MaxContent,
    };

    private static void ApplyPlannedIncrease(Phase phase, ref GridTrack track)
    {
        if (track.PlannedIncrease is not { } increase)
            return;
        track.PlannedIncrease = null;
        track.IsInfinitelyGrowable = phase == Phase.IntrinsicMaximums && !float.IsFinite(track.GrowthLimit);
        if (phase < Phase.IntrinsicMaximums)
            track.GrowTo(track.BaseSize + increase);
        else
            track.GrowthLimit = track.FiniteGrowthLimit + increase;
    }

    private static float RoomBelowFitContent(GridTrack track) =>
        track.FitContentLimit - track.FiniteGrowthLimit - track.ItemIncurredIncrease;

    private void Accommodate(List<TrackItem> items, Phase lastPhase)
    {
        for (var phase = Phase.IntrinsicMinimums; phase <= lastPhase; phase++)
        {
            foreach (var item in items)
                DistributeExtraSpace(phase, item);
            foreach (var item in items)
            {
                foreach (ref var track in tracks.AsSpan(item.Span.Start, item.Span.Count))
                {
                    track.IsInfinitelyGrowable &= phase == Phase.IntrinsicMaximums;
                    ApplyPlannedIncrease(phase, ref track);
                }
            }
        }
    }

    /// <summary>Plans the increases that one item needs (12.5.1).</summary>
    private void DistributeExtraSpace(Phase phase, TrackItem item)
    {
        cancellation.ThrowIfCancellationRequested();
        _affected.Clear();
        double spanned = gap * (item.Span.Count - 1), factors = 0;
        for (var index = item.Span.Start; index < item.Span.End; index++)
        {
            ref var track = ref tracks[index];
            spanned += phase < Phase.IntrinsicMaximums ? track.BaseSize : track.FiniteGrowthLimit;
            if (!Affects(phase, track) || (item.SpansFlexibleTrack && !track.IsFlexible))
                continue;
            _affected.Add(index);
            factors += track.FlexFactor;
            track.PlannedIncrease ??= 0;
            track.ItemIncurredIncrease = 0;
        }

        if (_affected.Count == 0 || (float)(Contribution(phase, item) - spanned) is not (> 0 and var space))
            return;
        if (factors > 0)
            ShareByFlexFactors(space, factors);
        else if (phase < Phase.IntrinsicMaximums)
            ShareAmongBaseSizes(phase, space);
        else
            ShareAmongGrowthLimits(space);
        foreach (var index in _affected)
            tracks[index].PlannedIncrease = Math.Max(tracks[index].PlannedIncrease ?? 0, tracks[index].ItemIncurredIncrease);
    }

    private void ShareByFlexFactors(float space, double factors)
    {
        foreach (var index in _affected)
        {
            ref var track = ref tracks[index];
            track.ItemIncurredIncrease = track.FlexFactor > 0
                ? Pixels.Snap((float)(space * Math.Min(1, track.FlexFactor / factors)))
                : 0;
            space -= track.ItemIncurredIncrease;
            factors = Math.Max(factors - track.FlexFactor, double.Epsilon);
        }
    }

    private void ShareAmongBaseSizes(Phase phase, float space)
    {
        space = ShareEqually(tracks, _affected, space, static track => track.GrowthLimit - track.BaseSize);
        if (space <= 0)
            return;
        var beyondLimits = _affected.FindAll(
            index => phase == Phase.MaxContentMinimums ? tracks[index].HasMaxContentMax : tracks[index].HasIntrinsicMax);
        ShareEqually(tracks, beyondLimits.Count > 0 ? beyondLimits : _affected, space, static _ => float.PositiveInfinity);
    }

    private void ShareAmongGrowthLimits(float space)
    {
        space = ShareEqually(
            tracks,
            _affected,
            space,
            static track => float.IsFinite(track.GrowthLimit) && !track.IsInfinitelyGrowable ? 0 : RoomBelowFitContent(track));
        if (space > 0)
            ShareEqually(tracks, _affected, space, RoomBelowFitContent);
    }
}
