using System.IO.Compression;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class PictureFileTests
{
    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    [InlineData(SKEncodedImageFormat.Webp)]
    public void Colours_are_converted_by_the_profile(SKEncodedImageFormat format)
    {
        var wanted = new SKColor(200, 60, 40);
        using var wide = SKColorSpace.CreateRgb(SKColorSpaceTransferFn.Srgb, SKColorSpaceXyz.Rec2020);
        using var surface = SKSurface.Create(new SKImageInfo(16, 16, SKColorType.Rgba8888, SKAlphaType.Premul, wide));
        surface.Canvas.Clear(wanted);
        using var pixels = surface.PeekPixels();
        using var file = pixels.Encode(format, 100)!;

        var drawn = Painted.Pixels($"<img src='{SampleImages.DataUrl(file.ToArray())}' width=90>").At(40, 40);

        pixels.GetPixelSpan()[0].Should().BeLessThan(180, "the file's own numbers are others");
        new int[] { drawn.Red - wanted.Red, drawn.Green - wanted.Green, drawn.Blue - wanted.Blue }
            .Should().OnlyContain(difference => Math.Abs(difference) <= 4);
    }

    [Theory]
    [InlineData("<img src='{0}'>")]
    [InlineData("<svg width=20 height=40><image width=20 height=40 href='{0}' /></svg>")]
    public void A_PNG_is_turned_by_its_EXIF_orientation(string html)
    {
        const int AfterHeader = 33;
        var png = SampleImages.RedBlue();
        byte[] chunk = [.. "eXIfMM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0, 0, 0, 0, 0];
        byte[] turned =
            [.. png[..AfterHeader], 0, 0, 0, (byte)(chunk.Length - 4), .. chunk, .. Crc(chunk), .. png[AfterHeader..]];

        html = "<body style='margin: 0'>" + html.Replace("{0}", SampleImages.DataUrl(turned), StringComparison.Ordinal);

        using var pixels = SKBitmap.Decode(
            new Rendering.DocumentRenderer { Fonts = PinnedFonts.Collection }.ToPicture(html, 100));

        (pixels.GetPixel(10, 5), pixels.GetPixel(10, 35), pixels.GetPixel(30, 10))
            .Should().Be((SKColors.Red, SKColors.Blue, SKColors.White));
    }

    [Fact]
    public void A_photograph_is_decoded_once_and_kept_near_the_size_that_is_drawn()
    {
        var store = new ImageStore(new());
        var picture = (RasterPicture)store.Find(new(SampleImages.RedBlue(4000, 3000, SKEncodedImageFormat.Jpeg)))!;

        Painted.Pixels(canvas => picture.Draw(canvas, SKRect.Create(400, 300))).At(50, 50).Red.Should().BeGreaterThan(240);
        var kept = picture.Reduced(3);
        Painted.Pixels(canvas => picture.Draw(canvas, SKRect.Create(400, 300)));

        picture.Reduced(3).Should().BeSameAs(kept);
        store.Pixels.Size.Should().Be(500 * 375 * 4);
    }

    [Theory]
    [InlineData("<table width=300><td>a<td align=right>b</table>", true)]
    [InlineData("<pre>a very long line of code</pre>", true)]
    [InlineData("<div style='width: 300px; height: 5px; background: red'></div>", true)]
    [InlineData("<html dir=rtl><pre>a very long line of code</pre>", true)]
    [InlineData("<pre style='overflow: hidden'>a very long line of code</pre>", false)]
    [InlineData("<p style='position: absolute; left: -999px'>Skip", false)]
    [InlineData("<p style='white-space: pre-wrap'>a                                          b", false)]
    [InlineData("<p style='box-shadow: 0 0 40px red'>a", false)]
    public void A_picture_of_a_wider_document_says_that_it_was_cut(string html, bool isCut)
    {
        List<Diagnostic> reports = [];

        new TextLayouter(AttributedString.FromHtml(html), PinnedFonts.Collection, new() { Diagnostics = reports.Add })
            .Layout(100).ToPicture();

        reports.Count(report => report.Message.Contains("wider than the picture")).Should().Be(isCut ? 1 : 0);
    }

    [Theory]
    [InlineData("bottom: 0", null, 1)]
    [InlineData("bottom: 0", 1200, 0)]
    [InlineData("top: 0", null, 0)]
    [InlineData("inset: 0", null, 0)]
    public void A_picture_that_ends_above_a_fixed_box_says_so(string place, int? height, int count)
    {
        List<Diagnostic> reports = [];
        var text = AttributedString.FromHtml($"a<br>b<div style='position: fixed; {place}'>c</div>");

        new TextLayouter(text, PinnedFonts.Collection, new() { Diagnostics = reports.Add })
            .Layout(100).ToPicture(new() { Height = height });

        reports.Count(report => report.Message.Contains("fixed box")).Should().Be(count);
    }

    /// <summary>A gzip file ends with the same checksum that a PNG chunk has, and then the length.</summary>
    private static byte[] Crc(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
            stream.Write(bytes);
        return [.. packed.ToArray()[^8..^4].Reverse()];
    }
}
