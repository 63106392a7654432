using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>A canvas over a bare bitmap has no surface, so there Skia does the work that the rows do elsewhere.</summary>
public sealed class PixelRowsTests
{
    [Theory]
    [InlineData("background: linear-gradient(135deg, #0f172a, #4338ca)", 2)]
    [InlineData("background: linear-gradient(red 30px, #00f8 0, lime)", 2)]
    [InlineData("background: repeating-linear-gradient(to left, red, blue, red 40px)", 4)]
    [InlineData("background: radial-gradient(60px 40px at 20% 70%, red 10px, #0000, blue)", 4)]
    [InlineData("margin: 30px; height: 40px; border-radius: 16px; box-shadow: 0 8px 24px #000", 12)]
    [InlineData("border-radius: 30px 5px; box-shadow: inset 3px 5px 12px 2px red", 12)]
    public void They_look_like_the_work_of_skia(string style, int tolerance)
    {
        var frame = Painted.Frame($"<div style='height: 100px; {style}'></div>");
        using var bitmap = new SKBitmap(Painted.Size, Painted.Size);
        using var surface = SKSurface.Create(bitmap.PeekPixels());
        surface.Canvas.Clear(SKColors.White);

        frame.Draw(surface.Canvas);

        bitmap.Pixels.Zip(Painted.Pixels(frame.Draw))
            .Max(pair => Math.Abs(pair.First.Red - pair.Second.Red) + Math.Abs(pair.First.Green - pair.Second.Green))
            .Should().BeLessThanOrEqualTo(2 * tolerance);
    }
}
