namespace Galley.Engine.Layout;

/// <summary>Shares spare space out along one axis of a container (CSS Box Alignment 3), for every formatting context.</summary>
/// <remarks>Offsets and shares are measured from the start of the container's axis, wherever <c>flex-start</c> is.</remarks>
/// <param name="Container">The axes of the container.</param>
/// <param name="Axis">The axis to align along.</param>
/// <param name="IsFlexReversed">Whether <c>flex-start</c> is at the end of that axis.</param>
internal readonly record struct BoxAlignment(WritingDirection Container, Axis Axis, bool IsFlexReversed = false)
{
    /// <summary>An item's own value, or for <c>auto</c> that which its container gives all items.</summary>
    public static Alignment Self(Alignment own, Alignment ofItems) =>
        own.Keyword != AlignmentKeyword.Auto ? own
        : ofItems.Keyword != AlignmentKeyword.Auto ? ofItems
        : ofItems with { Keyword = AlignmentKeyword.Normal };

    /// <summary>The share of spare space that margins of <c>auto</c> put before a box. Null if neither is.</summary>
    public static float? AutoMarginShare((bool Start, bool End) isAuto) => isAuto switch
    {
        (true, true) => 0.5f,
        (true, false) => 1,
        (false, true) => 0,
        _ => null,
    };

    /// <summary>The share of the spare space that goes before a subject, which has axes of its own.</summary>
    public float Share(AlignmentKeyword keyword, WritingDirection subject) => keyword switch
    {
        AlignmentKeyword.Center or AlignmentKeyword.SpaceAround or AlignmentKeyword.SpaceEvenly => 0.5f,
        AlignmentKeyword.Start => 0,
        AlignmentKeyword.End => 1,
        AlignmentKeyword.SelfStart => Container.StartsLike(subject, Axis) ? 0 : 1,
        AlignmentKeyword.SelfEnd => Container.StartsLike(subject, Axis) ? 1 : 0,
        AlignmentKeyword.Left => SideShare(isLeft: true),
        AlignmentKeyword.Right => SideShare(isLeft: false),
        AlignmentKeyword.FlexEnd or AlignmentKeyword.LastBaseline => IsFlexReversed ? 0 : 1,
        _ => IsFlexReversed ? 1 : 0,
    };

    /// <summary>The space before one subject. A <c>safe</c> one that overflows is at the start (4.4).</summary>
    public float Offset(Alignment alignment, float spare, WritingDirection subject) =>
        spare < 0 && alignment.Overflow == OverflowAlignment.Safe ? 0 : spare * Share(alignment.Keyword, subject);

    /// <summary>The space before a box's margin box, by its margins if any is <c>auto</c>, and else by its alignment.</summary>
    public float Offset(Alignment alignment, float spare, in BoxModel box) => AutoMarginShare(box.AutoMargins(Axis)) is { } share
        ? Math.Max(0, spare) * share
        : Offset(alignment, spare, WritingDirection.Of(box.Style));

    /// <summary>The space before the first of some subjects, and that which is added between each two (4.3).</summary>
    public (float Before, float Between) Distribute(Alignment alignment, float spare, int count) => alignment.Keyword switch
    {
        AlignmentKeyword.SpaceBetween when spare > 0 && count > 1 => (0, spare / (count - 1)),
        AlignmentKeyword.SpaceAround when spare > 0 && count > 0 => (spare / count / 2, spare / count),
        AlignmentKeyword.SpaceEvenly when spare > 0 => (spare / (count + 1), spare / (count + 1)),

        // These two fall back to "safe center".
        AlignmentKeyword.SpaceAround or AlignmentKeyword.SpaceEvenly => (Math.Max(0, spare / 2), 0),
        _ => (Offset(alignment, spare, Container), 0),
    };

    /// <summary>Along an axis that is neither the inline one nor horizontal, both sides mean <c>start</c>.</summary>
    private float SideShare(bool isLeft) =>
        Axis == Axis.Inline ? (isLeft == Container.IsRightToLeft ? 1 : 0)
        : Container.RunsHorizontally(Axis) && isLeft == Container.IsReversed(Axis) ? 1
        : 0;
}

/// <summary>How one item takes part in baseline alignment along an axis of its container (9.1 to 9.3).</summary>
/// <param name="IsAtEnd">Whether its baseline-sharing group is aligned with the end of the axis.</param>
/// <param name="Distance">From its margin edge on that side to its baseline.</param>
internal readonly record struct ItemBaseline(bool IsAtEnd, float Distance)
{
    /// <summary>An item without a baseline of its own has one made from its border box.</summary>
    public static ItemBaseline Of(in LayoutResult item, WritingDirection container, Axis axis, bool isLast)
    {
        var own = WritingDirection.Of(item.Fragment.Node.Style);
        var stacksAlongAxis = own.IsOrthogonalTo(container) == (axis == Axis.Inline);
        var mode = stacksAlongAxis ? own.Mode
            : axis == Axis.Block ? container.Mode
            : !container.IsHorizontal ? WritingMode.HorizontalTb
            : container.IsRightToLeft ? WritingMode.VerticalRl
            : WritingMode.VerticalLr;
        var lines = new WritingDirection(mode, IsRightToLeft: false);
        var size = item.Size[axis];
        var baseline = (stacksAlongAxis ? item.OwnBaseline(isLast) : null)
            ?? Synthesized(container, lines, size);

        var linesStartAtEnd = lines.IsReversed(Axis.Block) != container.IsReversed(axis);
        var fromStart = linesStartAtEnd ? size - baseline : baseline;
        return linesStartAtEnd == isLast
            ? new(IsAtEnd: false, item.Margin.Start(axis) + fromStart)
            : new(IsAtEnd: true, item.Margin.End(axis) + size - fromStart);
    }

    /// <summary>The baseline of a box that has none: at its line-under edge, or in vertical text through its middle.</summary>
    public static float Synthesized(WritingDirection container, WritingDirection lines, float size) =>
        container.Mode is WritingMode.VerticalRl or WritingMode.VerticalLr ? size / 2 : lines.HasFlippedLines ? 0 : size;
}

internal static class Gutters
{
    /// <summary>The gap between things that follow each other along an axis (8.1).</summary>
    public static Length Gap(this AlignmentStyle style, Axis axis) => axis == Axis.Inline ? style.ColumnGap : style.RowGap;
}
