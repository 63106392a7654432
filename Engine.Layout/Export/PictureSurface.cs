using System.Buffers;
using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The surface of a picture file. It fills large, smooth, opaque linear gradients itself.</summary>
/// <remarks>
/// SkiaSharp's Skia shades with the oldest vector instructions, and would spend as long on the ground of a social card as on all
/// the rest. The colours here are the same to within one step of 255.
/// </remarks>
internal sealed class PictureSurface(SKCanvas canvas) : SkiaSurface(canvas)
{
    private const int LeastPixels = 20_000, StripPixels = 32_000;

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false)
    {
        if (picture is not ShadedPicture gradient)
            base.Draw(picture, bounds, isPixelated);
        else if (gradient.Shade(bounds) is { } shading)
            Fill(bounds, shading);
    }

    public override unsafe void Fill(SKRect rect, Shading shading)
    {
        var matrix = Matrix;
        var area = SKRectI.Intersect(SKRectI.Round(matrix.MapRect(SKRect.Intersect(rect, ClipBounds))), Canvas.DeviceClipBounds);
        if (shading is not LinearShading linear || (long)area.Width * area.Height < LeastPixels || !IsPlain(linear, matrix))
        {
            base.Fill(rect, shading);
            return;
        }

        // The place along the gradient is a linear function of a pixel's middle.
        var start = matrix.MapPoint(linear.Start);
        var axis = matrix.MapPoint(linear.End) - start;
        var (perX, perY) = (axis.X / (double)axis.LengthSquared, axis.Y / (double)axis.LengthSquared);
        var rows = Math.Max(1, StripPixels / area.Width);
        var strip = ArrayPool<int>.Shared.Rent((rows * area.Width) + Vector<int>.Count);
        using var saved = Save();
        Canvas.ResetMatrix();
        fixed (int* pixels = strip)
        {
            for (var top = area.Top; top < area.Bottom; top += rows)
            {
                var info = new SKImageInfo(
                    area.Width, Math.Min(rows, area.Bottom - top), SKImageInfo.PlatformColorType, SKAlphaType.Opaque);
                for (var row = 0; row < info.Height; row++)
                {
                    var place = ((area.Left + 0.5 - start.X) * perX) + ((top + row + 0.5 - start.Y) * perY);
                    FillRow(strip.AsSpan(row * area.Width), area.Width, linear, place, perX);
                }

                using var image = SKImage.FromPixels(info, (nint)pixels, info.RowBytes);
                Canvas.DrawImage(image, area.Left, top, SKSamplingOptions.Default);
            }
        }

        ArrayPool<int>.Shared.Return(strip);
    }

    /// <summary>Stops less than a pixel apart make an edge, whose pixels must fall as Skia's do.</summary>
    private static bool IsPlain(LinearShading linear, SKMatrix matrix) =>
        linear is { Repeats: false, Matrix.IsIdentity: true, Offsets: [0, .., 1] }
        && matrix is { SkewX: 0, SkewY: 0, Persp0: 0, Persp1: 0, Persp2: 1, ScaleX: > 0 } && matrix.ScaleX == matrix.ScaleY
        && Array.TrueForAll(linear.Colors, color => color.Alpha == byte.MaxValue)
        && SKPoint.Distance(linear.Start, linear.End) * matrix.ScaleX is var length and < 1e6f
        && linear.Offsets.Zip(linear.Offsets.Skip(1)).All(pair => (pair.Second - pair.First) * length >= 1);

    /// <summary>Fills a row stretch by stretch, each between two stops. It may spoil a vector's length after the row.</summary>
    private static void FillRow(Span<int> row, int width, LinearShading linear, double first, double step)
    {
        var (offsets, colors) = (linear.Offsets, linear.Colors);
        for (var x = 0; x < width;)
        {
            var place = first + (x * step);
            var next = ((ReadOnlySpan<float>)offsets).FirstIndex(place, static (offset, at) => offset > at);
            var edge = step > 0 && next < offsets.Length ? offsets[next] : step < 0 && next > 0 ? offsets[next - 1] : float.NaN;
            var count = float.IsNaN(edge) ? width - x : (int)Math.Clamp(Math.Ceiling((edge - place) / step), 1, width - x);
            var (from, to) = (Math.Max(0, next - 1), Math.Min(next, offsets.Length - 1));
            var length = from == to ? double.PositiveInfinity : offsets[to] - offsets[from];
            FillStretch(
                row[x..], count, colors[from], colors[to], (float)((place - offsets[from]) / length), (float)(step / length));
            x += count;
        }
    }

    private static void FillStretch(Span<int> pixels, int count, SKColor from, SKColor to, float first, float step)
    {
        var redShift = SKImageInfo.PlatformColorRedShift;
        var blueShift = SKImageInfo.PlatformColorBlueShift;
        var opaque = new Vector<int>(unchecked((int)0xFF000000));
        for (var x = 0; x < count; x += Vector<int>.Count)
        {
            var share = new Vector<float>(first) + ((Vector<float>.Indices + new Vector<float>(x)) * step);
            var mixed = (Mix(from.Red, to.Red, share) << redShift) | (Mix(from.Green, to.Green, share) << 8)
                | (Mix(from.Blue, to.Blue, share) << blueShift);
            (mixed | opaque).CopyTo(pixels[x..]);
        }

        static Vector<int> Mix(byte from, byte to, Vector<float> share) =>
            Vector.ConvertToInt32Native(new Vector<float>(from + 0.5f) + (share * (to - from)));
    }
}
