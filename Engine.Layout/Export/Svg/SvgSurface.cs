using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Stands in for what Skia's SVG canvas drops: glyphs, layers, clips that cut holes, filters and most shaders.</summary>
internal sealed class SvgSurface(SKCanvas canvas, SvgGroups groups, SvgGlyphShapes shapes, SvgPictures pictures, float scale)
    : SkiaSurface(canvas)
{
    /// <summary>Pixels of an embedded picture to one of the SVG's, so that it is sharp on a dense screen.</summary>
    private const float Density = 2;

    private readonly Stack<(int Depth, Offscreen? Pixels)> _groups = [];

    public override bool IsVector => true;

    public override void ClipOut(in RoundedBox hole)
    {
        using var shape = hole.ToSkia();
        using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
        builder.AddRect(SKRect.Union(ClipBounds, hole.Rect));
        builder.AddRoundRect(shape);
        using var around = builder.Detach();
        Clip(around);
    }

    public override void Fill(SKRect rect, Shading shading) => Rasterize(rect, pixels => pixels.Fill(rect, shading));

    public override void FillBlurred(in RoundedBox shape, in RoundedBox hole, SKColor color, float sigma)
    {
        var (outer, inner) = (shape, hole);
        Rasterize(SKRect.Inflate(shape.Rect, 3 * sigma, 3 * sigma), pixels => pixels.FillBlurred(outer, inner, color, sigma));
    }

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false)
    {
        if (pictures.UseOfJpeg(picture, bounds) is { } use)
            groups.Write(Canvas, use);
        else if (picture is RasterPicture)
            base.Draw(picture, bounds, isPixelated);
        else
            Rasterize(bounds, pixels => pixels.Draw(picture, bounds));
    }

    public override void DrawTiles(Picture picture, SKRect tile, SKSize step, SKRect area, bool isPixelated = false) =>
        Rasterize(area, pixels => pixels.DrawTiles(picture, tile, step, area, isPixelated));

    public override void DrawOnCanvas(SKRect bounds, Action<SKCanvas> draw) =>
        Rasterize(bounds, pixels => pixels.DrawOnCanvas(bounds, draw));

    public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false)
    {
        var font = glyphs.Piece.Font;
        var ink = SKRect.Inflate(glyphs.Piece.Bounds, font.Size / 4, font.Size / 4);
        if (font.Instance.Face.IsColor)
            Rasterize(ink, pixels => pixels.DrawGlyphs(glyphs, color, strokeWidth));
        else
            groups.Write(Canvas, [.. Attributes(glyphs.Origin, color, strokeWidth), .. Uses(glyphs)]);
    }

    public override Surface BeginGroup(in Group group)
    {
        var pixels = group.NeedsPixels || group.HasMask ? NewPixels(group.Ink) : null;
        _groups.Push((Push(), pixels));
        if (pixels is not null)
            return pixels.BeginGroup(group);
        var opacity = Math.Round(group.Opacity, 3);
        groups.Begin(Canvas, element => element.SetAttributeValue("opacity", opacity));
        return this;
    }

    public override void EndGroup()
    {
        var (depth, pixels) = _groups.Pop();
        PopTo(depth);
        pixels?.EndGroup();
        if (pixels is not null)
            Embed(pixels);
    }

    private Offscreen NewPixels(SKRect bounds) => new(Offscreen.VisibleArea(this, bounds), scale * Density);

    private void Rasterize(SKRect bounds, Action<Surface> draw)
    {
        var pixels = NewPixels(bounds);
        draw(pixels);
        Embed(pixels);
    }

    private void Embed(Offscreen pixels)
    {
        using var spent = pixels;
        if (pixels.Area.IsEmpty)
            return;
        using var png = pixels.Pixels.Encode(SKEncodedImageFormat.Png, 100);
        using var image = SKImage.FromEncodedData(png);
        Canvas.DrawImage(image, pixels.Area, new SKSamplingOptions(SKFilterMode.Linear));
    }

    private static IEnumerable<XAttribute> Attributes(SKPoint origin, SKColor color, float strokeWidth)
    {
        var isStroke = strokeWidth > 0;
        var ink = isStroke ? "stroke" : "fill";
        yield return new("transform", FormattableString.Invariant($"translate({Round(origin.X)} {Round(origin.Y)})"));
        yield return new(ink, $"#{(uint)color & 0xFFFFFF:x6}");
        if (color.Alpha < byte.MaxValue)
            yield return new($"{ink}-opacity", Round(color.Alpha / 255f));
        if (!isStroke)
            yield break;
        yield return new("fill", "none");
        yield return new("stroke-width", strokeWidth);
    }

    private IEnumerable<XElement> Uses(PieceGlyphs glyphs)
    {
        foreach (var (glyph, place) in glyphs.Ids.Zip(glyphs.Positions))
        {
            if (shapes.ReferenceTo(glyphs.Piece.Font, glyph) is not { } reference)
                continue;
            yield return new(
                SvgGroups.Svg + "use",
                new XAttribute(SvgGroups.Href, reference),
                new XAttribute("x", Round(place.X)),
                place.Y == 0 ? null : new XAttribute("y", Round(place.Y)));
        }
    }

    private static double Round(float value) => Math.Round(value, 2);
}
