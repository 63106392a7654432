namespace Galley.Engine.Layout;

/// <summary>What the tracks of an axis are sized for: a layout, or one of the container's intrinsic sizes.</summary>
internal enum SizingConstraint : byte { None, MinContent, MaxContent }

/// <summary>The track sizing algorithm (CSS Grid 2, 12.3), run once on one axis.</summary>
internal sealed class TrackSizing
{
    private readonly GridContainer _grid;
    private readonly GridAxis _axis;
    private readonly GridTrack[] _tracks;
    private readonly float _gap;

    /// <summary>Step 1: initializes the track sizes (12.4).</summary>
    public TrackSizing(GridContainer grid, Axis axis)
    {
        _grid = grid;
        _axis = grid[axis];
        _gap = _axis.Gap;
        _tracks = new GridTrack[_axis.Count];
        for (var index = 0; index < _tracks.Length; index++)
            _tracks[index] = new(_axis.Explicit.SizeOf(index - _axis.Origin), _axis.Available.Definite);
        if (_axis.Explicit.AutoFit.Count > 0)
            CollapseEmptyTracks(_axis.Explicit.AutoFit + _axis.Origin);

        // Until they are sized, tracks count as their fixed maximum, or else as indefinite (12.1).
        _axis.Tracks = Positions(0, _gap, static track => track.GrowthLimit);
    }

    /// <summary>Whether the sizes may come out otherwise once the container has one.</summary>
    public bool DependsOnAvailableSize =>
        _axis.HasPercentageGap || Array.Exists(_tracks, static track => track.DependsOnAvailableSize);

    public bool HasRun { get; private set; }

    public void Run(SizingConstraint constraint)
    {
        HasRun = true;

        // Step 2: resolve intrinsic track sizes (12.5).
        var items = HasContentSizedTrack(new(0, _tracks.Length)) ? TrackItem.Collect(_grid, _axis.Axis, _tracks) : [];
        TrackItem.ShareBaselines(items, _tracks.Length, isFinal: false);
        new IntrinsicTrackSizing(_tracks, _gap, _grid.Pass.Cancellation).Resolve(items);

        // Under a min-content constraint there is no free space for the other steps.
        if (constraint != SizingConstraint.MinContent)
        {
            Maximize();
            ExpandFlexibleTracks(items);
            StretchAutoTracks();
        }

        Align();
    }

    /// <summary>Places the tracks by <c>justify-content</c> or <c>align-content</c> (11.5).</summary>
    public void Align()
    {
        var (before, between) = _axis.Available.Definite is { } size
            ? new BoxAlignment(_grid.Axes, _axis.Axis).Distribute(_axis.ContentAlignment, size - UsedSpace(), CountOpenTracks())
            : default;
        _axis.Tracks = Positions(Pixels.Snap(before), _gap + Pixels.Snap(between), static track => track.BaseSize);
    }

    /// <summary>Finds the baselines that the items share, now that they have their areas.</summary>
    public void ShareFinalBaselines() => _axis.Tracks = _axis.Tracks with
    {
        Baselines = TrackItem.ShareBaselines(TrackItem.Collect(_grid, _axis.Axis, _tracks), _tracks.Length, isFinal: true),
    };

    public bool HasContentSizedTrack(GridSpan span) =>
        Array.FindIndex(_tracks, span.Start, span.Count, static track => track.IsContentSized) >= 0;

    private void CollapseEmptyTracks(GridSpan repeated)
    {
        // How many more items cover each track than the one before it.
        var changes = new int[_tracks.Length + 1];
        foreach (var item in _grid.Items)
        {
            changes[item[_axis.Axis].Start]++;
            changes[item[_axis.Axis].End]--;
        }

        for (int index = 0, items = 0; index < repeated.End; index++)
        {
            items += changes[index];
            if (items == 0 && index >= repeated.Start)
                _tracks[index] = GridTrack.Collapsed;
        }
    }

    /// <summary>Step 3: maximizes the tracks (12.6).</summary>
    private void Maximize()
    {
        var growing = new List<int>();
        for (var index = 0; index < _tracks.Length; index++)
        {
            if (_axis.Available.Definite is null)
                _tracks[index].GrowTo(_tracks[index].GrowthLimit);
            else if (_tracks[index].GrowthLimit > _tracks[index].BaseSize)
                growing.Add(index);
        }

        if (growing.Count == 0 || _axis.Available.Definite - UsedSpace() is not (> 0 and var freeSpace))
            return;
        IntrinsicTrackSizing.ShareEqually(_tracks, growing, freeSpace, static track => track.GrowthLimit - track.BaseSize);
        foreach (var index in growing)
            _tracks[index].GrowTo(_tracks[index].BaseSize + _tracks[index].ItemIncurredIncrease);
    }

