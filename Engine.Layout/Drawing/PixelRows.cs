using System.Buffers;
using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Paint that is worked out here, row by row, and copied to a canvas. Skia's own shaders and blurs take ten times as long.
/// </summary>
internal abstract class PixelRows
{
    /// <summary>A strip of this many pixels stays in the processor's cache.</summary>
    private const int StripPixels = 32 * 1024;

    /// <summary>Whether a canvas draws into memory at once, and keeps rectangles upright.</summary>
    public static bool Suit(SKCanvas canvas) => canvas is { Surface: not null, Context: null, TotalMatrix.KeepsAxes: true };

    /// <summary>Paints a rectangle of the device's pixels, within the clip.</summary>
    protected unsafe void Draw(SKCanvas canvas, SKRectI area, bool isOpaque)
    {
        var rows = Math.Clamp(StripPixels / area.Width, 1, area.Height);
        var pixels = ArrayPool<uint>.Shared.Rent(rows * area.Width);
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.ResetMatrix();
        for (var top = area.Top; top < area.Bottom; top += rows)
        {
            var height = Math.Min(rows, area.Bottom - top);
            for (var row = 0; row < height; row++)
                Fill(pixels.AsSpan(row * area.Width, area.Width), area.Left, top + row);
            var info = new SKImageInfo(
                area.Width, height, SKImageInfo.PlatformColorType, isOpaque ? SKAlphaType.Opaque : SKAlphaType.Premul);
            fixed (uint* start = pixels)
            {
                using var strip = SKImage.FromPixels(info, (nint)start);
                canvas.DrawImage(strip, area.Left, top, default(SKSamplingOptions));
            }
        }

        ArrayPool<uint>.Shared.Return(pixels);
    }

    /// <summary>Works out one row, whose first pixel is at a place on the device.</summary>
    protected abstract void Fill(Span<uint> row, int left, int y);

    /// <summary>A pixel, from red, green, blue and alpha that run to 255 and are not premultiplied.</summary>
    protected static uint Pack(Vector4 color)
    {
        var scaled = ((color * (color.W / 255)) with { W = color.W }) + new Vector4(0.5f);
        var isBgra = SKImageInfo.PlatformColorType == SKColorType.Bgra8888;
        return (uint)(isBgra ? scaled.Z : scaled.X) | ((uint)scaled.Y << 8) | ((uint)(isBgra ? scaled.X : scaled.Z) << 16)
            | ((uint)scaled.W << 24);
    }

    protected static Vector4 Channels(SKColor color) => new(color.Red, color.Green, color.Blue, color.Alpha);

    /// <summary>Gives some pixels of a row the entries of a table. Pixels past the row's end are left out.</summary>
    protected static void LookUp(Span<uint> row, int start, Vector<float> places, uint[] table)
    {
        Span<int> indices = stackalloc int[Vector<int>.Count];
        Vector.Min(Vector.Max(Vector.ConvertToInt32(places), Vector<int>.Zero), new(table.Length - 1)).CopyTo(indices);
        var pixels = row.Slice(start, Math.Min(indices.Length, row.Length - start));
        for (var index = 0; index < pixels.Length; index++)
            pixels[index] = table[indices[index]];
    }
}
