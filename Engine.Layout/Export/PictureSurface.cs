using System.Buffers;
using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// The surface of a picture file. It takes over the two things on which Skia spends most: large gradients and images.
/// </summary>
/// <remarks>
/// The colours are Skia's to within one step of 255. Shapes are not drawn in bands, since a curve's soft edge changes where a
/// clip cuts it; they and the text take little of the time.
/// </remarks>
internal sealed class PictureSurface(SKCanvas canvas, bool usesAllCores) : SkiaSurface(canvas)
{
    private const int LeastShadedPixels = 20_000, StripPixels = 32_000;
    private const int LeastScaledPixels = 100_000, MostScaledPixels = 8_000_000;

    private bool IsUpright => Matrix is { SkewX: 0, SkewY: 0, Persp0: 0, Persp1: 0, Persp2: 1, ScaleX: > 0 } matrix
        && matrix.ScaleX == matrix.ScaleY;

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false)
    {
        if (picture is ShadedPicture gradient)
        {
            if (gradient.Shade(bounds) is { } shading)
                Fill(bounds, shading);
        }
        else if (isPixelated || picture is not RasterPicture raster || !TryScaleInBands(raster, bounds))
        {
            base.Draw(picture, bounds, isPixelated);
        }
    }

    /// <remarks>SkiaSharp's Skia shades with the oldest vector instructions, and takes ten times as long.</remarks>
    public override unsafe void Fill(SKRect rect, Shading shading)
    {
        var matrix = Matrix;
        var area = PixelsOf(rect);
        if (shading is not LinearShading linear || (long)area.Width * area.Height < LeastShadedPixels || !IsPlain(linear))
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

    private SKRectI PixelsOf(SKRect rect) =>
        SKRectI.Intersect(SKRectI.Round(Matrix.MapRect(SKRect.Intersect(rect, ClipBounds))), Canvas.DeviceClipBounds);

    /// <summary>
    /// Resamples an image on all cores, and then copies the result through the clip. One core uses the same bands.
    /// </summary>
    private bool TryScaleInBands(RasterPicture picture, SKRect bounds)
    {
        const int Count = 4;
        var matrix = Matrix;
        var area = PixelsOf(bounds);
        if (!IsUpright || (long)area.Width * area.Height is < LeastScaledPixels or > MostScaledPixels || area.Height < Count
            || matrix.MapRect(bounds).Size == picture.File.Size)
        {
            return false;
        }

        using var scaled = new SKBitmap();
        if (!scaled.TryAllocPixels(new(area.Width, area.Height)))
            return false;
        using var pixels = scaled.PeekPixels();
        Bands.Run(Count, usesAllCores, index =>
        {
            using var band = SKSurface.Create(pixels);
            band.Canvas.ClipRect(new(0, area.Height * index / Count, area.Width, area.Height * (index + 1) / Count));
            band.Canvas.Clear();
            band.Canvas.SetMatrix(matrix.PostConcat(SKMatrix.CreateTranslation(-area.Left, -area.Top)));
            picture.Draw(band.Canvas, bounds);
        });

        using var saved = Save();
        using var image = SKImage.FromPixels(pixels);
        Canvas.ResetMatrix();
        Canvas.DrawImage(image, area.Left, area.Top, SKSamplingOptions.Default);
        return true;
    }

    /// <summary>Stops less than a pixel apart make an edge, whose pixels must fall as Skia's do.</summary>
    private bool IsPlain(LinearShading linear) =>
        linear is { Repeats: false, Matrix.IsIdentity: true, Offsets: [0, .., 1] } && IsUpright
        && Array.TrueForAll(linear.Colors, color => color.Alpha == byte.MaxValue)
        && SKPoint.Distance(linear.Start, linear.End) * Matrix.ScaleX is var length and < 1e6f
        && linear.Offsets.Zip(linear.Offsets.Skip(1)).All(pair => (pair.Second - pair.First) * length >= 1);

    /// <summary>Fills a row stretch by stretch, each between two stops. It may spoil a vector's length after the row.</summary>
    private static void FillRow(Span<int> row, int width, LinearShading linear, double first, double step)
    {
        var offsets = linear.Offsets;
        var colors = linear.Colors;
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
