using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A block or an inline box that is painted apart from the flow that it is in, as positioned boxes are.</summary>
internal sealed class Layer(BoxStyle style, PlacedFragment fragment, PaintSpace space)
{
    private List<Layer>? _children;

    public BoxStyle Style { get; } = style;

    /// <summary>Its box, or the paragraph of an inline box.</summary>
    public PlacedFragment Fragment { get; } = fragment;

    public int ZIndex { get; init; }

    /// <summary>All that it may paint on.</summary>
    public SKRect Ink { get; init; }

    /// <summary>
    /// Where its effects apply. That is outside any clip that a positioned box in it escapes, but in its own coordinates.
    /// </summary>
    public PaintSpace EffectSpace { get; private set; } = space;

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
