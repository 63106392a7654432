using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Lays a text out in its initial containing block, and settles the size of the frame.</summary>
internal static class FrameLayout
{
    /// <summary>Stands for the viewport of a text that was not read from markup, where vertical lines need a length.</summary>
    private static readonly SKSize DefaultViewport = new(800, 1200);

    /// <summary>The width at which no line wraps. For a vertical root, the width of all its lines.</summary>
    public static float NaturalWidth(Typesetter typesetter, CancellationToken cancellation)
    {
        var root = typesetter.Prepare(needsAllText: true, cancellation);
        var viewport = typesetter.Text.Info.Viewport ?? DefaultViewport;
        var pass = new LayoutPass(typesetter.Resources, viewport, cancellation);
        var axes = WritingDirection.Of(root.Style);
        return axes.IsHorizontal
            ? pass.IntrinsicSizes(root, SizeConstraints.None).Max
            : pass.Layout(root, SpaceOf(axes, viewport)).Fragment.Size.Width;
    }

    public static (BoxFragment Root, Cut? Cut) LayOut(
        Typesetter typesetter, FrameOptions options, CancellationToken cancellation, bool usesCache = true)
    {
        // A layout that never comes to the opening's last paragraph is the same whatever follows that.
        if (options.HasLimit && float.IsFinite(options.Width)
            && typesetter.GetOpening(cancellation) is { PendingImages: [], LastOfOpening: { Prepared: null } last } opening
            && LayOut(opening.Root, typesetter, options, usesCache, cancellation) is { Cut.LeavesOut: true } frame
            && last.Prepared is null)
        {
            return frame;
        }

        return LayOut(typesetter.Prepare(needsAllText: false, cancellation), typesetter, options, usesCache, cancellation);
    }

    private static (BoxFragment Root, Cut? Cut) LayOut(
        BoxNode node, Typesetter typesetter, FrameOptions options, bool usesCache, CancellationToken cancellation)
    {
        var axes = WritingDirection.Of(node.Style);
        var width = float.IsFinite(options.Width)
            ? Math.Min(options.Width, Pixels.Largest)
            : NaturalWidth(typesetter, cancellation);
        var viewport = (typesetter.Text.Info.Viewport ?? DefaultViewport) with { Width = width };
        if (!axes.IsHorizontal)
            viewport.Height = Math.Min(viewport.Height, options.MaxHeight ?? viewport.Height);
        using var shaping = options.HasLimit ? null : typesetter.ShapeAhead(cancellation);
        var pass = new LayoutPass(typesetter.Resources, viewport, cancellation)
        {
            UsesCache = usesCache,
            Shaper = shaping is null ? null : typesetter.Resources.Shaper.WithSlabs(typesetter.Text.Length),
        };

        // The frame of a vertical root is the viewport, out of which its lines run on sideways.
        var space = SpaceOf(axes, viewport);
        if (!axes.IsHorizontal)
            space = space.WithFixedSize(Axis.Block, width);
        else if (typesetter.Text.Info.Viewport is null)
            space = space with { Block = new(null) };
        var isLimited = options.HasLimit && axes.IsHorizontal;
        var result = pass.Layout(node, isLimited ? space with { Fragmentainer = LimitOf(options) } : space);

        shaping?.Finish();
        var root = result.Fragment;
        if (root.Has(FragmentTraits.PendingSticky))
            root = StickyPosition.Apply(root, SKRect.Create(viewport));
        if (axes.IsHorizontal && HeightOfContent(root) is { } height)
            root = root.With(root.Size with { Height = height }, default, root.Details);
        if (root.Has(FragmentTraits.PendingPageFloat))
            root = FloatStack.AppendTo(root, pass);
        return isLimited ? Truncation.Apply(root, options, stoppedEarly: result.Token is not null, pass) : (root, null);
    }

    /// <summary>The space of the initial containing block, for a viewport or the area of a page.</summary>
    public static ConstraintSpace SpaceOf(WritingDirection axes, SKSize viewport)
    {
        var size = axes.ToLogical(viewport);
        return new ConstraintSpace(axes, size.Inline, size.Block).WithFixedSize(Axis.Inline, size.Inline);
    }

    private static FragmentainerSpace LimitOf(FrameOptions options)
    {
        var height = options.MaxHeight ?? float.PositiveInfinity;
        return new(new(FragmentainerKind.Limit, height), height) { LinesLeft = options.MaxLines ?? int.MaxValue };
    }

    /// <summary>
    /// The height of a box that follows the viewport's, or of one around such a box, if its content decided; else null. A frame
    /// does not scroll, so <c>html { height: 100% }</c> must neither cut a long text off nor pad a short one.
    /// </summary>
    private static float? HeightOfContent(BoxFragment box, int depth = 0)
    {
        const int Deepest = 16;
        var style = box.Node.Style;
        var isDocument = depth == 0 || style is { IsRoot: true } or { IsBody: true };
        var isChanged = style.Height.IsRelative || style.MinHeight.IsRelative;
        if (!(isDocument || isChanged) || depth > Deepest || box.Node.Replaced is not null
            || (style.ClipsOverflow && !isDocument))
        {
            return null;
        }

        if (!isChanged && !box.Node.Has(SubtreeTraits.DependsOnBlockSize) && !HoldsDocument(box))
            return null;

        var end = box.ContentBox.Top;
        foreach (var child in box.Children)
        {
            if (child.Fragment is BoxFragment { Style.IsAbsolute: false } inner)
            {
                var own = HeightOfContent(inner, depth + 1);
                isChanged |= own is not null;
                end = Math.Max(end, child.Offset.Y + (own ?? inner.Size.Height) + inner.Margin.Bottom);
            }
            else if (child.Fragment is ParagraphFragment paragraph)
            {
                end = Math.Max(end, child.Offset.Y + EndOfLinesAndFloats(paragraph));
            }
        }

        end += box.Padding.Bottom + box.Border.Bottom;
        return !isChanged ? null : isDocument && !style.Height.IsFixed ? end : Math.Max(end, box.Size.Height);
    }

    private static bool HoldsDocument(BoxFragment box) =>
        box.Node.Role == BoxRole.InitialContainingBlock || box.Node.Style.IsRoot;

    private static float EndOfLinesAndFloats(ParagraphFragment paragraph)
    {
        var end = paragraph.Size.Height;
        foreach (var child in paragraph.Children)
        {
            if (child.Fragment is BoxFragment { Style.IsFloating: true } box)
                end = Math.Max(end, child.Bounds.Bottom + box.Margin.Bottom);
        }

        return end;
    }
}
