using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A check box or a radio button in its native look, drawn with lines so that it needs no font.</summary>
internal sealed record CheckMark(bool IsRound, bool IsChecked, ControlColors Colors) : IAttachmentRenderer
{
    public const float NaturalSize = 13;

    public SKSize Size => new(NaturalSize, NaturalSize);

    public void Draw(SKCanvas canvas, SKRect bounds)
    {
        // It stays square, in the middle of its box and on whole pixels.
        var side = MathF.Round(Math.Min(bounds.Width, bounds.Height));
        var square = SKRect.Create(Snap(bounds.MidX - (side / 2)), Snap(bounds.MidY - (side / 2)), side, side);
        var radius = IsRound ? side / 2 : 2;
        var isFilled = IsChecked && !IsRound;

        using var paint = new SKPaint { IsAntialias = true, Color = isFilled ? Colors.Accent : Colors.Field };
        canvas.DrawRoundRect(square, radius, radius, paint);
        if (isFilled)
        {
            DrawTick(canvas, square, paint);
            return;
        }

        paint.Color = IsChecked ? Colors.Accent : Colors.Border;
        if (IsChecked)
            canvas.DrawCircle(square.MidX, square.MidY, side * 0.3f, paint);
        paint.IsStroke = true;
        paint.StrokeWidth = 1;
        canvas.DrawRoundRect(SKRect.Inflate(square, -0.5f, -0.5f), radius, radius, paint);
    }

    private static float Snap(float place) => MathF.Floor(place + 0.5f);

    private void DrawTick(SKCanvas canvas, SKRect square, SKPaint paint)
    {
        paint.Color = Colors.OnAccent;
        paint.StrokeWidth = square.Width * 0.16f;
        paint.StrokeCap = SKStrokeCap.Square;
        canvas.DrawPoints(SKPointMode.Polygon, [At(0.26f, 0.56f), At(0.4f, 0.7f), At(0.75f, 0.26f)], paint);

        SKPoint At(float x, float y) => new(square.Left + (x * square.Width), square.Top + (y * square.Height));
    }
}
