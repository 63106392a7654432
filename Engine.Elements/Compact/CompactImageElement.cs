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
        if (string.IsNullOrWhiteSpace(url) || Document.Host.LoadImage(url, null) is not { } source)
        {
            MissingImage.Append(builder, Style, altText, hasUrl: url is not null);
            return;
        }

        var picture = new ImageAttachment(source) { Style = Style.Box, AltText = altText, MaxSize = Options.MaxImageSize };
        builder.AppendAttachment(picture, style);
    }
}
