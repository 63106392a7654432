using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Opens and closes the group of a layer: its backdrop, filters, mask, opacity and blending.</summary>
internal sealed class EffectPainter(PaintContext context)
{
    /// <summary>For each open group, whether it still needs its mask.</summary>
    private readonly Stack<bool> _isMasked = [];

    /// <summary>False if nothing of the layer can be seen.</summary>
    public bool Begin(Layer layer)
    {
        var style = layer.Style;
        var effects = style.Effects;
        var reach = FilterFunction.ReachOf(effects.Filters) + 1;
        var bounds = SKRect.Intersect(SKRect.Inflate(layer.Ink, 1, 1), SKRect.Inflate(context.Surface.ClipBounds, reach, reach));
        if (style.Opacity <= 0 || layer.Ink.IsEmpty || bounds.IsEmpty)
            return false;
        if (effects.BackdropFilters.Count > 0 && !style.IsHidden)
            PaintBackdrop(layer);

        var blend = effects.Blend == SKBlendMode.Plus && context.Surface.IsVector ? SKBlendMode.Screen : effects.Blend;
        var group = new Group(bounds, style.Opacity)
        {
            Filters = context.Budget.Allows(bounds, effects.Filters) ? SvgFilter.Place(effects.Filters, layer.Bounds) : default,
            HasMask = effects.Masks.Count > 0 && context.Budget.Allows(bounds),
            Blend = blend != SKBlendMode.SrcOver && context.Budget.Allows(bounds) ? blend : SKBlendMode.SrcOver,
        };
        if (group == new Group(bounds) && !(layer.IsIsolated && context.Budget.Allows(bounds)))
            context.BeginOpacity(1, bounds);
        else
            context.BeginGroup(group);
        _isMasked.Push(group.HasMask);
        return true;
    }

    public void End(Layer layer)
    {
        if (_isMasked.Pop())
            PaintMask(layer);
        context.EndGroup();
    }

    private BoxShape ShapeOf(Layer layer) => layer.Fragment.Box is { } box
        ? FragmentDecoration.ShapeOf(box, context.Grid)
        : BoxShape.From(layer.Bounds, layer.Style, Edges.Of(layer.Style.Padding, 0), context.Grid);

    private void PaintBackdrop(Layer layer)
    {
        var effects = layer.Style.Effects;
        var shape = ShapeOf(layer).Outer;
        if (context.Surface.IsVector)
        {
            context.ReportOnce(new(DiagnosticKind.Unsupported, "PDF and SVG have no backdrop-filter, so it is left out."));
            return;
        }

        if (shape.IsEmpty || !context.Budget.Allows(shape.Rect, effects.BackdropFilters))
            return;
        using var saved = context.Surface.Save();
        context.Surface.Clip(shape);
        var isMasked = effects.Masks.Count > 0;
        var filters = SvgFilter.Place(effects.BackdropFilters, shape.Rect);
        using var group = context.BeginGroup(
            new(shape.Rect, layer.Style.Opacity) { BackdropFilters = filters, HasMask = isMasked });
        if (isMasked)
            PaintMask(layer);
    }

    /// <summary>Paints the layers from the bottom up, each composited with all below it (CSS Masking, section 7.8).</summary>
    private void PaintMask(Layer layer)
    {
        context.BeginMask();
        var masks = layer.Style.Effects.Masks;
        var shape = ShapeOf(layer);
        var bounds = SKRect.Intersect(SKRect.Inflate(layer.Ink, 1, 1), context.Surface.ClipBounds);
        var painter = new BackgroundPainter(context, shape, layer.Style.IsPixelated);

        // A layer that is not simply added takes those below it into a group, so all such groups are opened first.
        var isGrouped = new bool[masks.Count];
        for (var index = 0; index < masks.Count - 1; index++)
        {
            var blend = masks[index].Blend;
            isGrouped[index] = blend != SKBlendMode.SrcOver && context.Budget.Allows(bounds);
            if (isGrouped[index])
                context.BeginGroup(
                    new(bounds) { HasMask = blend == SKBlendMode.SrcIn, IsRasterOnly = blend != SKBlendMode.SrcIn });
        }

        for (var index = masks.Count - 1; index >= 0; index--)
        {
            var mask = masks[index];
            using var below = new PaintContext.GroupScope(isGrouped[index] ? context : null);
            var intersects = isGrouped[index] && mask.Blend == SKBlendMode.SrcIn;
            if (intersects)
                context.BeginMask();
            using var own = isGrouped[index] && !intersects ? context.BeginGroup(new(bounds) { Blend = mask.Blend }) : default;
            PaintMaskLayer(painter, mask, mask.Clip == BoxArea.Unclipped ? new(bounds) : shape.Area(mask.Clip));
        }
    }

    private void PaintMaskLayer(in BackgroundPainter painter, BackgroundLayer mask, in RoundedBox area)
    {
        if (!mask.IsLuminance || !context.Budget.Allows(area.Rect))
        {
            painter.Paint(mask, area);
            return;
        }

        using var group = context.BeginGroup(new(area.Rect) { HasMask = true });
        context.Surface.Fill(area.Rect, SKColors.White);
        context.BeginMask(isLuminance: true);
        painter.Paint(mask, area);
    }
}
