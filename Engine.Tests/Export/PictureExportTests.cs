using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class PictureExportTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void The_documents_background_fills_a_picture_that_is_taller_than_its_text()
    {
        using var picture = Decode("<body style='background: lime'>a", new() { Height = 300, Scale = 2 });
        (picture.Width, picture.Height, picture.GetPixel(199, 599)).Should().Be((200, 600, SKColors.Lime));
    }

    [Fact]
    public void An_empty_document_is_one_pixel_tall()
    {
        using var picture = Decode("", new());
        picture.Height.Should().Be(1);
    }

    [Fact]
    public void A_jpeg_has_white_behind_a_transparent_ground()
    {
        using var picture = Decode("<br>", new() { Format = PictureFormat.Jpeg, Background = SKColors.Transparent });
        picture.GetPixel(5, 5).Should().Be(SKColors.White);
    }

    [Fact]
    public void A_stream_gets_the_same_bytes()
    {
        var frame = Painted.Frame("Hello");
        using var stream = new MemoryStream();

        frame.WritePicture(stream, cancellationToken: Token);

        stream.ToArray().Should().Equal(frame.ToPicture(cancellationToken: Token));
    }

    [Theory]
    [InlineData(PictureFormat.WebP, 16_383)]
    [InlineData(PictureFormat.Jpeg, 65_500)]
    public void A_picture_may_be_as_tall_as_its_format_allows_and_no_taller(PictureFormat format, int height)
    {
        using var tallest = Decode("a", new() { Format = format, Height = height });

        tallest.Height.Should().Be(height);
        FluentActions.Invoking(() => Decode("a", new() { Format = format, Height = height + 1 }))
            .Should().Throw<GalleyException>().WithMessage("*PDF*--height*");
    }

    [Fact]
    public void A_picture_past_the_pixel_limit_is_refused_by_its_name()
    {
        var options = new LayoutOptions { Limits = new() { MaxOutputPixels = 1000 } };
        var frame = new TextLayouter(AttributedString.FromHtml("a", cancellationToken: Token), PinnedFonts.Collection, options)
            .Layout(100);

        frame.Invoking(f => f.ToPicture()).Should().Throw<LimitExceededException>().WithMessage("*PDF*MaxOutputPixels*");
    }

    private static SKBitmap Decode(string html, PictureOptions options) =>
        SKBitmap.Decode(Painted.Frame(html).ToPicture(options, Token));
}
