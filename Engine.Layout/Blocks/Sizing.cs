namespace Galley.Engine.Layout;

/// <summary>Resolves the sizes in a box's style against its room (CSS 2.1, 10.3 to 10.7).</summary>
internal static class Sizing
{
    public static float UsedWidth(BoxFragment box, in Space space, ContentMeasurer widths)
    {
        if (space.Width is { } settled)
            return settled;

        var rule = Width(box, space, widths);
        return rule.Clamp(rule.Given ?? WidthFromRatio(box, space) ?? AutomaticWidth(box, space, widths));
    }

    public static SizeRule Width(BoxFragment box, in Space space, ContentMeasurer widths) => new(
        Width(box, box.Style.Width, space, widths),
        Width(box, box.Style.MinWidth, space, widths) ?? box.Inset.Horizontal,
        Width(box, box.Style.MaxWidth, space, widths) ?? float.PositiveInfinity);

    public static float? Width(BoxFragment box, in Length width, in Space space, ContentMeasurer widths) => width.Kind switch
    {
        LengthKind.Auto => null,
        LengthKind.MinContent => widths.Of(box.Node).Min + box.Inset.Horizontal,
        LengthKind.MaxContent or LengthKind.Content => widths.Of(box.Node).Max + box.Inset.Horizontal,
        LengthKind.FitContent => FitContent(box, space, widths),
        LengthKind.Stretch => ToBorderBox(box, space.PercentWidth, box.Inset.Horizontal),
        _ => ToBorderBox(box, width.Resolve(space.PercentWidth), box.Inset.Horizontal),
    };

    public static SizeRule Height(BoxFragment box, in Space space)
    {
        if (space.Height is { } settled)
            return new(settled, settled, settled);

        var (style, inset) = (box.Style, box.Inset.Vertical);
        return space.IgnoresOwnHeight ? new(null, inset, float.PositiveInfinity) : new(
            Height(box, style.Height, space.PercentHeight),
            Height(box, style.MinHeight, space.PercentHeight) ?? inset,
            Height(box, style.MaxHeight, space.PercentHeight) ?? float.PositiveInfinity);
    }

    public static float? Height(BoxFragment box, in Length height, float? percentHeight) =>
        height.TryResolve(percentHeight) is { } size ? ToBorderBox(box, size, box.Inset.Vertical) : null;

    /// <summary>The height rule of a box that has its width, with what <c>aspect-ratio</c> makes of that.</summary>
    public static SizeRule HeightWithRatio(BoxFragment box, in Space space)
    {
        var rule = Height(box, space);
        if (rule.Given is not null || box.Style.AspectRatio is not ({ } ratio and > 0))
            return rule;

        // Content that is taller than the ratio allows makes the box grow, unless it is clipped.
        var width = ToSizingBox(box, box.Width, box.Inset.Horizontal);
        var height = rule.Clamp(FromSizingBox(box, width / ratio, box.Inset.Vertical));
        return box.Style.IsScrollContainer ? rule with { Given = height } : rule with { Min = height };
    }

    public static float ToBorderBox(BoxFragment box, float size, float inset) =>
        Pixels.Snap(Math.Max(inset, FromSizingBox(box, size, inset)));

    private static float? WidthFromRatio(BoxFragment box, in Space space) =>
        box.Style.AspectRatio is { } ratio && Height(box, space).Definite is { } height
            ? FromSizingBox(box, ToSizingBox(box, height, box.Inset.Vertical) * ratio, box.Inset.Horizontal)
            : null;

    private static float AutomaticWidth(BoxFragment box, in Space space, ContentMeasurer widths) =>
        space.ShrinksToFit ? FitContent(box, space, widths) : space.AvailableWidth - box.Margin.Horizontal;

    private static float FitContent(BoxFragment box, in Space space, ContentMeasurer widths) =>
        widths.Of(box.Node).Fit(space.AvailableWidth - box.Margin.Horizontal - box.Inset.Horizontal) + box.Inset.Horizontal;

    /// <summary>From the size of the box that <c>box-sizing</c> names to that of the border box.</summary>
    private static float FromSizingBox(BoxFragment box, float size, float inset) =>
        box.Style.SizesBorderBox ? size : size + inset;

    private static float ToSizingBox(BoxFragment box, float size, float inset) =>
        box.Style.SizesBorderBox ? size : size - inset;
}
