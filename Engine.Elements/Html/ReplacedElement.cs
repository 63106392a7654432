namespace Galley.Engine.Elements;

/// <summary>An element whose content is not text but an attachment, sized and placed by the old attributes of images.</summary>
internal abstract class ReplacedElement(ElementContext context) : HtmlElement(context)
{
    internal override bool HasOwnDirection => true;

    /// <summary>The element whose <c>width</c> and <c>height</c> count.</summary>
    protected virtual HtmlElement Sizer => this;

    /// <summary>The box for its attachment. Whatever its <c>display</c>, it has no inside to lay out.</summary>
    protected BoxStyle Box => Style.Box.Display switch
    {
        Display.Inline or Display.Block or Display.InlineBlock => Style.Box,
        Display.TableCell or Display.Contents => Style.Box with { Display = Display.Inline },
        _ => Style.Box with { Display = Style.Box.IsInlineLevel ? Display.Inline : Display.Block },
    };

    /// <summary>The same, keeping the shape that the size attributes give until the picture's own is known.</summary>
    protected BoxStyle ShapedBox =>
        Box.AspectRatio is null && Pixels("width") / Pixels("height") is > 0 and < float.MaxValue and var ratio
            ? Box with { AspectRatio = ratio, PrefersNaturalRatio = true }
            : Box;

    protected override void AddHints(StyleHints hints)
    {
        hints.AddLength("width", Sizer.GetAttribute("width"));
        hints.AddLength("height", Sizer.GetAttribute("height"));
        hints.AddLength("margin-inline", GetAttribute("hspace"));
        hints.AddLength("margin-block", GetAttribute("vspace"));
        hints.AddVerticalAlign(GetAttribute("valign"));
        if (AttributeValues.NonNegativeInteger(GetAttribute("border")) is { } border)
        {
            hints.AddPixels("border-width", border);
            hints.Add("border-style", "solid");
        }

        var align = AttributeValues.Keyword(GetAttribute("align"));
        hints.Add("float", align is "left" or "right" ? align : null);
        hints.Add("vertical-align", align switch
        {
            "top" or "left" or "right" => "top",
            "texttop" => "text-top",
            "middle" or "center" => "-webkit-baseline-middle",
            "absmiddle" or "abscenter" => "middle",
            "absbottom" => "bottom",
            _ => null,
        });
    }

    protected void AppendPicture(
        ParagraphBuilder builder, ImageSource picture, string? altText, float density = 1, BoxStyle? box = null) =>
        AppendInPlace(builder, new ImageAttachment(picture)
        {
            Style = box ?? ShapedBox,
            AltText = altText,
            Density = density / Style.State.Zoom,
            MaxSize = Options.MaxImageSize,
        });

    /// <summary>The value of an attribute that holds a URL; null if it is missing or blank.</summary>
    protected string? Url(string attribute) => GetAttribute(attribute)?.Trim() is { Length: > 0 } url ? url : null;

    private float? Pixels(string attribute) =>
        AttributeValues.Dimension(Sizer.GetAttribute(attribute)) is { IsFixed: true } length ? length.Pixels : null;
}
