using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class RendererSizeTests
{
    [Fact]
    public void A_renderer_whose_size_is_not_a_number_is_named()
    {
        var text = new AttributedStringBuilder().Append(new CustomAttachment(new Unmeasured())).Build();

        Assert.Throws<GalleyException>(() => new TextLayouter(text, PinnedFonts.Collection).Layout(100))
            .Message.Should().Contain(nameof(Unmeasured));
    }

    private sealed class Unmeasured : IAttachmentRenderer
    {
        public SKSize Size => new(10, float.NaN);

        public void Draw(SKCanvas canvas, SKRect bounds) => canvas.Clear();
    }
}
