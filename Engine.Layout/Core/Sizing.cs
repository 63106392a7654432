namespace Galley.Engine.Layout;

/// <summary>What a style says of a size along one axis, in pixels.</summary>
internal readonly record struct SizeConstraints(float? Preferred, float Min, float Max)
{
    public static SizeConstraints None => new(null, 0, float.PositiveInfinity);

    /// <summary>
    /// Whether content that needs more than the preferred size gets it. Its percentages are still of that size.
    /// </summary>
    public bool YieldsToContent { get; init; }

    /// <summary>The size, if it does not depend on the content.</summary>
    public float? Definite => Preferred is { } size ? Clamp(size) : null;

    /// <summary>The size that content has to fit in.</summary>
    public float Largest => Definite ?? Math.Max(Min, Max);

    public static SizeConstraints Exactly(float size) => new(size, size, size);

    public float Clamp(float size) => Math.Max(Min, Math.Min(Max, size));

    /// <summary>The used size, given what it would be if it were automatic.</summary>
    public float Resolve(float automatic) =>
        Clamp(Preferred is { } size && !(YieldsToContent && automatic > size) ? size : automatic);

    /// <summary>The constraints of a content box, for those of a border box.</summary>
    public SizeConstraints Without(float borderPadding) => this with
    {
        Preferred = Preferred is { } size ? Math.Max(0, size - borderPadding) : null,
        Min = Math.Max(0, Min - borderPadding),
        Max = Math.Max(0, Max - borderPadding),
    };
}

/// <summary>Resolves the size properties of a box against its space (CSS Sizing 3 and 4). Sizes are of the border box.</summary>
/// <remarks>The box and the space must be along the same axes, which need not be the box's own.</remarks>
internal static class Sizing
{
    /// <summary>The used size along the box's own inline axis.</summary>
    public static float InlineSize(in BoxModel box, in ConstraintSpace space, LayoutPass pass)
    {
        var axis = box.OwnInlineAxis;
        if (space[axis].Fixed is { } size)
            return size;
        var constraints = Constraints(box, axis, space, pass);
        if (constraints.Preferred is { } preferred)
            return constraints.Clamp(preferred);
        if (box.Style.AspectRatio is not null && HasRatio(box))
            return InlineSizeWithRatio(box, constraints, space, pass);
        return constraints.Clamp(AutomaticInlineSize(box, space, pass));
    }

    /// <summary>The constraints along the box's own block axis, with what <c>aspect-ratio</c> makes of its inline size.</summary>
    public static SizeConstraints BlockSize(in BoxModel box, in ConstraintSpace space, float inlineSize, LayoutPass pass)
    {
        var axis = box.OwnInlineAxis.Other;
        var constraints = Constraints(box, axis, space, pass);
        if (constraints.Preferred is not null || box.Style.AspectRatio is null || !HasRatio(box))
            return constraints;

        // Content that is larger than the ratio allows makes the box grow, unless it can scroll (Sizing 4, 5.2).
        return constraints with
        {
            Preferred = Transferred(box, inlineSize, axis),
            YieldsToContent = HasAutomaticMinimum(box, axis) && !box.PreferredSize(axis).IsRelative,
        };
    }

    /// <summary>The size that percentages of the content are of, along the box's own block axis.</summary>
    public static float? ContentPercentageBase(in BoxModel box, in ConstraintSpace space, in SizeConstraints blockSize) =>
        blockSize.Definite is { } size && !space.IsFixedBlockSizeIndefinite ? box.ToContentBox(size, Axis.Block) : null;

    /// <summary>The preferred, least and greatest size along an axis. A size that the parent has fixed is all three.</summary>
    public static SizeConstraints Constraints(in BoxModel box, Axis axis, in ConstraintSpace space, LayoutPass pass)
    {
        if (space[axis].Fixed is { } size)
            return SizeConstraints.Exactly(size);
        var least = box.BorderPadding.Sum(axis);
        var isBlockAxis = axis != box.OwnInlineAxis;
        if (isBlockAxis && space.IgnoresOwnBlockSize)
            return new(null, least, float.PositiveInfinity);

        var preferred = box.PreferredSize(axis);
        var min = box.MinSize(axis);
        var max = box.MaxSize(axis);
        if (preferred.IsAuto && min.IsAuto && max.IsAuto)
            return new(null, least, float.PositiveInfinity);
        return new(
            isBlockAxis && preferred.IsIntrinsic ? null : Resolve(box, preferred, axis, space, pass),
            Resolve(box, min, axis, space, pass) ?? (min.IsRelative ? box.ToBorderBox(min.Resolve(0), axis) : least),
            Resolve(box, max, axis, space, pass) ?? float.PositiveInfinity);
    }

