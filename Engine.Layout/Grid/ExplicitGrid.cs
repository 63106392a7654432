namespace Galley.Engine.Layout;

/// <summary>The tracks between two grid lines.</summary>
internal readonly record struct GridSpan(int Start, int End)
{
    public int Count => End - Start;

    public static GridSpan operator +(GridSpan span, int tracks) => new(span.Start + tracks, span.End + tracks);

    /// <summary>The part that is in a grid of some tracks, or else the nearest track (CSS Grid 2, 5.4).</summary>
    public GridSpan ClampedTo(int tracks) => new(Math.Clamp(Start, 0, tracks - 1), Math.Clamp(End, 1, tracks));

    /// <summary>The same tracks, counted from the other end of a grid.</summary>
    public GridSpan MirroredIn(int tracks) => new(tracks - End, tracks - Start);
}

/// <summary>The lines of its parent that a subgrid spans, which it may count in the other direction.</summary>
internal sealed record InheritedLines(ExplicitGrid Parent, GridSpan Span, bool IsReversed);

/// <summary>The tracks and line names that a container defines along one axis (CSS Grid 2, 7). Lines count from zero.</summary>
/// <remarks>It compares by value, since it is part of the space that a subgrid is laid out in.</remarks>
internal sealed class ExplicitGrid : IEquatable<ExplicitGrid>
{
    private readonly GridStyle _style;
    private readonly Axis _axis;
    private readonly InheritedLines? _inherited;
    private readonly int _repetitions;

    /// <summary>The tracks of the template, with its repeats written out once they are needed.</summary>
    private List<TrackSize>? _sizes;

    /// <summary>The lines of each name that has been asked for, in order.</summary>
    private Dictionary<string, List<int>>? _lines;

    /// <summary>That of a grid with tracks of its own.</summary>
    /// <param name="style">The container's.</param>
    /// <param name="axis">Inline for the columns.</param>
    /// <param name="repetitions">What <c>auto-fill</c> or <c>auto-fit</c> comes to.</param>
    public ExplicitGrid(GridStyle style, Axis axis, int repetitions)
    {
        _style = style;
        _axis = axis;
        _repetitions = repetitions;
        foreach (var entry in Template.Entries.AsSpan())
        {
            var start = Count;
            Count += TracksOf(entry);
            if (entry is TrackRepeat { Kind: RepeatKind.AutoFit })
                AutoFit = new(start, Count);
        }

        if (style.TemplateAreas is { } areas)
            Count = Math.Max(Count, axis == Axis.Inline ? areas.ColumnCount : areas.RowCount);
    }

    /// <summary>That of a subgrid, whose <c>auto-fill</c> names the lines that its other names leave (7.2.6).</summary>
    public ExplicitGrid(GridStyle style, Axis axis, InheritedLines inherited)
    {
        _style = style;
        _axis = axis;
        _inherited = inherited;
        Count = inherited.Span.Count;
        var left = Count + 1;
        var repeated = 0;
        foreach (var entry in Template.Entries.AsSpan())
        {
            left -= entry is TrackRepeat repeat ? repeat.Count * repeat.Entries.Count : 1;
            repeated += entry is TrackRepeat { Kind: RepeatKind.AutoFill } filling ? filling.Entries.Count : 0;
        }

        _repetitions = repeated > 0 ? Math.Max(0, left) / repeated : 0;
    }

    /// <summary>How many tracks it has.</summary>
    public int Count { get; }

    /// <summary>The tracks that collapse if they are empty.</summary>
    public GridSpan AutoFit { get; }

    public bool IsSubgrid => _inherited is not null;

    private TrackList Template => TemplateOf(_style, _axis) is var list && list.IsSubgrid == IsSubgrid ? list : TrackList.None;

    public static TrackList TemplateOf(GridStyle style, Axis axis) =>
        axis == Axis.Inline ? style.TemplateColumns : style.TemplateRows;

    /// <summary>How often <c>auto-fill</c> or <c>auto-fit</c> repeats in a content box (7.2.3.2).</summary>
    public static int Repetitions(TrackList template, in SizeConstraints available, float gap, LayoutPass pass)
    {
        var size = available.Definite ?? available.Min;
        double others = -gap, repeated = 0;
        var tracks = 0;
        foreach (var entry in template.IsSubgrid ? [] : template.Entries.AsSpan())
        {
            if (entry is TrackRepeat { Kind: not RepeatKind.Count } automatic)
            {
                foreach (var track in automatic.Entries.OfType<TrackSize>())
                {
                    repeated += Math.Max(1, FixedSize(track, size)) + gap;
                    tracks++;
                }
            }
            else
            {
                others += FixedSizeWithGaps(entry, size, gap);
            }
        }

        if (tracks == 0)
            return 0;
        var most = available.Largest;
        var count = float.IsFinite(most) ? Math.Floor((most - others) / repeated) : Math.Ceiling((size - others) / repeated);
        if (count * tracks > GridStyle.MaxTracks)
            pass.Resources.Report(new(DiagnosticKind.Clamped, $"A grid's repeat() was cut down to {GridStyle.MaxTracks} tracks"));
        return (int)Math.Max(1, Math.Min(count, GridStyle.MaxTracks / tracks));
    }