    /// <summary>Step 4: expands the flexible tracks (12.7).</summary>
    private void ExpandFlexibleTracks(List<TrackItem> items)
    {
        if (!Array.Exists(_tracks, static track => track.IsFlexible))
            return;
        var fraction = _axis.Available.Definite is { } size ? FindFractionSize(_tracks, size) : FractionSizeForContent(items);

        // What rounding takes from one track goes to the next, so that the sum stays exact.
        var carried = 0d;
        foreach (ref var track in _tracks.AsSpan())
        {
            var share = (fraction * track.FlexFactor) + carried;
            var snapped = (float)Math.Min(Pixels.Largest, Math.Floor((share * 64) + 1e-4) / 64);
            if (!track.IsFlexible || snapped < track.BaseSize)
                continue;
            track.GrowTo(snapped);
            carried = Math.Clamp(share - snapped, 0, Pixels.Epsilon);
        }
    }

    private double FractionSizeForContent(List<TrackItem> items)
    {
        var fraction = 0d;
        foreach (var track in _tracks)
            fraction = Math.Max(fraction, track.IsFlexible ? track.BaseSize / Math.Max(1d, track.FlexFactor) : 0);
        foreach (var item in items)
        {
            _grid.Pass.Cancellation.ThrowIfCancellationRequested();
            if (item.SpansFlexibleTrack)
            {
                fraction = Math.Max(
                    fraction, FindFractionSize(_tracks.AsSpan(item.Span.Start, item.Span.Count), item.MaxContent));
            }
        }

        return fraction;
    }

    /// <summary>Finds the size of an <c>fr</c> at which some tracks fill a space (12.7.1).</summary>
    private double FindFractionSize(ReadOnlySpan<GridTrack> tracks, float space)
    {
        // Each round treats more tracks as inflexible, so the size only falls.
        for (var fraction = double.PositiveInfinity; ;)
        {
            double leftover = space + _gap, factors = 0;
            foreach (ref readonly var track in tracks)
            {
                var flexes = track.FlexFactor > 0 && fraction * track.FlexFactor >= track.BaseSize;
                leftover -= track.IsCollapsed ? 0 : _gap + (flexes ? 0 : track.BaseSize);
                factors += flexes ? track.FlexFactor : 0;
            }

            var next = Math.Max(0, leftover) / Math.Max(1, factors);
            if (factors == 0 || next >= fraction)
                return factors == 0 ? 0 : fraction;
            fraction = next;
        }
    }

    /// <summary>Step 5: stretches the <c>auto</c> tracks (12.8).</summary>
    private void StretchAutoTracks()
    {
        if (_axis.ContentAlignment.Keyword is not (AlignmentKeyword.Normal or AlignmentKeyword.Stretch))
            return;
        var freeSpace = (_axis.Available.Definite ?? _axis.Available.Min) - UsedSpace();
        var count = freeSpace > 0 ? _tracks.Count(static track => track.Max == SizingFunction.Auto) : 0;
        foreach (ref var track in _tracks.AsSpan())
        {
            if (count == 0 || track.Max != SizingFunction.Auto)
                continue;
            var share = Pixels.Snap(freeSpace / count--);
            track.GrowTo(track.BaseSize + share);
            freeSpace -= share;
        }
    }

    private int CountOpenTracks() => _tracks.Count(static track => !track.IsCollapsed);

    private float UsedSpace()
    {
        double used = -_gap;
        foreach (ref readonly var track in _tracks.AsSpan())
            used += track.IsCollapsed ? 0 : track.BaseSize + _gap;
        return (float)Math.Max(0, used);
    }

    private TrackPositions Positions(float start, float gap, Func<GridTrack, float> sizeOf)
    {
        var lines = new LinePosition[_tracks.Length + 1];
        lines[0] = new(start, 0);
        for (var index = 0; index < _tracks.Length; index++)
        {
            var size = sizeOf(_tracks[index]);
            var (offset, unsized) = lines[index];
            lines[index + 1] = _tracks[index].IsCollapsed ? lines[index]
                : float.IsFinite(size) ? new(offset + size + gap, unsized)
                : new(offset + gap, unsized + 1);
        }

        return new(new(lines), gap);
    }
}