    /// <summary>The size that one value comes to. Null for <c>auto</c>, and for what needs a size that is indefinite.</summary>
    public static float? Resolve(in BoxModel box, in Length length, Axis axis, in ConstraintSpace space, LayoutPass pass) =>
        length.Kind switch
        {
            LengthKind.Auto => null,
            LengthKind.Fixed or LengthKind.Relative =>
                length.TryResolve(space[axis].PercentageBase) is { } size ? box.ToBorderBox(size, axis) : null,
            LengthKind.Stretch => StretchedSize(box, axis, space),
            LengthKind.MinContent => ContentSizes(box, axis, space, pass).Min,
            LengthKind.FitContent =>
                ContentSizes(box, axis, space, pass).FitContent(StretchedSize(box, axis, space) ?? float.PositiveInfinity),
            _ => ContentSizes(box, axis, space, pass).Max,
        };

    /// <summary>The size at which the margin box fills the available space.</summary>
    public static float? StretchedSize(in BoxModel box, Axis axis, in ConstraintSpace space) =>
        space[axis].Available is { } available ? Math.Max(box.BorderPadding.Sum(axis), available - box.Margin.Sum(axis)) : null;

    /// <summary>
    /// The min-content and max-content sizes along an axis, whatever the box's own size properties on that axis say.
    /// Along its own block axis that takes a layout.
    /// </summary>
    public static IntrinsicSizes ContentSizes(in BoxModel box, Axis axis, in ConstraintSpace space, LayoutPass pass)
    {
        if (axis != box.OwnInlineAxis)
        {
            var free = space.WithFixedSize(axis, null) with { IgnoresOwnBlockSize = true, Fragmentainer = default };
            return new(pass.Layout(box.Node, free).Size[axis]);
        }

        var sizes = IntrinsicInlineSizes(box, space, pass);
        if (box.Style.Control is ControlKind.Field or ControlKind.Mark && box.PreferredSize(axis).IsRelative)
            sizes = sizes with { Min = box.BorderPadding.Sum(axis) };
        if (box.Style.AspectRatio is null || !HasRatio(box))
            return sizes;
        var other = DefiniteBlockConstraints(box, space);
        if (other.Definite is { } blockSize)
            return new(Transferred(box, blockSize, axis));
        var limits = TransferredLimits(box, other, axis);
        return new(limits.Clamp(sizes.Min), limits.Clamp(sizes.Max));
    }

    /// <summary>The sizes along the box's own inline axis that its content asks for, whatever its <c>aspect-ratio</c>.</summary>
    public static IntrinsicSizes IntrinsicInlineSizes(in BoxModel box, in ConstraintSpace space, LayoutPass pass)
    {
        var axis = box.OwnInlineAxis;
        var blockSize = box.Node.Has(SubtreeTraits.InlineSizesDependOnBlockSize)
            ? DefiniteBlockConstraints(box, space).Without(box.BorderPadding.Sum(axis.Other))
            : SizeConstraints.None;
        return pass.IntrinsicSizes(box.Node, blockSize) + box.BorderPadding.Sum(axis);
    }

    /// <summary>What a box asks of its parent along an axis: the sizes of its margin box (Sizing 3, 5.2).</summary>
    /// <remarks>The space is to be indefinite along that axis, so that percentages count as <c>auto</c>.</remarks>
    public static IntrinsicSizes Contribution(in BoxModel box, Axis axis, in ConstraintSpace space, LayoutPass pass)
    {
        if (axis != box.OwnInlineAxis)
            return new(pass.Layout(box.Node, space).OuterSize(axis));

        var preferred = box.PreferredSize(axis);
        var constraints = Constraints(box, axis, space, pass);
        var sizes = constraints.Preferred is { } size && preferred.Kind != LengthKind.FitContent
            ? new(size)
            : ContentSizes(box, axis, space, pass);
        if (constraints.Preferred is null && box.Style.AspectRatio is not null && HasRatio(box) && HasAutomaticMinimum(box, axis))
            sizes = sizes.Encompass(new(IntrinsicInlineSizes(box, space, pass).Min));

        // A picture that is sized by a percentage can shrink to nothing (5.2.2).
        if (box.Node.Replaced is not null && (preferred.IsRelative || box.MaxSize(axis).IsRelative))
            sizes = sizes with { Min = box.BorderPadding.Sum(axis) };
        if (box.MinSize(axis).Kind == LengthKind.FitContent || pass.ContextOf(box.Node).HasContentMinimum)
        {
            var own = box.MinSize(axis).Kind == LengthKind.FitContent ? 0 : constraints.Min;
            constraints = constraints with { Min = Math.Max(own, ContentSizes(box, axis, space, pass).Min) };
        }

        return new IntrinsicSizes(constraints.Clamp(sizes.Min), constraints.Clamp(sizes.Max)) + box.Margin.Sum(axis);
    }

