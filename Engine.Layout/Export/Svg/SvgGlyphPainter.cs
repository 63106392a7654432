using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Writes glyphs as shapes, and coloured ones as pictures, so that an SVG needs no font.</summary>
internal sealed class SvgGlyphPainter(SvgGroups groups, SvgGlyphShapes shapes, EffectPainter effects) : GlyphPainter
{
    public override void Draw(SKCanvas canvas, PieceGlyphs glyphs, SKPaint paint, bool isCopy)
    {
        var font = glyphs.Piece.Font;
        if (font.Instance.Face.IsColor)
        {
            using var picture = effects.BeginPicture(canvas, SKRect.Inflate(glyphs.Piece.Bounds, font.Size / 4, font.Size / 4));
            base.Draw(picture?.Canvas ?? canvas, glyphs, paint, isCopy);
            return;
        }

        groups.Write(canvas, [.. Attributes(glyphs.Origin, paint), .. Uses(glyphs)]);
    }

    private static IEnumerable<XAttribute> Attributes(SKPoint origin, SKPaint paint)
    {
        var isStroke = paint.Style == SKPaintStyle.Stroke;
        var ink = isStroke ? "stroke" : "fill";
        yield return new("transform", FormattableString.Invariant($"translate({Round(origin.X)} {Round(origin.Y)})"));
        yield return new(ink, $"#{(uint)paint.Color & 0xFFFFFF:x6}");
        if (paint.Color.Alpha < byte.MaxValue)
            yield return new($"{ink}-opacity", Round(paint.Color.Alpha / 255f));
        if (!isStroke)
            yield break;
        yield return new("fill", "none");
        yield return new("stroke-width", paint.StrokeWidth);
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
