using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Draws small documents in the pinned fonts.</summary>
internal static class Painted
{
    public const int Size = 100;

    public static TextFrame Frame(string html, HtmlOptions? options = null) =>
        new TextLayouter(AttributedString.FromHtml(html, options), PinnedFonts.Collection).Layout(Size);

    /// <summary>The pixels of a square on white, row by row.</summary>
    public static SKColor[] Pixels(Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap(Size, Size);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        draw(canvas);
        return bitmap.Pixels;
    }

    public static SKColor[] Pixels(string html) => Pixels(Frame(html).Draw);

    public static SKColor At(this SKColor[] pixels, int x, int y) => pixels[(y * Size) + x];

    /// <summary>The rectangle around the pixels of one colour.</summary>
    public static SKRectI BoundsOf(this SKColor[] pixels, SKColor color) => Enumerable.Range(0, pixels.Length)
        .Where(index => pixels[index] == color)
        .Select(index => SKRectI.Create(index % Size, index / Size, 1, 1))
        .DefaultIfEmpty()
        .Aggregate(SKRectI.Union);
}
