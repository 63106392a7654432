using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A check box or a radio button, drawn with lines so that it needs no font.</summary>
internal sealed record CheckMark(bool IsRound, bool IsChecked, SKColor Color) : IAttachmentRenderer
{
    public SKSize Size => new(13, 13);

    public float Descent => 1;

    public void Draw(SKCanvas canvas, SKRect bounds)
    {
        using var pen = new SKPaint
        {
            Color = Color.WithAlpha((byte)(Color.Alpha * 0.6)),
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = 1,
        };
        var radius = IsRound ? bounds.Width / 2 : 2;
        canvas.DrawRoundRect(SKRect.Inflate(bounds, -0.5f, -0.5f), radius, radius, pen);
        if (!IsChecked)
            return;

        (pen.Color, pen.StrokeCap, pen.StrokeWidth) = (Color, SKStrokeCap.Round, bounds.Width * (IsRound ? 0.55f : 0.14f));
        if (IsRound)
            canvas.DrawPoint(At(0.5f, 0.5f), pen);
        else
            canvas.DrawPoints(SKPointMode.Polygon, [At(0.25f, 0.52f), At(0.43f, 0.7f), At(0.76f, 0.3f)], pen);

        SKPoint At(float x, float y) => new(bounds.Left + (x * bounds.Width), bounds.Top + (y * bounds.Height));
    }
}
