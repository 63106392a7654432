using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A blurred box as a pile of faint, sharp ones, whose edges follow the contours of the blur.</summary>
/// <remarks>PDF has no blur. A picture of one is slow to make, large, and coarse in print; these are a few short paths.</remarks>
internal readonly struct ShadowLayers
{
    /// <summary>A reader that blends in eight bits rounds a fainter layer badly, and a stronger one shows as a band.</summary>
    private const double FaintestLayer = 3 / 255.0;

    private const int MaxLayers = 40;

    /// <summary>Layers cannot add up to a wholly opaque colour, so the last one, if it is needed, is opaque itself.</summary>
    private const double Darkest = 0.99;

    private readonly double _alpha;
    private readonly float _sigma;
    private readonly int _count;

    public ShadowLayers(byte alpha, float sigma)
    {
        _alpha = alpha / 255.0;
        _sigma = sigma;

        // The blur is four deviations wide, and contours closer than half a pixel cannot be told apart.
        _count = (int)Math.Clamp(Math.Min(Math.Round(_alpha / FaintestLayer), Math.Ceiling(8 * sigma)), 1, MaxLayers);
    }

    /// <summary>The layers, from the widest to the narrowest.</summary>
    /// <param name="box">The shape that is blurred.</param>
    /// <param name="isHole">Whether the shadow lies outside it, so that each layer's shape is one to leave out.</param>
    public IEnumerable<(RoundedBox Shape, double Alpha)> Around(RoundedBox box, bool isHole)
    {
        var step = _alpha / _count;
        for (var index = 0; index < _count; index++)
        {
            var level = (index + 0.5) / _count;
            var shape = Contour(box, isHole ? 1 - level : level);
            if (shape.IsEmpty && !isHole)
                yield break;
            var alpha = step / (1 - (index * step));
            yield return (shape, alpha > Darkest ? 1 : alpha);
        }
    }

    /// <summary>The normal distribution's integral, to within 0.0002.</summary>
    private static double Phi(double z) => 1 / (1 + Math.Exp(-z * (1.5976 + (0.070566 * z * z))));

    /// <summary>The line along which the blurred box has a share of its full strength.</summary>
    private RoundedBox Contour(in RoundedBox box, double level)
    {
        var (width, height) = (box.Rect.Width / 2, box.Rect.Height / 2);
        var x = Reach(width, level / Strength(0, height)) - width;
        var y = Reach(height, level / Strength(0, width)) - height;
        var sigma = _sigma;
        return new RoundedBox(
            SKRect.Inflate(box.Rect, x, y),
            Round(box.TopLeft), Round(box.TopRight), Round(box.BottomRight), Round(box.BottomLeft));

        SKPoint Round(SKPoint corner) => new(Radius(corner.X, x), Radius(corner.Y, y));

        // A blur rounds even a sharp corner. The factors fit the exact contours where they cross the diagonal.
        float Radius(float radius, float growth) =>
            float.Hypot(Math.Max(0, radius + growth), Math.Max(sigma / 2, (1.8f * sigma) + (0.5f * growth)));
    }

    /// <summary>The strength, at a distance from its middle, of a blurred strip.</summary>
    private double Strength(double distance, double halfWidth) =>
        Phi((halfWidth - distance) / _sigma) - Phi((-halfWidth - distance) / _sigma);

    /// <summary>The distance from its middle at which a blurred strip has a strength; 0 if it is nowhere as strong.</summary>
    private float Reach(float halfWidth, double strength)
    {
        if (!(Strength(0, halfWidth) > strength))
            return 0;
        double near = Math.Max(0, halfWidth - (4 * _sigma)), far = halfWidth + (4 * _sigma);
        for (var halving = 0; halving < 11; halving++)
        {
            var middle = (near + far) / 2;
            (Strength(middle, halfWidth) > strength ? ref near : ref far) = middle;
        }

        return (float)((near + far) / 2);
    }
}
