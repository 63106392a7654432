using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What a fragment's ancestors mean for it.</summary>
/// <param name="StackingContext">The layer that orders it, if it is a layer.</param>
/// <param name="Layer">The layer that it is in otherwise.</param>
/// <param name="Flow">The phases that it is then painted in.</param>
/// <param name="Space">Its space.</param>
/// <param name="AbsoluteSpace">Its space if it is absolute: it escapes the clips inside its containing block.</param>
/// <param name="FixedSpace">The same if it is fixed.</param>
/// <param name="Area">The walk's area, in the coordinates of these spaces.</param>
internal readonly record struct Ancestry(
    Layer StackingContext, Layer Layer, PaintPhases Flow,
    PaintSpace Space, PaintSpace AbsoluteSpace, PaintSpace FixedSpace, SKRect Area)
{
    /// <summary>What its parent adds to its transform; null unless that has a perspective or preserves 3D.</summary>
    public Scene? Scene { get; init; }

    /// <summary>Where to look for children. A child's ink does not say where a scene takes it.</summary>
    public SKRect ChildArea => Scene is null ? Area : Areas.Everywhere;

    /// <summary>Goes into a layer, and within the clips that it puts on all its descendants.</summary>
    public Ancestry Inside(Layer layer, bool isStackingContext)
    {
        var inside =
            this with { StackingContext = isStackingContext ? layer : StackingContext, Layer = layer, Flow = layer.Flow };
        var effects = layer.Style.Effects;
        if (effects.ClipPath is { } clipPath && BoxClips.Path(clipPath, layer) is { } path)
            inside = inside.WithEachSpace(path, static (space, path) => space.Clipped(path));
        if (effects.Clip is { } clip && layer.Style.IsAbsolute)
            inside = inside.WithEachSpace(BoxClips.Rectangle(clip, layer.Bounds), static (space, rect) => space.Clipped(rect));
        if (FilterFunction.ReachOf(effects.Filters) is > 0 and var reach)
            inside = inside with { Area = SKRect.Inflate(Area, reach, reach) };

        layer.EffectSpace = inside.Space;
        StackingContext.IsIsolated |= effects.Blend != SKBlendMode.SrcOver;
        return inside;
    }

    public Ancestry ScrolledBy(SKPoint offset) => offset.IsEmpty
        ? this
        : this with { Space = Space.Transformed(SKMatrix.CreateTranslation(-offset.X, -offset.Y)), Area = Area.MovedBy(offset) };

    public Ancestry ContainedBy(BoxStyle style) => !style.ContainsAbsoluteBoxes
        ? this
        : this with { AbsoluteSpace = Space, FixedSpace = style.ContainsFixedBoxes ? Space : FixedSpace };

    /// <summary>Changes the space, and with it those that positioned boxes escape to.</summary>
    public Ancestry WithEachSpace<T>(T argument, Func<PaintSpace, T, PaintSpace> change)
    {
        var space = change(Space, argument);
        var absolute = AbsoluteSpace == Space ? space : change(AbsoluteSpace, argument);
        var fixedSpace = FixedSpace == AbsoluteSpace ? absolute : change(FixedSpace, argument);
        return this with { Space = space, AbsoluteSpace = absolute, FixedSpace = fixedSpace };
    }
}

/// <summary>What a box with a perspective, or one that preserves 3D, gives its children.</summary>
/// <param name="Matrix">What applies after a child's own transform.</param>
/// <param name="Context">The context that they join; without one, each is flattened into the box's plane.</param>
/// <param name="Area">The walk's area, in the coordinates that the matrix leads to.</param>
internal sealed record Scene(Matrix4x4 Matrix, RenderingContext3D? Context, SKRect Area);
