namespace Galley.Engine.Elements;

/// <summary>A picture, or its alternative text if it cannot be had.</summary>
internal sealed class ImageElement(ElementContext context) : ReplacedElement(context)
{
    protected override HtmlElement Sizer =>
        Source is { } source && (source.HasAttribute("width") || source.HasAttribute("height")) ? source : this;

    private SourceElement? Source => (Parent as PictureElement)?.Chosen;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var plainUrl = Url("src");
        var altText = GetAttribute("alt");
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

/// <summary>A picture with several sources, for its <c>img</c> to take the first that suits.</summary>
internal sealed class PictureElement(ElementContext context) : HtmlElement(context)
{
    private Lazy<SourceElement?>? _chosen;

    public SourceElement? Chosen => (_chosen ??= new(Choose)).Value;

    private SourceElement? Choose() =>
        Children.TakeWhile(child => child is not ImageElement).OfType<SourceElement>()
            .FirstOrDefault(source => source.SuitsPicture);
}

/// <summary>One of the sources of a picture or a video.</summary>
internal sealed class SourceElement(ElementContext context) : InertElement(context)
{
    public bool SuitsPicture => !string.IsNullOrWhiteSpace(GetAttribute("srcset")) && IsReadable && Document.SuitsMedia(this);

    private bool IsReadable => GetAttribute("type")?.Split(';')[0].Trim().ToLowerInvariant() switch
    {
        null or "" or "image/png" or "image/jpeg" or "image/jpg" or "image/gif" or "image/webp" or "image/bmp" => true,
        "image/svg+xml" =>
            Options.ImageDecoders.Any(decoder => decoder.CanDecode("<svg xmlns=\"http://www.w3.org/2000/svg\"/>"u8)),
        _ => false,
    };
}
