namespace Galley.Engine.Elements;

/// <summary>A picture, or its alternative text if it cannot be had.</summary>
internal sealed class ImageElement(ElementContext context) : ReplacedElement(context)
{
    protected override HtmlElement Sizer =>
        Source is { } source && (source.HasAttribute("width") || source.HasAttribute("height")) ? source : this;

    private SourceElement? Source => (Parent as PictureElement)?.Chosen;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var (plainUrl, altText) = (Url("src"), GetAttribute("alt"));
        var chosen = Source is { } source
            ? SourceSet.Choose(source, null)
            : HasAttribute("srcset") ? SourceSet.Choose(this, plainUrl) : null;
        if (chosen is not null && Document.Host.LoadImage(chosen.Url, null) is { } best)
        {
            AppendPicture(builder, best, altText, chosen.Density);
        }
        else if (plainUrl is not null && Document.Host.LoadImage(plainUrl, null) is { } plain)
        {
            AppendPicture(builder, plain, altText);
        }
        else
        {
            AddAnchor(builder);
            MissingImage.Append(
                builder,
                Style with { Box = Box },
                altText ?? GetAttribute("title"),
                hasUrl: (chosen?.Url ?? plainUrl) is not null);
        }
    }
}
