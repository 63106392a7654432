using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A block or an inline box that is painted apart from the flow that it is in, as positioned boxes are.</summary>
internal sealed class Layer(BoxStyle style, PlacedFragment fragment)
{
    private List<Layer>? _children;

    public BoxStyle Style { get; } = style;

    /// <summary>Its box, or the paragraph of an inline box.</summary>
    public PlacedFragment Fragment { get; } = fragment;

    public int ZIndex { get; init; }

    /// <summary>
    /// Its border box. For an inline box it is the rectangle around all its lines, and is known only for an effect.
    /// </summary>
    public SKRect Bounds { get; init; }

    /// <summary>All that it may paint on.</summary>
    public SKRect Ink { get; init; }

    /// <summary>Whether a layer in it blends, and so must not see what lies behind this one.</summary>
    public bool IsIsolated { get; set; }

    /// <summary>Whether it is painted as a group.</summary>
    public bool HasEffects => IsIsolated || Style.HasEffects;

    /// <summary>The 3D rendering context that it stands for, in which case it has no content of its own.</summary>
    public RenderingContext3D? Context3D { get; set; }

    /// <summary>
    /// Where its effects apply. That is outside any clip that a positioned box in it escapes, but in its own coordinates.
    /// </summary>
    public PaintSpace EffectSpace { get; set; } = PaintSpace.Frame;

    /// <summary>Its own background and border, which lie behind all its children.</summary>
    public PaintStep? Background { get; set; }

    public PaintPhases Flow { get; } = new();

    /// <summary>The layers of which it is the stacking context, from the back to the front.</summary>
    public IReadOnlyList<Layer> SortChildren() => _children switch
    {
        null => [],
        _ when _children.TrueForAll(static child => child.ZIndex == 0) => _children,
        _ => [.. _children.OrderBy(static child => child.ZIndex)],
    };

    /// <summary>Takes a child, in tree order.</summary>
    public void Add(Layer child) => (_children ??= []).Add(child);

    /// <summary>Widens its <see cref="EffectSpace"/> to take in that of a finished child.</summary>
    public void Enclose(Layer child) => EffectSpace = PaintSpace.Shared(EffectSpace, child.EffectSpace);
}
