using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class ImageStoreTests
{
    private readonly List<Diagnostic> _reports = [];
    private readonly ImageStore _store;

    public ImageStoreTests() => _store = new(new() { Diagnostics = _reports.Add, Limits = new() { MaxImagePixels = 1000 } });

    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    [InlineData(SKEncodedImageFormat.Webp)]
    public void A_picture_has_the_size_in_its_header(SKEncodedImageFormat format) =>
        _store.Measure(new(SampleImages.RedBlue(format: format))).Should().Be(new NaturalSize(40, 20, 2));

    [Fact]
    public void Exif_rotation_turns_both_size_and_pixels()
    {
        var source = new ImageSource(SampleImages.TurnedJpeg());
        using var drawn = Draw(source);

        _store.Measure(source).Should().Be(new NaturalSize(20, 40, 0.5f));
        drawn.GetPixel(15, 5).Red.Should().BeGreaterThan(240);
        drawn.GetPixel(5, 35).Blue.Should().BeGreaterThan(240);
    }

    [Fact]
    public void A_pending_picture_has_no_size_until_it_comes()
    {
        var content = new TaskCompletionSource<ImageContent?>();
        var source = new ImageSource(content.Task, "late.png");

        _store.Measure(source).Should().Be(default(NaturalSize));
        content.SetResult(new(SampleImages.RedBlue()));

        _store.Measure(source).Width.Should().Be(40);
        _reports.Should().BeEmpty();
    }

    [Theory]
    [InlineData(40, 10, "damaged")]
    [InlineData(400, int.MaxValue, "MaxImagePixels")]
    public void A_picture_that_cannot_be_shown_is_reported_once(int width, int keptBytes, string cause)
    {
        var source = new ImageSource(SampleImages.RedBlue(width).Take(keptBytes).ToArray(), "a.png");

        _store.Measure(source).Should().Be(default(NaturalSize));
        _store.Measure(source);

        _reports.Should().ContainSingle().Which.Message.Should().Contain("a.png").And.Contain(cause);
    }

    [Fact]
    public void A_file_that_is_cut_short_is_reported_when_it_is_drawn()
    {
        Draw(new(SampleImages.RedBlue().AsMemory()[..^20])).Dispose();
        _reports.Should().ContainSingle();
    }

    private SKBitmap Draw(ImageSource source)
    {
        var bitmap = new SKBitmap(20, 40);
        using var canvas = new SKCanvas(bitmap);
        _store.Find(source)!.Draw(canvas, SKRect.Create(20, 40));
        return bitmap;
    }
}
