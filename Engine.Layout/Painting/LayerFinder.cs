using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds the layers in view, one stacking context at a time.</summary>
internal sealed class LayerFinder(SKRect view)
{
    private readonly Stack<(Fragment Fragment, Surroundings Around)> _pending = [];
    private readonly HashSet<BoxFragment> _found = [];

    /// <summary>Whether a box was found to be a layer, so that the flow must leave it out.</summary>
    public bool Holds(BoxFragment box) => _found.Contains(box);

    /// <summary>The layers that a stacking context paints, from the back to the front.</summary>
    public List<Layer> Within(BoxFragment root)
    {
        var layers = new List<Layer>();
        PushChildren(root, Inside(root, default));
        while (_pending.TryPop(out var next))
        {
            if (next.Fragment is not BoxFragment box)
            {
                PushChildren(next.Fragment, next.Around);
                continue;
            }

            var around = box.Style.IsAbsolute ? next.Around.ForAbsolute(box.Style.Position) : next.Around;
            if (LayerOf(box, around) is { } layer)
            {
                layers.Add(layer);
                _found.Add(box);
                if (layer.IsStackingContext)
                    continue;
            }

            PushChildren(box, Inside(box, around));
        }

        return layers.Count > 1 ? [.. layers.OrderBy(layer => layer.ZIndex)] : layers;
    }

    private static Layer? LayerOf(BoxFragment box, in Surroundings around)
    {
        var isPositioned = box.Style.Position != Positioning.Static;
        var order = isPositioned || around.IsFlex ? box.Style.ZIndex : null;
        var opacity = box.Style.Opacity * around.Opacity;
        return isPositioned || order is not null || opacity < 1 ? new(box, around.Clip, opacity, order) : null;
    }

    private static Surroundings Inside(BoxFragment box, in Surroundings around)
    {
        var clip = OverflowClip.Clips(box.Style) ? new(box, around.Clip) : around.Clip;
        return new(clip, box.Style.Position == Positioning.Static ? around.AbsoluteClip : clip, box.Node.IsFlex, Opacity: 1);
    }

    private void PushChildren(Fragment parent, Surroundings around)
    {
        var children = parent.ChildrenBetween(view.Top, view.Bottom);
        var effects = parent is ParagraphFragment paragraph && !children.IsEmpty ? InlineEffects.OnBoxes(paragraph) : null;
        for (var index = children.Length - 1; index >= 0; index--)
        {
            var child = children[index];
            if (!child.Ink.IntersectsWithInclusive(view))
                continue;
            _pending.Push((child, effects?.TryGetValue(child, out var effect) == true ? around.With(effect) : around));
        }
    }

    /// <summary>What a fragment's ancestors do to it. An absolute box escapes the clips inside its containing block.</summary>
    private readonly record struct Surroundings(ClipChain? Clip, ClipChain? AbsoluteClip, bool IsFlex, float Opacity)
    {
        public Surroundings ForAbsolute(Positioning position) =>
            this with { Clip = position == Positioning.Fixed ? null : AbsoluteClip };

        public Surroundings With(InlineEffects effects) =>
            this with { Opacity = effects.Opacity, AbsoluteClip = effects.IsPositioned ? Clip : AbsoluteClip };
    }
}