    /// <summary>The sizing functions of a track, which may be an implicit one on either side (7.6).</summary>
    public TrackSize SizeOf(int track)
    {
        if (_sizes is null)
        {
            _sizes = new(Count);
            AddSizes(Template.Entries, _sizes);
        }

        if (track >= 0 && track < _sizes.Count)
            return _sizes[track];
        var sizes = _axis == Axis.Inline ? _style.AutoColumns : _style.AutoRows;
        return sizes[track < 0 ? sizes.Count - 1 - ((-track - 1) % sizes.Count) : (track - _sizes.Count) % sizes.Count];
    }

    /// <summary>The lines that have a name, from the template, from areas and from a parent grid, in order.</summary>
    public List<int> LinesNamed(string name)
    {
        _lines ??= [];
        if (_lines.TryGetValue(name, out var known))
            return known;
        var lines = new List<int>();
        AddNamedLines(name, lines);
        var isStart = name.EndsWith("-start", StringComparison.Ordinal);
        if (isStart || name.EndsWith("-end", StringComparison.Ordinal))
            lines.AddRange(AreasNamed(name[..name.LastIndexOf('-')]).Select(area => isStart ? area.Start : area.End));
        return _lines[name] = [.. lines.Distinct().Order()];
    }

    public bool Equals(ExplicitGrid? other) => ReferenceEquals(this, other)
        || (other is not null && ReferenceEquals(_style, other._style) && _axis == other._axis
            && _repetitions == other._repetitions && _inherited == other._inherited);

    public override bool Equals(object? obj) => Equals(obj as ExplicitGrid);

    public override int GetHashCode() => HashCode.Combine(_axis, Count);

    private static float FixedSize(TrackSize track, float percentageBase) =>
        Pixels.Snap(Math.Max(0, Math.Max(track.Min.Resolve(percentageBase), track.Max.Resolve(percentageBase))));

    private static double FixedSizeWithGaps(TrackEntry entry, float percentageBase, float gap)
    {
        if (entry is not TrackRepeat repeat)
            return entry is TrackSize track ? FixedSize(track, percentageBase) + gap : 0;
        var sum = 0d;
        foreach (var inner in repeat.Entries.AsSpan())
            sum += FixedSizeWithGaps(inner, percentageBase, gap);
        return sum * repeat.Count;
    }

    private int CountOf(TrackRepeat repeat) => repeat.Kind == RepeatKind.Count ? repeat.Count : _repetitions;

    private int TracksOf(TrackEntry entry) => entry switch
    {
        TrackRepeat repeat => CountOf(repeat) * repeat.Entries.Count(static inner => inner is TrackSize),
        TrackSize => 1,
        _ => 0,
    };

    private void AddSizes(ValueList<TrackEntry> entries, List<TrackSize> sizes)
    {
        foreach (var entry in entries.AsSpan())
        {
            if (entry is TrackSize size)
                sizes.Add(size);
            for (var count = 0; entry is TrackRepeat repeat && count < CountOf(repeat); count++)
                AddSizes(repeat.Entries, sizes);
        }
    }

    private void AddNamedLines(string name, List<int> lines)
    {
        if (_inherited is var (parent, span, isReversed))
        {
            var ofParent = new List<int>();
            parent.AddNamedLines(name, ofParent);
            lines.AddRange(ofParent
                .Where(line => line >= span.Start && line <= span.End)
                .Select(line => isReversed ? span.End - line : line - span.Start));
        }

        AddNamedLines(name, Template.Entries, firstLine: 0, lines);
        lines.RemoveAll(line => line > Count);
    }

    /// <summary>Gives the line that follows the entries.</summary>
    private int AddNamedLines(string name, ValueList<TrackEntry> entries, int firstLine, List<int> lines)
    {
        var line = firstLine;
        foreach (var entry in entries.AsSpan())
        {
            if (entry is TrackRepeat repeat)
            {
                var once = new List<int>();
                var length = AddNamedLines(name, repeat.Entries, firstLine: 0, once);
                for (var count = once.Count > 0 ? CountOf(repeat) : 0; count > 0; count--)
                    lines.AddRange(once.Select(inner => line + ((count - 1) * length) + inner));
                line += CountOf(repeat) * length;
                continue;
            }

            if (entry is LineNames names && names.Names.Contains(name))
                lines.Add(line);
            if (entry is TrackSize || IsSubgrid)
                line++;
        }

        return line;
    }

    /// <summary>A subgrid has the part of each of its parent's areas that it overlaps (9).</summary>
    private List<GridSpan> AreasNamed(string name)
    {
        var areas = new List<GridSpan>();
        if (_inherited is var (parent, span, isReversed))
        {
            areas.AddRange(parent.AreasNamed(name)
                .Where(area => area.End > span.Start && area.Start < span.End)
                .Select(area => (area + -span.Start).ClampedTo(Count))
                .Select(area => isReversed ? area.MirroredIn(Count) : area));
        }

        if (_style.TemplateAreas?.Areas.FirstOrDefault(area => area.Name == name) is { } own)
        {
            GridSpan tracks = _axis == Axis.Inline ? new(own.ColumnStart, own.ColumnEnd) : new(own.RowStart, own.RowEnd);
            areas.Add(tracks.ClampedTo(Count));
        }

        return areas;
    }
}
