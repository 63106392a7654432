namespace Galley.Engine.Layout;

/// <summary>Where the tracks of one axis are, from the start of the container's content box.</summary>
/// <param name="Lines">One for each track, and one more.</param>
/// <param name="Gap">The space between two tracks, with what content distribution adds.</param>
internal sealed record TrackPositions(ValueList<LinePosition> Lines, float Gap)
{
    public static TrackPositions None { get; } = new([default], 0);

    /// <summary>One for each track, or none if no item is aligned by its baseline.</summary>
    public ValueList<SharedBaselines> Baselines { get; init; }

    public int Count => Lines.Count - 1;

    /// <summary>That of all tracks and the gaps between them.</summary>
    public float Size => SizeOf(new(0, Count)) ?? 0;

    public static TrackPositions Unsized(int count) =>
        new([.. Enumerable.Range(0, count + 1).Select(line => new LinePosition(0, line))], 0);

    /// <summary>Null if one of the tracks has no size yet.</summary>
    public float? SizeOf(GridSpan span) => Lines[span.Start].UnsizedBefore == Lines[span.End].UnsizedBefore
        ? (float)Math.Clamp(Lines[span.End].Offset - Lines[span.Start].Offset - Gap, 0, Pixels.Largest)
        : null;

    /// <summary>Where an area starts that starts at a line.</summary>
    public float StartAt(int line) => line < Count ? (float)Lines[line].Offset : EndAt(line);

    /// <summary>Where an area ends that ends at a line.</summary>
    public float EndAt(int line) => (float)Math.Max(Lines[0].Offset, Lines[line].Offset - Gap);

    /// <summary>The distance of the baseline that an item of some tracks shares, from its side of their area.</summary>
    public float? BaselineFor(GridSpan span, bool isAtEnd) =>
        Baselines.Count == 0 ? null : isAtEnd ? Baselines[span.End - 1].FromEnd : Baselines[span.Start].FromStart;

    /// <summary>Some of the tracks as a subgrid has them (CSS Grid 2, 9).</summary>
    /// <param name="span">The tracks.</param>
    /// <param name="isReversed">Whether the subgrid's axis runs the other way.</param>
    /// <param name="edges">
    /// The subgrid's margin, border and padding at its own start and end, which its outer tracks lose.
    /// </param>
    /// <param name="gap">The subgrid's gap, which has its middle where this one has.</param>
    public TrackPositions ForSubgrid(GridSpan span, bool isReversed, (float Start, float End) edges, float gap)
    {
        var origin = Lines[isReversed ? span.End : span.Start];
        var inner = (gap - Gap) / 2;
        var lines = new LinePosition[span.Count + 1];
        for (var index = 1; index < lines.Length; index++)
        {
            var line = Lines[isReversed ? span.End - index : span.Start + index];
            var shift = index < span.Count ? inner : gap - Gap - edges.End;
            lines[index] = new(
                Math.Abs(line.Offset - origin.Offset) - edges.Start + shift, Math.Abs(line.UnsizedBefore - origin.UnsizedBefore));
        }

        var baselines = new SharedBaselines[Baselines.Count == 0 ? 0 : span.Count];
        for (var index = 0; index < baselines.Length; index++)
        {
            var (fromStart, fromEnd) = Baselines[isReversed ? span.End - 1 - index : span.Start + index];
            baselines[index] = new(
                (isReversed ? fromEnd : fromStart) - (index == 0 ? edges.Start : inner),
                (isReversed ? fromStart : fromEnd) - (index == span.Count - 1 ? edges.End : inner));
        }

        return new(new(lines), gap) { Baselines = new(baselines) };
    }
}

/// <summary>A grid line.</summary>
/// <param name="Offset">Of its end side, after its gap. A grid can be too long for a float to hold 64ths of a pixel.</param>
/// <param name="UnsizedBefore">How many of the tracks before it have no size yet.</param>
internal readonly record struct LinePosition(double Offset, int UnsizedBefore);

/// <summary>The baselines of the items that start in a track, and of those that end in it (CSS Grid 2, 11.6).</summary>
internal readonly record struct SharedBaselines(float? FromStart, float? FromEnd);
