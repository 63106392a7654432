using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// A font whose glyphs are drawings (ISO 32000-1, 9.6.5): outlines, or pictures for those in colour. It serves where no font
/// program can be embedded, and for the box of a missing character, which PDF/A and PDF/UA forbid in any other.
/// </summary>
internal sealed class Type3Font(FontInstance instance, PdfRef id, GlyphLook look, PdfImages images) : PdfFont(instance, id)
{
    private const int Em = 1000;

    public override int CodeSize => 1;

    public bool IsFull => Codes.Count > byte.MaxValue;

    public GlyphCode Encode(ushort glyph, string text) => AddCode(glyph, text);

    public override void Write(PdfObjects objects)
    {
        using var outlines = CreateFont(Em);
        using PdfBuffer procedures = new(), names = new(), widths = new(), drawing = new(), resources = new();
        var pictures = new HashSet<PdfRef>();
        var bounds = SKRect.Empty;
        foreach (var (value, code) in Codes.Index())
        {
            drawing.Clear();
            var (ink, picture) = Draw(drawing, outlines, code.Glyph, code.Width);
            bounds = SKRect.Union(bounds, ink);
            if (picture.Exists && pictures.Add(picture))
                resources.Write($"/X{picture.Number} {picture} ");
            procedures.Write($"/g{value} {objects.ShareDeflated($"", drawing.Span)} ");
            names.Write($"/g{value}");
        }

        WriteWidths(widths);
        var descriptor = WriteDescriptor(objects, NameOf([.. Codes.Select(code => code.Glyph)]), default);
        objects.Write(
            $"<</Type /Font /Subtype /Type3 /FontMatrix [.001 0 0 .001 0 0] /FontBBox [{bounds}] /FontDescriptor {descriptor}"
            + $" /FirstChar 0 /LastChar {Codes.Count - 1} /Widths [{widths}] /Encoding <</Differences [0 {names}]>>"
            + $" /CharProcs <<{procedures}>> /Resources <</XObject <<{resources}>>>> /ToUnicode {WriteToUnicode(objects)}>>",
            Id);
    }

    private static SKRect Upright(SKRect rect) => new(rect.Left, -rect.Bottom, rect.Right, -rect.Top);

    private SKFont CreateFont(float size)
    {
        var font = Instance.At(size, look.IsSyntheticBold, isSyntheticItalic: false);
        return font.CreateSkiaFont(Instance.Typeface);
    }

    private (SKRect Ink, PdfRef Picture) Draw(PdfBuffer drawing, SKFont outlines, ushort glyph, float width)
    {
        using var shape = outlines.GetGlyphPath(glyph);
        if (shape is not { IsEmpty: false })
            return DrawInColor(drawing, glyph, width);

        var ink = Upright(shape.Bounds);
        drawing.Write($"{width} 0 {ink} d1\n1 0 0 -1 0 0 cm\n");
        drawing.WritePath(shape);
        drawing.Write(shape.FillType == SKPathFillType.EvenOdd ? "f*"u8 : "f"u8);
        return (ink, default);
    }

    private (SKRect Ink, PdfRef Picture) DrawInColor(PdfBuffer drawing, ushort glyph, float width)
    {
        drawing.Write($"{width} 0 d0\n");
        if (!Instance.Face.IsColor)
            return default;

        using var font = CreateFont(look.PixelsPerEm);
        font.MeasureText([glyph], out var bounds);
        if (bounds.IsEmpty)
            return default;

        using var pixels = new Offscreen(SKRectI.Ceiling(bounds, outwards: true), density: 1);
        using var builder = new SKTextBlobBuilder();
        builder.AddPositionedRun([glyph], font, [SKPoint.Empty]);
        using var blob = builder.Build();
        using var paint = new SKPaint();
        pixels.DrawOnCanvas(bounds, canvas => canvas.DrawText(blob, 0, 0, paint));

        var picture = images.Embed(pixels.Pixels);
        var ink = Upright(SKMatrix.CreateScale(Em / font.Size, Em / font.Size).MapRect(pixels.Area));
        drawing.Write($"{ink.Width} 0 0 {ink.Height} {ink.Location} cm /X{picture.Number} Do");
        return (ink, picture);
    }
}

/// <summary>What the drawings of a font's glyphs depend on.</summary>
/// <param name="IsSyntheticBold">Whether the outlines are thickened.</param>
/// <param name="PixelsPerEm">The density of colour glyphs.</param>
internal readonly record struct GlyphLook(bool IsSyntheticBold, int PixelsPerEm)
{
    /// <summary>About 400 pixels to the inch, in a few steps so that sizes share their pictures.</summary>
    public static GlyphLook Of(SizedFont font) => new(font.IsSyntheticBold, font.Instance.Face switch
    {
        { IsColor: false } => 0,
        { StrikeSize: > 0 and var strike } => strike,
        _ => (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(4 * font.Size, 128, 1024)),
    });
}
