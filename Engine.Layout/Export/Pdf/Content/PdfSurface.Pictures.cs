using SkiaSharp;

namespace Galley.Engine.Layout;

// Pictures, gradients, and what only pixels can show.
internal sealed partial class PdfSurface
{
    /// <summary>Pixels to a point for what must be a picture: two to a CSS pixel.</summary>
    private const float PixelsPerPoint = 2 / 0.75f;

    public override float Density => PixelsPerPoint * base.Density;

    public override void Fill(SKRect rect, Shading shading)
    {
        if (!Shows(rect) || shading.Colors.Length == 0 || !shading.Matrix.TryInvert(out var inverse))
            return;
        var area = inverse.MapRect(NearClip(rect));
        var colors = PdfShadings.Write(_shared.Objects, shading, area, isAlpha: false);
        if (!colors.Exists)
        {
            Rasterize(rect, pixels => pixels.Fill(rect, shading));
            return;
        }

        using var saved = Save();
        Clip(rect);
        Concat(shading.Matrix);
        var alpha = shading.Colors[0].Alpha;
        if (Array.Exists(shading.Colors, color => color.Alpha != alpha))
        {
            using var mask = new ContentStream(_shared);
            mask.Use('S', PdfShadings.Write(_shared.Objects, shading, area, isAlpha: true), "sh");
            SetMask(mask.WriteGroup(area), isLuminance: true);
            alpha = byte.MaxValue;
        }

        BeginPainting();
        _content.SetAlpha(alpha / 255.0);
        _content.Use('S', colors, "sh");
    }

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false)
    {
        if (!Shows(bounds))
            return;
        switch (picture)
        {
            case ShadedPicture gradient:
                if (gradient.Shade(bounds) is { } shading)
                    Fill(bounds, shading);
                break;
            case RasterPicture raster:
                var image = _shared.Images.Embed(raster);
                Place(image.Id, image.Place(bounds));
                break;
            default:
                if (!TryPlaceDrawing(_shared.Drawing(picture, bounds.Size), bounds))
                    Rasterize(bounds, pixels => pixels.Draw(picture, bounds), sharpness: 2);
                break;
        }
    }

    public override void DrawTiles(Picture picture, SKRect tile, SKSize step, SKRect area, bool isPixelated = false)
    {
        if (!Shows(area))
            return;
        var cell = SKRect.Create(tile.Size);
        using var content = new ContentStream(_shared);
        using (var surface = new PdfSurface(_shared, content, SKMatrix.Identity, cell, SKMatrix.Identity))
            surface.Draw(picture, cell, isPixelated);

        using var entries = new PdfBuffer();
        content.WriteEntries(entries);
        var matrix = _toStream.PreConcat(_matrix).PreConcat(SKMatrix.CreateTranslation(tile.Left, tile.Top));
        var pattern = _shared.Objects.ShareDeflated(
            $"/PatternType 1 /PaintType 1 /TilingType 1 /BBox [{cell}] /XStep {step.Width} /YStep {step.Height}"
            + $" /Matrix [{matrix}] {entries}",
            content.Output.Span);
        BeginPainting();
        _content.SetAlpha(1);
        _content.SetFillPattern(pattern);
        FillBetween(new(NearClip(area)), default);
    }

    public override void DrawOnCanvas(SKRect bounds, Action<SKCanvas> draw)
    {
        var reach = Math.Max(bounds.Width, bounds.Height);
        var area = Offscreen.VisibleArea(this, SKRect.Inflate(bounds, reach, reach));
        if (!Shows(area))
            return;
        var form = ForeignDrawing.Import(_shared.Objects, PdfResources.WholeUnits(area.Size), DrawMoved, _shared.MustConform);
        if (!TryPlaceDrawing(form, area))
            Rasterize(area, pixels => pixels.DrawOnCanvas(bounds, draw), sharpness: 2);

        void DrawMoved(SKCanvas canvas)
        {
            canvas.Translate(-area.Left, -area.Top);
            draw(canvas);
        }
    }

    private bool TryPlaceDrawing(PdfRef form, SKRect bounds)
    {
        Place(form, SKMatrix.CreateScaleTranslation(1, -1, bounds.Left, bounds.Top + MathF.Ceiling(bounds.Height)));
        return form.Exists;
    }

    private void Place(PdfRef drawing, SKMatrix matrix, bool keepsAlpha = false)
    {
        if (!drawing.Exists)
            return;
        using var saved = Save();
        Concat(matrix);
        if (IsClippedAway)
            return;
        BeginPainting();
        if (!keepsAlpha)
            _content.SetAlpha(1);
        _content.ResetForForm();
        _content.Use('X', drawing, "Do");
    }

    private void Rasterize(SKRect bounds, Action<Surface> draw, float sharpness = 1)
    {
        using var pixels = new Offscreen(Offscreen.VisibleArea(this, bounds), Density * sharpness);
        draw(pixels);
        Place(pixels);
    }

    private void Place(Offscreen pixels, bool keepsAlpha = false)
    {
        if (Shows(pixels.Area))
            Place(_shared.Images.Embed(pixels.Pixels), new PdfImage(default).Place(pixels.Area), keepsAlpha);
    }

    private void EndFlattened(in Group group, FlattenedGroup pixels)
    {
        pixels.EndGroup();
        using (Save())
        {
            // A picture that is all there is in the group is what the pixels show.
            var around = _figure;
            _figure ??= pixels.Contents is [{ Box: { } only, IsRepeated: false }] ? only : null;
            Composite(group);
            Place(pixels, keepsAlpha: true);
            _figure = around;
        }

        ShowUnseen(pixels);
    }
}
