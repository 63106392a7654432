using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Writes shapes with PDF's path operators.</summary>
internal static class PathSyntax
{
    /// <summary>How far along its tangent the control point of a quarter circle lies.</summary>
    private const float Kappa = 0.55228475f;

    extension(PdfBuffer output)
    {
        public void WritePath(SKRect rect) => output.Write($"{rect.Left} {rect.Top} {rect.Width} {rect.Height} re\n");

        public void WritePath(in RoundedBox shape)
        {
            if (!shape.IsRounded)
            {
                output.WritePath(shape.Rect);
                return;
            }

            var box = shape.Constrained();
            var rect = box.Rect;
            output.Write($"{rect.Left + box.TopLeft.X} {rect.Top} m\n");
            WriteCorner(output, new(rect.Right, rect.Top), new(-box.TopRight.X, 0), new(0, box.TopRight.Y));
            WriteCorner(output, new(rect.Right, rect.Bottom), new(0, -box.BottomRight.Y), new(-box.BottomRight.X, 0));
            WriteCorner(output, new(rect.Left, rect.Bottom), new(box.BottomLeft.X, 0), new(0, -box.BottomLeft.Y));
            WriteCorner(output, new(rect.Left, rect.Top), new(0, box.TopLeft.Y), new(box.TopLeft.X, 0));
            output.Write("h\n"u8);
        }

        public void WritePath(SKPath path)
        {
            using var verbs = path.CreateRawIterator();
            Span<SKPoint> points = stackalloc SKPoint[4];
            for (SKPathVerb verb; (verb = verbs.Next(points)) != SKPathVerb.Done;)
            {
                _ = verb switch
                {
                    SKPathVerb.Move => output.Write($"{points[0]} m\n"),
                    SKPathVerb.Line => output.Write($"{points[1]} l\n"),
                    SKPathVerb.Quad => WriteConic(output, points, weight: 1),
                    SKPathVerb.Conic => WriteConic(output, points, verbs.ConicWeight()),
                    SKPathVerb.Cubic => output.Write($"{points[1]} {points[2]} {points[3]} c\n"),
                    _ => output.Write($"h\n"),
                };
            }
        }
    }

    /// <summary>The side up to a corner and the curve round it, whose ends are given from the corner.</summary>
    private static void WriteCorner(PdfBuffer output, SKPoint corner, SKPoint from, SKPoint to)
    {
        output.Write($"{corner + from} l\n");
        if (!from.IsEmpty)
            output.Write($"{Between(corner + from, corner, Kappa)} {Between(corner + to, corner, Kappa)} {corner + to} c\n");
    }

    /// <summary>The cubic that meets a conic at its middle, which is exact for a weight of one.</summary>
    private static PdfBuffer WriteConic(PdfBuffer output, ReadOnlySpan<SKPoint> points, float weight)
    {
        var share = 4 * weight / (3 * (1 + weight));
        return output.Write($"{Between(points[0], points[1], share)} {Between(points[2], points[1], share)} {points[2]} c\n");
    }

    private static SKPoint Between(SKPoint from, SKPoint to, float share) =>
        new(float.Lerp(from.X, to.X, share), float.Lerp(from.Y, to.Y, share));
}
