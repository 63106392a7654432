namespace Galley.Engine.Elements;

/// <summary>A picture in the line.</summary>
internal sealed class CompactImageElement(ElementContext context) : CompactElement(context)
{
    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.AddLength("width", GetAttribute("width"));
        hints.AddLength("height", GetAttribute("height"));
        hints.AddVerticalAlign(GetAttribute("valign"));
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var (style, url, altText) = (EnterParagraph(builder), GetAttribute("src"), GetAttribute("alt"));
        if (!string.IsNullOrWhiteSpace(url) && Document.Host.LoadImage(url, null) is { } picture)
            builder.AppendAttachment(new ImageAttachment(picture) { Style = Style.Box, AltText = altText, MaxSize = Options.MaxImageSize }, style);
        else
            MissingImage.Append(builder, Style, altText, hasUrl: url is not null);
    }
}
