using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// The one walk over a frame: in painting order (CSS 2, appendix E), with clips, transforms and effects resolved. It finds what
/// is in its area and range by binary search at each level of the tree.
/// </summary>
/// <param name="Root">Where it starts. The clips inside this box apply, but not its own transform.</param>
/// <param name="Space">The space that the root is in.</param>
internal sealed record FrameWalk(PlacedBox Root, PaintSpace Space)
{
    /// <summary>Leaves out what has no ink in this part of the frame.</summary>
    public SKRect Area { get; init; } = Areas.Everywhere;

    /// <summary>Leaves out what does not touch this text, and the boxes of a truncation token.</summary>
    public TextRange? Range { get; init; }

    /// <summary>How far the reader has scrolled boxes; null if none is scrolled.</summary>
    public ScrollOffsets? Scrolling { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Shows a visitor each step, from the back to the front. It starts and ends in <see cref="PaintSpace.Frame"/>.
    /// </summary>
    public void Accept(FrameVisitor visitor)
    {
        var player = new Player(visitor, Cancellation);
        player.Play(LayerTreeBuilder.Build(this));
        player.MoveTo(PaintSpace.Frame);
    }

    /// <summary>The steps, from the back to the front.</summary>
    public List<PaintStep> Steps()
    {
        var collector = new Collector();
        Accept(collector);
        return collector.Steps;
    }

    private sealed class Collector : FrameVisitor
    {
        public List<PaintStep> Steps { get; } = [];

        public override void Visit(PaintStep step) => Steps.Add(step);
    }

    private sealed class Player(FrameVisitor visitor, CancellationToken cancellation)
    {
        private readonly Stack<PaintSpace> _toEnter = [];
        private PaintSpace _space = PaintSpace.Frame;

        public void Play(Layer layer)
        {
            if (StackGuard.IsLow)
            {
                StackGuard.Continue(Play, layer);
                return;
            }

            if (!layer.HasEffects)
            {
                PlayContent(layer);
                return;
            }

            MoveTo(layer.EffectSpace);
            if (!visitor.BeginEffects(layer))
                return;
            PlayContent(layer);
            MoveTo(layer.EffectSpace);
            visitor.EndEffects(layer);
        }

        public void MoveTo(PaintSpace target)
        {
            var shared = PaintSpace.Shared(_space, target);
            for (; _space != shared; _space = _space.Parent!)
                visitor.Leave(_space);
            for (var space = target; space != shared; space = space.Parent!)
                _toEnter.Push(space);
            while (_toEnter.TryPop(out var space))
                visitor.Enter(space);
            _space = target;
        }

        private void PlayContent(Layer layer)
        {
            if (layer.Context3D is { } context)
            {
                PlayByDepth(context);
                return;
            }

            var children = layer.SortChildren();
            var next = 0;
            Play(layer.Background);
            for (; next < children.Count && children[next].ZIndex < 0; next++)
                Play(children[next]);
            Play(layer.Flow.Join().First);
            for (; next < children.Count; next++)
                Play(children[next]);
        }

        private void PlayByDepth(RenderingContext3D context)
        {
            var played = new HashSet<Layer>();
            foreach (var (layer, outline) in context.Sort())
            {
                var isFirst = played.Add(layer);
                MoveTo(context.Space);
                if (outline is null || !visitor.BeginPiece(outline, isFirst))
                {
                    if (isFirst)
                        Play(layer);
                    continue;
                }

                Play(layer);
                MoveTo(context.Space);
                visitor.EndPiece();
            }
        }

        private void Play(PaintStep? first)
        {
            for (var step = first; step is not null; step = step.Next)
            {
                cancellation.ThrowIfCancellationRequested();
                if (step.Space != _space)
                    MoveTo(step.Space);
                visitor.Visit(step);
            }
        }
    }
}

/// <summary>What consumes a <see cref="FrameWalk"/>. Spaces and effects nest properly in each other.</summary>
internal abstract class FrameVisitor
{
    public abstract void Visit(PaintStep step);

    /// <summary>Adds the clip or the transform of a child of the current space.</summary>
    public virtual void Enter(PaintSpace space)
    {
    }

    /// <summary>Goes back to the parent of the current space.</summary>
    public virtual void Leave(PaintSpace space)
    {
    }

    /// <summary>Starts the group of a layer that has effects. False passes over the layer, with no call to end it.</summary>
    public virtual bool BeginEffects(Layer layer) => true;

    public virtual void EndEffects(Layer layer)
    {
    }

    /// <summary>
    /// Starts one of the pieces of a layer that crosses another in 3D. A visitor that gives false sees the layer once, and whole.
    /// </summary>
    public virtual bool BeginPiece(List<SKPoint> outline, bool isFirst) => false;

    public virtual void EndPiece()
    {
    }
}
