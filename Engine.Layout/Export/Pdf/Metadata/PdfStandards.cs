namespace Galley.Engine.Layout;

/// <summary>The standards that a PDF can be held to. One of the PDF/A levels may be combined with PDF/UA.</summary>
[Flags]
public enum PdfStandards
{
    /// <summary>Plain PDF 1.7.</summary>
    None = 0,

    /// <summary>PDF/A-2b (ISO 19005-2), for archives. It allows no attachments.</summary>
    A2b = 1,

    /// <summary>PDF/A-3b (ISO 19005-3), for archives, with attachments. Factur-X and ZUGFeRD invoices use it.</summary>
    A3b = 2,

    /// <summary>
    /// PDF/UA-1 (ISO 14289-1), for accessibility. It needs a title, a language, and alternative text for pictures.
    /// </summary>
    UA1 = 4,
}

/// <summary>Refuses, before anything is written, a document that cannot meet the standards that are asked for.</summary>
internal static class Conformance
{
    extension(PdfStandards standards)
    {
        public bool IsArchival => (standards & (PdfStandards.A2b | PdfStandards.A3b)) != 0;

        public bool IsAccessible => (standards & PdfStandards.UA1) != 0;
    }

    /// <exception cref="GalleyException">The message names all that is missing.</exception>
    public static void Check(AttributedString text, PdfProperties properties, bool isTagged, bool hasAttachments)
    {
        if (properties.Standards.HasFlag(PdfStandards.A2b) && hasAttachments)
            throw new GalleyException("PDF/A-2b cannot have attachments. Use PDF/A-3b.");
        if (properties.Standards.IsAccessible && ObstaclesToAccess(text, properties, isTagged).ToList() is [_, ..] obstacles)
            throw new GalleyException($"The document cannot meet PDF/UA-1: {string.Join("; ", obstacles)}.");
    }

    private static IEnumerable<string> ObstaclesToAccess(AttributedString text, PdfProperties properties, bool isTagged)
    {
        if (!isTagged)
            yield return "its tags are turned off";
        if (properties.Title is null)
            yield return "it has no title (add <title>, or set --title or PdfOptions.Title)";
        if (properties.Language is null)
            yield return "it has no valid language (add <html lang>, or set --language or PdfOptions.Language)";

        var undescribed = text.Runs.Select(run => run.Attachment)
            .Where(attachment => attachment is { AltText: null, Style.IsHidden: false } and not BoxAttachment).ToList();
        if (undescribed is not [var first, ..])
            yield break;
        var name = first switch
        {
            ImageAttachment image => $"the picture {Urls.Describe(image.Source.Url)}",
            MediaAttachment media => $"the video, frame or object {Urls.Describe(media.Url)}",
            _ => "a drawing of the app's",
        };
        var others = undescribed.Count > 1 ? $", nor have {undescribed.Count - 1} more" : "";
        yield return $"{name} has no alt text{others} (describe it, or mark it as decoration with alt=\"\")";
    }
}
