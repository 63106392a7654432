using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Draws JPEGs so that Skia embeds them as they are, which it does only with those that need no turning.</summary>
internal sealed class PdfEffectPainter : EffectPainter, IDisposable
{
    private readonly Dictionary<Picture, (JpegFile File, SKImage Image)?> _jpegs = [];

    public override void Draw(SKCanvas canvas, Picture picture, SKRect bounds)
    {
        if (picture is RasterPicture && Find(picture) is var (file, image))
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Concat(file.Place(bounds));
            canvas.DrawImage(image, SKRect.Create(1, 1), new SKSamplingOptions(SKFilterMode.Linear));
        }
        else
        {
            base.Draw(canvas, picture, bounds);
        }
    }

    public void Dispose()
    {
        foreach (var jpeg in _jpegs.Values)
            jpeg?.Image.Dispose();
    }

    private (JpegFile, SKImage)? Find(Picture picture)
    {
        if (!_jpegs.TryGetValue(picture, out var jpeg))
            _jpegs[picture] = jpeg = JpegFile.Of(picture) is { } file ? (file, SKImage.FromEncodedData(file.Bytes)) : null;
        return jpeg;
    }
}
