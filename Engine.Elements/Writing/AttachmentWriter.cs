namespace Galley.Engine.Elements;

/// <summary>Writes pictures, media and the app's own drawings.</summary>
internal static class AttachmentWriter
{
    public static void Write(TagWriter tags, TextAttachment attachment)
    {
        var box = attachment.Style;
        switch (attachment)
        {
            case ImageAttachment image:
                var url = WrittenUrls.Of(image.Source);
                var source = image.Density == 1 ? ("src", url) : ("srcset", $"{url} {CssValues.Number(image.Density)}x");
                tags.Open(new(HtmlTag.Image, box), null, source, ("alt", image.AltText));
                break;
            case MediaAttachment media:
                OpenMedia(tags, media);
                break;
            case CustomAttachment { Renderer: CheckMark mark }:
                var accent = mark.Colors.AccentColor is { } color ? "accent-color:" + CssValues.Color(color) : null;
                tags.Open(
                    new(HtmlTag.Input, box) { ExtraCss = accent },
                    null,
                    ("type", mark.IsRound ? "radio" : "checkbox"),
                    ("checked", mark.IsChecked ? "" : null),
                    ("disabled", mark.Colors.IsDisabled ? "" : null));
                break;
            default:
                OpenPlaceholder(tags, (CustomAttachment)attachment);
                break;
        }
        tags.Close();
    }

    private static void OpenMedia(TagWriter tags, MediaAttachment media) => tags.Open(
        new(
            media.Kind switch { MediaKind.Video => HtmlTag.Video, MediaKind.Frame => HtmlTag.Frame, _ => HtmlTag.Embedded },
            media.Style),
        null,
        ("src", WrittenUrls.Safe(media.Url)),
        ("poster", media.Poster is { } poster ? WrittenUrls.Of(poster) : null),
        ("title", media.AltText),
        ("controls", media.Kind == MediaKind.Video ? "" : null),
        ("sandbox", media.Kind == MediaKind.Frame ? "" : null));

    /// <summary>
    /// An empty box of the drawing's size, with the attributes by which a renderer callback can claim it again.
    /// </summary>
    private static void OpenPlaceholder(TagWriter tags, CustomAttachment custom)
    {
        var box = custom.Style;
        var size = custom.Renderer.Size;
        if (box.Width.IsAuto && box.Height.IsAuto)
            box = box with { Width = size.Width, Height = size.Height };
        if (box.IsInlineLevel)
            box = box with { Display = Display.InlineBlock };

        var attributes = (custom.Attributes ?? new Dictionary<string, string>())
            .Where(attribute => IsInert(attribute.Key.ToLowerInvariant()));
        tags.Open(new(HtmlTag.Div, box), null, [.. attributes.Select(attribute => (attribute.Key, (string?)attribute.Value))]);
    }

    /// <summary>Whether an attribute's name is a plain one that neither runs a script nor is the writer's to set.</summary>
    private static bool IsInert(string name) => name is not ("" or "style" or "class" or "dir" or "hidden" or ['o', 'n', ..])
        && name.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_');
}
