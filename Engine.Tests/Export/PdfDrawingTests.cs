using Galley.Engine.Rendering;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Holds what poppler draws from a PDF to what Skia draws from the same frame.</summary>
public class PdfDrawingTests
{
    private const int Side = 160, Cell = 8;

    private static readonly DocumentRenderer Renderer = new() { Fonts = PinnedFonts.Collection };

    [Theory]
    [InlineData("background: linear-gradient(30deg, red, yellow 40%, blue 40%, transparent)")]
    [InlineData("background: linear-gradient(red 50%, blue 50%)")]
    [InlineData("background: repeating-linear-gradient(45deg, red 0 20px, blue 40px)")]
    [InlineData("background: radial-gradient(60px 30px at 30% 40%, red, #00f8)")]
    [InlineData("background: repeating-radial-gradient(circle, red 10px, blue 40px)")]
    [InlineData("background: linear-gradient(red, blue) 0 0 / 8px 8px")]
    [InlineData("background: conic-gradient(from 20deg, red 25%, yellow 0, #00f8)")]
    [InlineData("background: red; mask-image: radial-gradient(black 30%, transparent); rotate: 20deg")]
    [InlineData("background: linear-gradient(red, yellow), linear-gradient(90deg, white, blue); background-blend-mode: multiply")]
    [InlineData("background: linear-gradient(red, blue) text; color: transparent; font-size: 60px")]
    [InlineData("box-shadow: 4px 6px 16px #0008; border-radius: 20px")]
    [InlineData("box-shadow: 0 0 20px blue; height: 8px; width: 8px")]
    [InlineData("box-shadow: inset 6px 4px 14px red")]
    [InlineData("border: 8px dashed green; border-radius: 30px; opacity: .5")]
    [InlineData("border: 9px solid; border-color: red blue #0f08 black; outline: 4px double gray")]
    [InlineData("font: bold italic 60px/1 'Noto Sans CJK JP'; text-shadow: 5px 5px red; color: #00f")]
    public void A_style_is_drawn_alike_and_without_pixels(string style) =>
        DrawAlike($"<div style=\"{style}\">本</div>").Source.Should().NotContain("/Subtype /Image");

    [Fact]
    public void An_svg_stays_vectors_and_its_text_has_a_subset()
    {
        var pdf = DrawAlike("""
            <svg width=120.5 height=100.5>
            <linearGradient id=g><stop stop-color=red /><stop offset=1 stop-color=blue /></linearGradient>
            <circle cx=50 cy=50 r=40 fill=url(#g) opacity=.7 /><path d='M0 90H120' stroke=black stroke-width=6 />
            <text x=10 y=20 font-size=9>label</text></svg>
            """);

        pdf.Source.Should().NotContain("/Subtype /Image");
        pdf.Bytes.Length.Should().BeLessThan(20_000);
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, SKColorType.Rgba8888, 128)]
    [InlineData(SKEncodedImageFormat.Png, SKColorType.Rgb888x, 255)]
    [InlineData(SKEncodedImageFormat.Png, SKColorType.Gray8, 255)]
    [InlineData(SKEncodedImageFormat.Jpeg, SKColorType.Gray8, 255)]
    [InlineData(SKEncodedImageFormat.Webp, SKColorType.Rgba8888, 128)]
    public void A_picture_is_drawn_alike(SKEncodedImageFormat format, SKColorType type, byte alpha)
    {
        using var bitmap = new SKBitmap(64, 48, type, alpha == 255 ? SKAlphaType.Opaque : SKAlphaType.Unpremul);
        bitmap.Erase(SKColors.Orange);
        bitmap.Erase(SKColors.Blue.WithAlpha(alpha), SKRectI.Create(40, 16));
        using var file = bitmap.Encode(format, 100);

        DrawAlike($"<div style='background: lime'><img src='{SampleImages.DataUrl(file.ToArray())}'></div>");
    }

    [Fact]
    public void Clips_nest_deeper_than_pdf_lets_saves_nest()
    {
        var box =
            "<div style='overflow: hidden; margin: 0 0 0 1px; width: auto; height: 200px; border-radius: 3px; background: {0}'>";
        var opening = string.Concat(Enumerable.Range(0, 40).Select(depth => box.Replace("{0}", depth % 2 == 0 ? "red" : "blue")));
        var closing = string.Concat(
            Enumerable.Repeat("<p style='height: 2px; margin: 0; position: relative; background: lime'></div>", 40));

        var pdf = DrawAlike($"<div style='overflow: hidden'>{opening.Replace("200px", "auto")}a{closing}</div>");

        var depth = 0;
        var deepest = 0;
        foreach (var line in pdf.Expanded.Split('\n'))
            deepest = Math.Max(deepest, depth += line switch { "q" => 1, "Q" => -1, _ => 0 });
        (depth, deepest).Should().Be((0, 27));
    }

    private static PdfFile DrawAlike(string body)
    {
        var html = $"<!doctype html><style>@page {{ size: {Side}px; margin: 0 }} body {{ margin: 24px }}"
            + $" div {{ width: 96px; height: 96px }}</style>{body}";
        var pdf = PdfFile.Of(html);
        using var printed = pdf.Render();
        using var drawn = SKBitmap.Decode(Renderer.ToPicture(html, Side, new() { Height = Side }));

        var cells = from y in Enumerable.Range(0, Side / Cell)
                    from x in Enumerable.Range(0, Side / Cell)
                    from shift in (int[])[0, 8, 16]
                    select Math.Abs(Mean(printed, x, y, shift) - Mean(drawn, x, y, shift));
        var differences = cells.ToList();
        differences.Average().Should().BeLessThan(4);
        differences.Max().Should().BeLessThan(60);
        return pdf;
    }

    private static double Mean(SKBitmap picture, int x, int y, int shift) => Enumerable.Range(0, Cell * Cell)
        .Average(index => ((uint)picture.GetPixel((x * Cell) + (index % Cell), (y * Cell) + (index / Cell)) >> shift) & 255);
}
