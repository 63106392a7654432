namespace Galley.Engine.Elements;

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
