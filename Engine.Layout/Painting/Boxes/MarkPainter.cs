using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the bars, radical signs and enclosures of formulas.</summary>
internal static class MarkPainter
{
    public static void Paint(PaintContext context, PlacedBox box)
    {
        var (marks, placement, color) = box.Marks!;
        placement = placement.PostConcat(SKMatrix.CreateTranslation(box.Bounds.Left, box.Bounds.Top));
        foreach (var mark in marks)
        {
            switch (mark)
            {
                case RuleMark:
                    context.Surface.Fill(context.Grid.Snap(placement.MapRect(mark.Bounds)), color);
                    break;
                case GlyphMark glyphs:
                    Fill(context.Surface, glyphs, placement.PreConcat(glyphs.Placement), color);
                    break;
                case StrokeMark stroke:
                    Stroke(context.Surface, path => path.AddPoly(placement.MapPoints(stroke.Points), close: false), stroke.Width);
                    break;
                case RingMark ring:
                    Stroke(
                        context.Surface,
                        path => path.AddRoundRect(placement.MapRect(ring.Bounds), ring.Radius.Width, ring.Radius.Height),
                        ring.Width);
                    break;
            }
        }

        void Stroke(Surface surface, Action<SKPathBuilder> trace, float width)
        {
            using var builder = new SKPathBuilder();
            trace(builder);
            using var path = builder.Detach();
            surface.Stroke(path, color, new(width, HasRoundCaps: true));
        }
    }

    private static void Fill(Surface surface, GlyphMark mark, SKMatrix placement, SKColor color)
    {
        foreach (var glyph in mark.Glyphs)
        {
            using var outline = mark.Font.SkiaFont.GetGlyphPath(glyph.Id);
            if (outline is null)
                continue;
            outline.Transform(placement.PreConcat(SKMatrix.CreateTranslation(glyph.X, glyph.Y)));
            surface.Fill(outline, color);
        }
    }
}
