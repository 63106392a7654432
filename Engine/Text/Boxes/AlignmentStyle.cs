namespace Galley.Engine;

/// <summary>The properties of CSS Box Alignment, which flex boxes, grids, blocks and positioned boxes share.</summary>
internal sealed record AlignmentStyle
{
    public static AlignmentStyle Default { get; } = new();

    public Alignment JustifyContent { get; init; }

    public Alignment AlignContent { get; init; }

    /// <summary>A <c>legacy</c> value has already been handed down to the descendants that take it.</summary>
    public Alignment JustifyItems { get; init; }

    public Alignment AlignItems { get; init; }

    public Alignment JustifySelf { get; init; } = Alignment.Auto;

    public Alignment AlignSelf { get; init; } = Alignment.Auto;

    /// <summary><c>normal</c> is <see cref="Length.Auto"/>: 1em between columns of text, and zero elsewhere.</summary>
    public Length RowGap { get; init; } = Length.Auto;

    /// <inheritdoc cref="RowGap"/>
    public Length ColumnGap { get; init; } = Length.Auto;
}

/// <summary>The value of an alignment property. The default is <c>normal</c>.</summary>
internal readonly record struct Alignment(AlignmentKeyword Keyword, OverflowAlignment Overflow = default, bool IsLegacy = false)
{
    public static Alignment Auto => new(AlignmentKeyword.Auto);

    /// <summary>An item's own alignment, or where that is <c>auto</c>, the one that its container gives its items.</summary>
    public Alignment Or(Alignment items) => Keyword == AlignmentKeyword.Auto ? items : this;
}

internal enum AlignmentKeyword : byte
{
    Normal, Auto, Stretch, Start, End, Center, FlexStart, FlexEnd, SelfStart, SelfEnd, Left, Right,
    SpaceBetween, SpaceAround, SpaceEvenly, Baseline, LastBaseline,
}

/// <summary>Whether a box that overflows is aligned all the same (CSS Box Alignment, section 4.4).</summary>
internal enum OverflowAlignment : byte { Default, Safe, Unsafe }
