namespace Galley.Engine;

/// <summary>The properties of a grid container and of a grid item (CSS Grid, level 2).</summary>
internal sealed record GridStyle
{
    /// <summary>No line number or span is greater, and no template has more repeated tracks.</summary>
    public const int MaxTracks = 10_000;

    public static GridStyle Default { get; } = new();

    public TrackList TemplateRows { get; init; } = TrackList.None;

    public TrackList TemplateColumns { get; init; } = TrackList.None;

    public GridAreas? TemplateAreas { get; init; }

    /// <summary>The sizes that implicit rows take in turn. It is never empty.</summary>
    public ValueList<TrackSize> AutoRows { get; init; } = [TrackSize.Auto];

    public ValueList<TrackSize> AutoColumns { get; init; } = [TrackSize.Auto];

    public GridAutoFlow AutoFlow { get; init; }

    public GridLine RowStart { get; init; }

    public GridLine RowEnd { get; init; }

    public GridLine ColumnStart { get; init; }

    public GridLine ColumnEnd { get; init; }
}

internal readonly record struct GridAutoFlow(bool IsColumn, bool IsDense);

/// <summary>One edge of an item's placement (section 8.3). The default is <c>auto</c>.</summary>
/// <param name="Number">The line, or how many to span. Zero with a lone name, which may be an area's.</param>
/// <param name="Name">The name of the lines that count.</param>
/// <param name="IsSpan">Whether it is a span.</param>
internal readonly record struct GridLine(int Number, string? Name = null, bool IsSpan = false)
{
    public bool IsAuto => Number == 0 && Name is null;
}

/// <summary>The tracks and line names of one axis, as they were written. A subgrid has names alone, one entry a line.</summary>
internal sealed record TrackList(ValueList<TrackEntry> Entries, bool IsSubgrid = false)
{
    public static TrackList None { get; } = new([]);
}

internal abstract record TrackEntry;

internal sealed record LineNames(ValueList<string> Names) : TrackEntry;

/// <summary><c>repeat()</c>, which holds no other. Its count is zero unless its kind is <see cref="RepeatKind.Count"/>.</summary>
internal sealed record TrackRepeat(RepeatKind Kind, int Count, ValueList<TrackEntry> Entries) : TrackEntry;

internal enum RepeatKind : byte { Count, AutoFill, AutoFit }

/// <summary>A track's sizing functions (section 12.2): <c>1fr</c> has an <c>auto</c> minimum.</summary>
/// <param name="Min">A length, a percentage, <c>auto</c>, <c>min-content</c> or <c>max-content</c>.</param>
/// <param name="Max">The same. It is <c>auto</c> for a flexible track, and <c>max-content</c> for <c>fit-content()</c>.</param>
internal sealed record TrackSize(Length Min, Length Max) : TrackEntry
{
    public static TrackSize Auto { get; } = new(Length.Auto, Length.Auto);

    /// <summary>The flex factor, where the maximum is in <c>fr</c>.</summary>
    public float? Flex { get; init; }

    /// <summary>The argument of <c>fit-content()</c>.</summary>
    public Length? FitContent { get; init; }
}

/// <summary><c>grid-template-areas</c>: how many tracks it has, and the areas that it names.</summary>
internal sealed record GridAreas(int RowCount, int ColumnCount, ValueList<GridArea> Areas);

/// <summary>A named area, between lines that are counted from zero.</summary>
internal sealed record GridArea(string Name, int RowStart, int RowEnd, int ColumnStart, int ColumnEnd);
