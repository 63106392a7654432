namespace Galley.Engine.Elements;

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
