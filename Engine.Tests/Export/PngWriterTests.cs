using System.IO.Compression;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class PngWriterTests
{
    [Theory]
    [InlineData(1, 1, SKColorType.Bgra8888, SKAlphaType.Opaque)]
    [InlineData(7, 3, SKColorType.Rgba8888, SKAlphaType.Opaque)]
    [InlineData(1001, 903, SKColorType.Bgra8888, SKAlphaType.Opaque)]
    [InlineData(333, 401, SKColorType.Bgra8888, SKAlphaType.Premul)]
    [InlineData(150_001, 1, SKColorType.Rgba8888, SKAlphaType.Opaque)]
    public void A_file_has_the_pixels_that_skia_would_write_and_a_true_checksum(
        int width, int height, SKColorType type, SKAlphaType alpha)
    {
        using var bitmap = new SKBitmap(width, height, type, alpha);
        var samples = bitmap.GetPixelSpan();
        new Random(width).NextBytes(samples);
        samples[..(samples.Length / 3)].Fill(byte.MaxValue);
        for (var at = 3; at < samples.Length; at += 4)
            samples[at] = alpha == SKAlphaType.Opaque ? byte.MaxValue : samples[(at - 3)..(at + 1)].ToArray().Max();
        using var pixels = bitmap.PeekPixels();

        var file = PngWriter.Encode(pixels, usesAllCores: true, default);

        using var skias = pixels.Encode(SKPngEncoderOptions.Default);
        using SKBitmap expected = SKBitmap.Decode(skias), read = SKBitmap.Decode(file);
        read.GetPixelSpan().SequenceEqual(expected.GetPixelSpan()).Should().BeTrue();
        file.AsSpan().SequenceEqual(PngWriter.Encode(pixels, usesAllCores: false, default)).Should().BeTrue();
        using var rows = new ZLibStream(new MemoryStream(file[41..]), CompressionMode.Decompress);
        rows.Invoking(stream => stream.CopyTo(Stream.Null)).Should().NotThrow();
    }

    [Theory]
    [InlineData("showcase.html")]
    [InlineData("backgrounds.html")]
    [InlineData("paragraphs.html")]
    public void A_page_is_no_larger_than_from_skia(string name)
    {
        var file = Frame(File.ReadAllText(Repository.Fixture(name))).ToPicture();

        using var picture = SKBitmap.Decode(file);
        using var pixels = picture.PeekPixels();
        using var skias = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 3))!;
        file.Length.Should().BeLessThanOrEqualTo((int)skias.Size);
    }

    [Theory]
    [InlineData("135deg, #0f172a, #4338ca", 1)]
    [InlineData("to left, red 20%, lime 30%, blue 90%", 1.5f)]
    [InlineData("to top, black, white", 2)]
    [InlineData("290deg, red -50%, yellow, blue 150%", 1)]
    [InlineData("45deg, red 50%, blue 50%", 1)]
    public void A_large_gradient_has_the_colours_that_a_canvas_gives_it(string stops, float scale) =>
        DrawAlike(
            $"<div style='height: 200px; border-radius: 30px; opacity: .9; background: linear-gradient({stops})'></div>", scale);

    [Theory]
    [InlineData(40, 1)]
    [InlineData(1500, 1.25f)]
    public void So_has_a_large_image(int width, float scale) => DrawAlike(
        $"<img src='{SampleImages.DataUrl(SampleImages.RedBlue(width, width / 2))}' style='width: 701px; border-radius: 30px'>",
        scale);

    private static void DrawAlike(string html, float scale)
    {
        var frame = Frame(html);

        using var picture = SKBitmap.Decode(frame.ToPicture(new() { Scale = scale }));

        using var drawn = new SKBitmap(picture.Info);
        using var canvas = new SKCanvas(drawn);
        canvas.Clear(SKColors.White);
        canvas.Scale(scale);
        frame.Draw(canvas);
        picture.Bytes.Zip(drawn.Bytes, (first, second) => Math.Abs(first - second)).Max().Should().BeLessThanOrEqualTo(1);
    }

    private static TextFrame Frame(string html) =>
        new TextLayouter(AttributedString.FromHtml(html), PinnedFonts.Collection).Layout(800);
}
