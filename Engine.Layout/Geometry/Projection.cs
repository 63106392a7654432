using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>How a flat box looks once a 3D matrix has placed it. Points are rows, as in <see cref="Matrix4x4"/>.</summary>
internal static class Projection
{
    /// <summary>What is nearer to the eye than this share of the perspective's distance is cut off.</summary>
    private const float NearestW = 1 / 16384f;

    extension(Matrix4x4 matrix)
    {
        /// <summary>What it does to the plane z = 0, seen from the front.</summary>
        public SKMatrix Flattened => new(
            matrix.M11, matrix.M21, matrix.M41, matrix.M12, matrix.M22, matrix.M42, matrix.M14, matrix.M24, matrix.M44);

        /// <summary>Whether it shows a box's back (CSS Transforms 2, section 10).</summary>
        public bool ShowsBack => Matrix4x4.Invert(matrix, out var inverse) && inverse.M33 < 0;
    }

    extension(SKMatrix matrix)
    {
        public bool HasPerspective => matrix is not { Persp0: 0, Persp1: 0, Persp2: 1 };

        public bool IsTranslation => matrix is { ScaleX: 1, ScaleY: 1, SkewX: 0, SkewY: 0, HasPerspective: false };

        /// <summary>Whether the sides of a rectangle stay horizontal and vertical.</summary>
        public bool KeepsAxes => matrix is { HasPerspective: false } and ({ SkewX: 0, SkewY: 0 } or { ScaleX: 0, ScaleY: 0 });
    }

    /// <summary>The polygon that a rectangle becomes, less any part that is behind the eye.</summary>
    public static List<SKPoint> Project(SKRect rect, SKMatrix matrix)
    {
        List<SKPoint> corners =
            [rect.Location, new(rect.Right, rect.Top), new(rect.Right, rect.Bottom), new(rect.Left, rect.Bottom)];
        return Cut(corners, point => W(point) - NearestW).ConvertAll(point =>
        {
            var w = Math.Max(NearestW, W(point));
            return new SKPoint(
                (float)((((double)matrix.ScaleX * point.X) + ((double)matrix.SkewX * point.Y) + matrix.TransX) / w),
                (float)((((double)matrix.SkewY * point.X) + ((double)matrix.ScaleY * point.Y) + matrix.TransY) / w));
        });

        double W(SKPoint point) => ((double)matrix.Persp0 * point.X) + ((double)matrix.Persp1 * point.Y) + matrix.Persp2;
    }

    /// <summary>The part of a convex polygon where a linear function is not negative.</summary>
    public static List<SKPoint> Cut(List<SKPoint> polygon, Func<SKPoint, double> side)
    {
        var kept = new List<SKPoint>(polygon.Count + 1);
        for (var index = 0; index < polygon.Count; index++)
        {
            var from = polygon[index];
            var to = polygon[(index + 1) % polygon.Count];
            var atFrom = side(from);
            var atTo = side(to);
            if (atFrom >= 0)
                kept.Add(from);
            if (atFrom * atTo >= 0)
                continue;
            var share = atFrom / (atFrom - atTo);
            kept.Add(new((float)double.Lerp(from.X, to.X, share), (float)double.Lerp(from.Y, to.Y, share)));
        }

        return kept;
    }

    /// <summary>The part of a convex polygon inside a rectangle.</summary>
    public static List<SKPoint> Cut(List<SKPoint> polygon, SKRect rect)
    {
        polygon = Cut(Cut(polygon, point => (double)point.X - rect.Left), point => (double)rect.Right - point.X);
        return Cut(Cut(polygon, point => (double)point.Y - rect.Top), point => (double)rect.Bottom - point.Y);
    }
}
