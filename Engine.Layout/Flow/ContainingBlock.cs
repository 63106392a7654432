namespace Galley.Engine.Layout;

/// <summary>
/// The content box that the children of a block are laid out in. Its place is that in the block formatting context.
/// </summary>
/// <param name="Style">That of the block.</param>
/// <param name="Left">Its line-left edge.</param>
/// <param name="InlineSize">Its inline size.</param>
/// <param name="BlockSize">What percentages along the block axis are of.</param>
internal readonly record struct ContainingBlock(BoxStyle Style, float Left, float InlineSize, float? BlockSize)
{
    /// <summary>Which of the flow's open boxes it is; -1 for the root.</summary>
    public int Depth { get; init; } = -1;

    /// <summary>
    /// Whether the first and the last line in it are trimmed, by its own <c>text-box-trim</c> or an ancestor's.
    /// </summary>
    public TextBoxTrim Trim { get; init; }

    public float Right => Left + InlineSize;

    /// <summary>Floats are on the left or the right whatever the direction, so a flow counts from line-left.</summary>
    public WritingDirection Axes => new(Style.WritingMode, IsRightToLeft: false);

    public ConstraintSpace Space => new(Axes, InlineSize, BlockSize);

    /// <summary>
    /// The content box of a box that is along its own axes, and whose border box starts at some line-left offset.
    /// </summary>
    public static ContainingBlock Of(
        in BoxModel box, float left, float inlineSize, in ConstraintSpace space, in SizeConstraints blockSize, LayoutPass pass) =>
        new(
            box.Style,
            left + (box.Axes.IsRightToLeft ? box.BorderPadding.InlineEnd : box.BorderPadding.InlineStart),
            box.ToContentBox(inlineSize, Axis.Inline),
            Sizing.ContentPercentageBase(box, space, blockSize) ?? InheritedPercentageBase(box, space, pass))
        {
            Trim = box.Style.TextBoxTrim,
        };

    /// <summary>The space of a block-level child. One that <c>justify-self</c> aligns fits its content.</summary>
    public ConstraintSpace SpaceFor(BoxNode child) =>
        JustifySelf(child).Keyword is AlignmentKeyword.Normal or AlignmentKeyword.Stretch
            ? Space
            : Space with { FitsContent = true };

    /// <summary>The line-left edge of a child's border box, in the space for its margin box (CSS 2, 10.3.3).</summary>
    public float LeftOf(in BoxModel child, float inlineSize, float left, float available)
    {
        var spare = available - inlineSize - child.Margin.InlineSum;
        return left + child.Margin.InlineStart + (spare == 0 ? 0 : Pixels.Snap(spare * ShareBefore(child, spare)));
    }

    /// <summary>Percentages look through anonymous boxes, and in quirks mode through blocks of automatic size.</summary>
    private static float? InheritedPercentageBase(in BoxModel box, in ConstraintSpace space, LayoutPass pass)
    {
        if (space.Block.PercentageBase is not { } outer || box.Style.Display == Display.TableCell)
            return null;
        if (box.Node.Block is null || box.Style.ContinuesInline || box.Node.Role == BoxRole.TableWrapper)
            return outer;
        if (pass.Resources.Text.Info.Mode != DocumentMode.Quirks || box.Style.IsAbsolute || !box.PreferredSize(Axis.Block).IsAuto)
            return null;
        return box.Style is { IsRoot: true } or { IsBody: true }
            ? Math.Max(0, outer - box.Margin.BlockSum - box.BorderPadding.BlockSum)
            : outer;
    }

    private Alignment JustifySelf(BoxNode child) =>
        child.Style.Alignment.JustifySelf.Or(Style.Alignment.JustifyItems is { IsLegacy: false } items ? items : default);

    private float ShareBefore(in BoxModel child, float spare)
    {
        var atStart = Style.IsRightToLeft ? 1 : 0;
        if (BoxAlignment.AutoMarginShare(child.AutoMargins(Axis.Inline)) is { } share)
            return spare > 0 ? share : atStart;
        if (JustifySelf(child.Node) is { Keyword: not AlignmentKeyword.Normal } alignment)
        {
            var offset = new BoxAlignment(WritingDirection.Of(Style), Axis.Inline).Offset(alignment, spare, child);
            return Math.Abs(atStart - (offset / spare));
        }

        return (spare > 0 ? Style.ChildAlignment : ChildAlignment.None) switch
        {
            ChildAlignment.Left => 0,
            ChildAlignment.Center => 0.5f,
            ChildAlignment.Right => 1,
            _ => atStart,
        };
    }
}
