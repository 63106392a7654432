namespace Galley.Engine.Elements;

/// <summary>A video or other embedded content: an attachment that carries its URL, and draws a poster or a placeholder.</summary>
internal class MediaElement(ElementContext context, MediaKind kind) : ReplacedElement(context)
{
    protected virtual string? ContentUrl => Url("src") ?? EnumerateChildren().OfType<SourceElement>()
        .Select(source => source.GetAttribute("src")).FirstOrDefault(url => !string.IsNullOrWhiteSpace(url));

    protected override void AppendFragment(ParagraphBuilder builder) =>
        AppendInPlace(builder, new MediaAttachment(kind, ContentUrl is { } url ? Document.Host.Resolve(url) : null)
        {
            Style = kind == MediaKind.Video ? ShapedBox : Box,
            Poster = Url("poster") is { } poster ? Document.Host.LoadImage(poster, null) : null,
            AltText = GetAttribute("title") ?? (AttributeValues.Collapse(Text) is { Length: > 0 } text ? text : null),
        });
}

/// <summary>A sound, which takes the room of a browser's player if it asks for controls, and none otherwise.</summary>
internal sealed class AudioElement(ElementContext context) : MediaElement(context, MediaKind.Embedded)
{
    protected override void AddHints(StyleHints hints)
    {
        hints.Add("width", "300px");
        hints.Add("height", "54px");
        hints.Add("display", HasAttribute("controls") ? null : "none");
    }
}

/// <summary>Another page in this one. It is never loaded.</summary>
internal sealed class FrameElement(ElementContext context) : MediaElement(context, MediaKind.Frame)
{
    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        if (GetAttribute("frameborder") is { } border && AttributeValues.Integer(border) is null or 0)
            hints.AddPixels("border-width", 0);
    }
}

/// <summary>
/// Embedded content: a picture if its type says so, a placeholder otherwise, and its own content if it has no URL.
/// </summary>
internal sealed class ObjectElement(ElementContext context) : MediaElement(context, MediaKind.Embedded)
{
    protected override string? ContentUrl => Url("data");

    private bool IsEmpty => TextScanner.IsBlank(Text) && DomElement!.ChildElementCount == 0;

    private bool IsPicture => GetAttribute("type")?.StartsWith("image/", StringComparison.OrdinalIgnoreCase)
        ?? ContentUrl!.StartsWith("data:image/", StringComparison.OrdinalIgnoreCase);

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var isPlaceholder = ContentUrl is null ? IsEmpty : !IsPicture;
        if (isPlaceholder)
            base.AppendFragment(builder);
        else if (ContentUrl is { } url && Document.Host.LoadImage(url, null) is { } picture)
            AppendPicture(builder, picture, GetAttribute("title"));
        else
            AppendBox(builder, Style);
    }
}
