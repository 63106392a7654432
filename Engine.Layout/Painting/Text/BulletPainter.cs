using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the list markers that are shapes, so that they look the same in every font.</summary>
internal static class BulletPainter
{
    public static void Paint(PaintContext context, LinePiece piece)
    {
        var color = piece.Style.Color;
        var box = Bullets.Bounds(piece);
        switch (piece.Text[0])
        {
            case Characters.Disc:
                context.Surface.FillOval(context.Grid.Snap(box), color);
                break;
            case Characters.Circle:
                using (var circle = RoundedBox.Oval(context.Grid.Snap(box)).ToPath())
                    context.Surface.Stroke(circle, color, new(Width: 1));
                break;
            case Characters.Square:
                context.Surface.Fill(context.Grid.Snap(box), color);
                break;
            default:
                PaintTriangle(context, piece, box);
                break;
        }
    }

    private static void PaintTriangle(PaintContext context, LinePiece piece, SKRect box)
    {
        SKPoint[] corners = piece.Text[0] == Characters.DisclosureOpen ? [new(0, 0.07f), new(0.5f, 0.93f), new(1, 0.07f)]
            : piece.Content.IsRightToLeft ? [new(1, 0), new(0.14f, 0.5f), new(1, 1)]
            : [new(0, 0), new(0.86f, 0.5f), new(0, 1)];
        using var builder = new SKPathBuilder();
        builder.AddPoly(SKMatrix.CreateScaleTranslation(box.Width, box.Height, box.Left, box.Top).MapPoints(corners));
        using var triangle = builder.Detach();
        context.Surface.Fill(triangle, piece.Style.Color);
    }
}
