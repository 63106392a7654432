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