    /// <summary>
    /// The space for the lines of a box at right angles to a parent of indefinite size: what the parent's style allows, up to
    /// the size of the viewport (CSS Writing Modes 4, 7.3.1).
    /// </summary>
    public static float OrthogonalFallback(BoxNode node, LayoutPass pass)
    {
        var axes = WritingDirection.Of(node.Style);
        var viewport = pass.Viewport(axes).Inline;
        if (node.Block?.Parent?.Style is not { } parent)
            return viewport;

        var (preferred, min, max) = axes.IsHorizontal
            ? (parent.Width, parent.MinWidth, parent.MaxWidth)
            : (parent.Height, parent.MinHeight, parent.MaxHeight);
        var edges = axes.ToLogical(Edges.Of(parent.Border) + Edges.Of(parent.Padding, 0));
        var size = Math.Min(preferred.TryResolve(null) ?? float.PositiveInfinity, max.TryResolve(null) ?? float.PositiveInfinity);
        size = Math.Max(size, min.TryResolve(null) ?? 0) - (parent.SizesBorderBox ? edges.InlineSum : 0);
        return Math.Clamp(size, 0, viewport);
    }

    /// <summary>Whether <c>aspect-ratio</c> sizes the box here. Replaced content sees to its ratio itself.</summary>
    public static bool HasRatio(in BoxModel box) =>
        box.Style.AspectRatio is > 0 and < float.PositiveInfinity && box.Node.Replaced is null && !box.Style.Display.IsTablePart;

    /// <summary>The size along an axis that <c>aspect-ratio</c> makes of the size along the other.</summary>
    public static float Transferred(in BoxModel box, float otherSize, Axis axis)
    {
        var ratio = box.Style.AspectRatio!.Value;
        var factor = box.Axes.RunsHorizontally(axis) ? ratio : 1 / ratio;
        var edges = box.BorderPadding.Sum(axis);
        return box.Style is { SizesBorderBox: true, PrefersNaturalRatio: false }
            ? Math.Max(edges, Pixels.SnapToNearest(otherSize * factor))
            : Pixels.SnapToNearest(box.ToContentBox(otherSize, axis.Other) * factor) + edges;
    }

    private static bool HasAutomaticMinimum(in BoxModel box, Axis axis) =>
        box.MinSize(axis).IsAuto && !box.Style.IsScrollContainer;

    private static float AutomaticInlineSize(in BoxModel box, in ConstraintSpace space, LayoutPass pass)
    {
        var axis = box.OwnInlineAxis;
        var stretched = StretchedSize(box, axis, space);
        if (stretched is { } size && !space.FitsContent && axis == Axis.Inline)
            return size;
        if (axis == Axis.Block)
            stretched ??= OrthogonalFallback(box.Node, pass) - box.Margin.BlockSum;
        return ContentSizes(box, axis, space, pass).FitContent(stretched ?? float.PositiveInfinity);
    }

    private static float InlineSizeWithRatio(in BoxModel box, SizeConstraints own, in ConstraintSpace space, LayoutPass pass)
    {
        var axis = box.OwnInlineAxis;
        var other = DefiniteBlockConstraints(box, space);
        if (other.Definite is not { } blockSize)
            return own.Clamp(TransferredLimits(box, other, axis).Clamp(AutomaticInlineSize(box, space, pass)));
        var least = HasAutomaticMinimum(box, axis) ? IntrinsicInlineSizes(box, space, pass).Min : 0;
        return own.Clamp(Math.Max(least, Transferred(box, blockSize, axis)));
    }

    private static SizeConstraints TransferredLimits(in BoxModel box, in SizeConstraints other, Axis axis) => new(
        null,
        Transferred(box, other.Min, axis),
        float.IsFinite(other.Max) ? Transferred(box, other.Max, axis) : float.PositiveInfinity);

    /// <summary>The constraints along the box's own block axis, as far as they can be had without its content.</summary>
    private static SizeConstraints DefiniteBlockConstraints(in BoxModel box, in ConstraintSpace space)
    {
        var axis = box.OwnInlineAxis.Other;
        if (space[axis].Fixed is { } size)
            return SizeConstraints.Exactly(size);
        return new(
            Definite(box, box.PreferredSize(axis), axis, space),
            Definite(box, box.MinSize(axis), axis, space) ?? box.BorderPadding.Sum(axis),
            Definite(box, box.MaxSize(axis), axis, space) ?? float.PositiveInfinity);
    }

    private static float? Definite(in BoxModel box, in Length length, Axis axis, in ConstraintSpace space) =>
        length.Kind == LengthKind.Stretch ? StretchedSize(box, axis, space)
        : length.TryResolve(space[axis].PercentageBase) is { } size ? box.ToBorderBox(size, axis)
        : null;
}
