using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class RenderCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _page;

    public RenderCommandTests() =>
        _page = _folder.Write("a.html", "<div style='width: 10px; height: 30px; background: red'></div>");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("out.png", SKEncodedImageFormat.Png)]
    [InlineData("out.JPG", SKEncodedImageFormat.Jpeg)]
    [InlineData("out.webp", SKEncodedImageFormat.Webp)]
    public void The_extension_picks_the_format(string name, SKEncodedImageFormat format)
    {
        Render(_page, "-o", _folder[name]).ExitCode.Should().Be(0);

        using var codec = SKCodec.Create(_folder[name]);
        (codec.EncodedFormat, codec.Info.Size).Should().Be((format, new SKSizeI(800, 30)));
    }

    [Fact]
    public void A_folder_is_made_and_gets_a_picture_for_each_file()
    {
        Render(_page, _folder.Write("b.md", "# B"), "-o", _folder["out/"], "--format", "webp").ExitCode.Should().Be(0);
        _folder.Files.Should().BeEquivalentTo("a.html", "b.md", "out/a.webp", "out/b.webp");
    }

    [Theory]
    [InlineData("navy", 0xFF000080)]
    [InlineData("#0f0", 0xFF00FF00)]
    [InlineData("#0000ff80", 0x800000FF)]
    [InlineData("transparent", 0)]
    public void Size_scale_and_ground_are_as_asked(string ground, uint color)
    {
        var run = Render(_page, "-o", "-", "--width", "40", "--height", "50", "--scale", "1.5", "--background", ground);

        using var picture = SKBitmap.Decode(run.Bytes);
        (picture.Width, picture.Height, picture.GetPixel(14, 44), picture.GetPixel(15, 44))
            .Should().Be((60, 75, SKColors.Red, new SKColor(color)));
    }

    [Fact]
    public void Svg_images_are_drawn()
    {
        _folder.Write(
            "a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='9' fill='blue'/></svg>");
        var page = _folder.Write("b.html", "<img src=a.svg style=display:block>");

        using var picture = SKBitmap.Decode(Render(page, "-o", "-").Bytes);

        picture.GetPixel(4, 4).Should().Be(SKColors.Blue);
    }

    [Fact]
    public void A_picture_that_is_too_tall_leaves_the_old_file_alone()
    {
        var old = _folder.Write("out.webp", "old");

        var run = Render(_folder.Write("a.html", "<div style='height: 20000px'></div>"), "-o", old);

        run.ExitCode.Should().Be(1);
        run.Errors.Should().ContainSingle().Which.Should().Contain("PDF").And.Contain("--height");
        File.ReadAllText(old).Should().Be("old");
        _folder.Files.Should().HaveCount(2);
    }

    [Fact]
    public void An_unwritable_output_is_refused_in_one_line()
    {
        var run = Render(_page, "-o", _folder["none/out.png"]);

        run.ExitCode.Should().Be(1);
        run.Errors.Should().ContainSingle().Which.Should().Contain("out.png").And.Contain("no such folder");
    }

    [Fact]
    public void An_interrupted_call_writes_nothing()
    {
        CliRun.Of(["render", _page, "-o", _folder["out.png"]], [], new(canceled: true)).ExitCode.Should().Be(130);
        _folder.Files.Should().Equal("a.html");
    }

    private static CliRun Render(params string[] args) => CliRun.Of(["render", "--no-system-fonts", .. args]);
}
