using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints a blurred box, less a hole, without blurring any pixels.</summary>
/// <remarks>
/// A blurred rectangle is the product of a curve along x and one along y. A rounded box is a stack of thin rectangles, so
/// each row of its shadow is a weighted sum of a few curves.
/// </remarks>
internal sealed class ShadowRows : PixelRows
{
    /// <summary>In standard deviations.</summary>
    private const float Reach = 3;

    /// <summary>A corner that would need more slabs has so little blur that Skia is as quick.</summary>
    private const int MostSlabsInCorner = 24;

    private const float LeastWeight = 1 / 2048f;

    private readonly List<Slab> _slabs = [];
    private readonly uint[] _table = new uint[256];
    private readonly SKRectI _area;
    private readonly float _sigma;
    private readonly float[] _sum;

    private ShadowRows(SKRectI area, float sigma, SKColor color)
    {
        _area = area;
        _sigma = sigma;
        _sum = new float[area.Width + Vector<float>.Count];
        for (var coverage = 0; coverage < _table.Length; coverage++)
            _table[coverage] = Pack(Channels(color) with { W = color.Alpha * coverage / 255f });
    }

    /// <summary>False, with nothing drawn, where Skia should do it.</summary>
    public static bool TryFill(SKCanvas canvas, RoundedBox shape, RoundedBox hole, SKColor color, float sigma)
    {
        var matrix = canvas.TotalMatrix;
        var radius = Math.Max(LargestRadius(shape), LargestRadius(hole));

        // Skia blurs one corner and stretches it, if the box is large enough to have flat sides and has no hole.
        var isStretched = hole.IsEmpty && Math.Min(shape.Rect.Width, shape.Rect.Height) > 2 * (radius + (Reach * sigma) + 2);
        if (isStretched || radius > MostSlabsInCorner * sigma || matrix is not { SkewX: 0, ScaleX: > 0 and var scale }
            || matrix.ScaleY != scale || sigma * scale < 0.5f || !Suit(canvas))
        {
            return false;
        }

        var ink = matrix.MapRect(SKRect.Inflate(shape.Rect, Reach * sigma, Reach * sigma));
        var area = SKRectI.Ceiling(SKRect.Intersect(ink, canvas.DeviceClipBounds), outwards: true);
        if (area is not { Width: > 0, Height: > 0 })
            return true;
        var rows = new ShadowRows(area, sigma * scale, color);
        rows.Add(shape.Constrained(), matrix, sign: 1);
        if (!hole.IsEmpty)
            rows.Add(hole.Constrained(), matrix, sign: -1);
        rows.Draw(canvas, area, isOpaque: false);
        return true;
    }

    protected override void Fill(Span<uint> row, int left, int y)
    {
        Array.Fill(_sum, 0.5f);
        foreach (var slab in _slabs)
        {
            var weight = slab.Sign * Covered(slab.Top, slab.Bottom, y);
            for (var at = 0; Math.Abs(weight) >= LeastWeight && at < row.Length; at += Vector<float>.Count)
                (new Vector<float>(_sum, at) + (new Vector<float>(slab.Curve, at) * (255 * weight))).CopyTo(_sum, at);
        }

        for (var at = 0; at < row.Length; at += Vector<float>.Count)
            LookUp(row, at, new(_sum, at), _table);
    }

    private static float LargestRadius(in RoundedBox box) =>
        Math.Max(Math.Max(box.TopLeft.Y, box.TopRight.Y), Math.Max(box.BottomLeft.Y, box.BottomRight.Y));

    /// <summary>How far a corner's arc lies inside the box's side, at some distance from its top or bottom.</summary>
    private static float Indent(SKPoint radius, float depth) =>
        depth >= radius.Y ? 0 : radius.X * (1 - MathF.Sqrt(1 - MathF.Pow(1 - (depth / radius.Y), 2)));

    /// <summary>The normal distribution's integral, to within 0.0004, as the logistic function of a cubic.</summary>
    private static float Integral(float deviations) => Math.Abs(deviations) > Reach + 1
        ? Math.Max(0, Math.Sign(deviations))
        : 1 / (1 + MathF.Exp(-deviations * (1.5976f + (0.070566f * deviations * deviations))));

    /// <summary>Cuts a box into slabs that are thinner than the blur where it curves.</summary>
    private void Add(RoundedBox box, SKMatrix matrix, float sign)
    {
        var rect = box.Rect;
        var topCurve = Math.Min(rect.Height, Math.Max(box.TopLeft.Y, box.TopRight.Y));
        var bottomCurve = Math.Min(rect.Height - topCurve, Math.Max(box.BottomLeft.Y, box.BottomRight.Y));
        AddSlabs(rect.Top, topCurve, isCurved: true);
        AddSlabs(rect.Top + topCurve, rect.Height - topCurve - bottomCurve, isCurved: false);
        AddSlabs(rect.Bottom - bottomCurve, bottomCurve, isCurved: true);

        void AddSlabs(float top, float height, bool isCurved)
        {
            var count = height <= 0 ? 0 : isCurved ? 1 + MathF.Ceiling(height * matrix.ScaleY / _sigma) : 1;
            for (var index = 0; index < count; index++)
            {
                var slab = SKRect.Create(rect.Left, top + (height * index / count), rect.Width, height / count);
                slab.Left += Indent(box.TopLeft, slab.MidY - rect.Top) + Indent(box.BottomLeft, rect.Bottom - slab.MidY);
                slab.Right -= Indent(box.TopRight, slab.MidY - rect.Top) + Indent(box.BottomRight, rect.Bottom - slab.MidY);
                slab = matrix.MapRect(slab);
                var curve = new float[_sum.Length];
                for (var x = 0; x < _area.Width; x++)
                    curve[x] = Covered(slab.Left, slab.Right, _area.Left + x);
                _slabs.Add(new(slab.Top, slab.Bottom, curve, sign));
            }
        }
    }

    /// <summary>How much of the blur around a pixel's centre lies between two places.</summary>
    private float Covered(float from, float to, int pixel) =>
        Integral((pixel + 0.5f - from) / _sigma) - Integral((pixel + 0.5f - to) / _sigma);

    private readonly record struct Slab(float Top, float Bottom, float[] Curve, float Sign);
}
