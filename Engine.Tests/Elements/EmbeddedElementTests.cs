using Galley.Engine.Elements;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class EmbeddedElementTests
{
    private readonly List<Diagnostic> _reported = [];

    private HtmlOptions Reporting => new() { Diagnostics = _reported.Add };

    [Fact]
    public void An_image_carries_its_size_its_shape_and_its_text()
    {
        var image = Read($"<img src='{PictureUrl}' width=80 height=20 align=right hspace=4 alt=flag>").Only<ImageAttachment>();

        (image.Style.Width.Pixels, image.Style.AspectRatio, image.Style.PrefersNaturalRatio).Should().Be((80f, 4f, true));
        (image.Style.FloatSide, image.Style.Margin.Left.Pixels, image.AltText).Should().Be((FloatSide.Right, 4f, "flag"));
    }

    [Fact]
    public void A_block_image_has_a_paragraph_to_itself() =>
        Shown($"one <img src='{PictureUrl}' style='display:block'> two").Should().Be("one¶□¶two");

    [Fact]
    public void A_missing_image_is_reported_and_shows_its_text()
    {
        var text = Read("one <img src=gone.png alt='a flag' width=300 height=200> two", Reporting);

        text.ToPlainText().Should().Be("one a flag two");
        text.RunOf("a flag").IsGenerated.Should().BeTrue();
        text.BoxOf("a flag").Width.IsAuto.Should().BeTrue();
        _reported.Should().ContainSingle().Which.Message.Should().Contain("gone.png");
    }

    [Fact]
    public void A_missing_image_without_text_keeps_its_room() =>
        Read("<img src=gone.png width=300 height=200>").Only<BoxAttachment>().Style.Height.Pixels.Should().Be(200);

    [Theory]
    [InlineData("src='@' srcset='@ 2x'", 1, 1)]
    [InlineData("src='@' srcset='@ 3x,@ 2x'", 2, 2)]
    [InlineData("srcset='@ 400w, @ 1600w'", 1, 2)]
    [InlineData("srcset='@ 400w, @ 1600w' sizes='(max-width: 500px) 50px, calc(100px + 100px)'", 1, 2)]
    [InlineData("srcset='@ 100w' sizes='(min-width: 500px) 50vw, 10px'", 1, 0.25f)]
    [InlineData("src='@' srcset='gone.png 2x'", 2, 1)]
    public void A_source_set_gives_the_least_dense_picture_that_is_dense_enough(string attributes, float screen, float density) =>
        Read($"<img {attributes.Replace("@", PictureUrl, StringComparison.Ordinal)}>", new() { PixelDensity = screen })
            .Only<ImageAttachment>().Density.Should().Be(density);

    [Fact]
    public void A_picture_takes_the_first_source_that_suits()
    {
        var image = Read(
            $"<picture><source type=image/avif srcset='{PictureUrl} 5x'>"
            + $"<source media='(max-width:100px)' srcset='{PictureUrl} 4x'>"
            + $"<source srcset='{PictureUrl} 3x' width=33><img src='{PictureUrl}' width=11></picture>").Only<ImageAttachment>();

        (image.Density, image.Style.Width.Pixels).Should().Be((3f, 33f));
    }

    [Theory]
    [InlineData("<video width=90><source src=a.mp4>Old browser</video>", MediaKind.Video)]
    [InlineData("<iframe width=90 src=a.mp4></iframe>", MediaKind.Frame)]
    [InlineData("<object width=90 data=a.mp4></object>", MediaKind.Embedded)]
    [InlineData("<embed width=90 src=a.mp4>", MediaKind.Embedded)]
    public void Media_are_attachments_with_their_url_and_size(string html, MediaKind kind)
    {
        var media = Read(html, new() { BaseUrl = new("https://example.com/x/") }).Only<MediaAttachment>();

        (media.Kind, media.Url, media.Style.Width.Pixels).Should().Be((kind, "https://example.com/x/a.mp4", 90f));
    }

    [Theory]
    [InlineData("<svg><title>Tip</title><text>Label</text></svg>", "Label")]
    [InlineData("<canvas>A chart</canvas>", "A chart")]
    public void What_is_not_supported_stays_readable_and_is_reported_once(string html, string expected)
    {
        Read($"<p>{html}</p><p>{html}</p>", Reporting).ToPlainText().Should().Be($"{expected}\n{expected}");
        _reported.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.Unsupported);
    }

    [Fact]
    public void A_div_that_the_renderer_claims_is_an_inline_attachment()
    {
        var options = new HtmlOptions { Renderer = attributes => attributes.ContainsKey("chart") ? new BlankRenderer() : null };

        Shown("one <div chart=pie /> two<div>three</div>", options).Should().Be("one □ two¶three");
        Read("<div CHART=pie>gone</div>", options).Only<CustomAttachment>().Attributes!["chart"].Should().Be("pie");
    }
}
