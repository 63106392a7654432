using SkiaSharp;
using static Galley.Engine.MathNotations;

namespace Galley.Engine.Layout;

/// <summary>Draws lines around and through a row, spaced as the font spaces a bar over a term.</summary>
internal static class EnclosureLayout
{
    public static MathLine Arrange(MathBox box)
    {
        var line = RowLayout.Arrange(box);
        var notations = box.Part.Notations;
        var thickness = box.Font[MathConstant.OverbarRuleThickness];
        var padding = PaddingOf(notations, line, box.Font[MathConstant.OverbarVerticalGap] + thickness);
        line.Move(padding.Left);
        line.Width += padding.Horizontal;
        line.Ascent += padding.Top;
        line.Descent += padding.Bottom;

        var bounds = new SKRect(0, -line.Ascent, line.Width, line.Descent);
        for (var notation = Left; notation <= PhasorAngle; notation = (MathNotations)((int)notation << 1))
        {
            foreach (var mark in notations.HasFlag(notation) ? MarksOf(notation, bounds, padding, thickness) : [])
                line.Add(mark);
        }

        // A bar keeps its distance from whatever comes over or under it.
        line.Ascent += padding.Top > 0 ? thickness : 0;
        line.Descent += padding.Bottom > 0 ? thickness : 0;
        return line;
    }

    private static Edges PaddingOf(MathNotations notations, MathLine line, float gap)
    {
        var height = line.Ascent + line.Descent;

        // An ellipse through the corners of a rectangle is √2 times its size.
        var share = notations.HasFlag(Circle) ? (MathF.Sqrt(2) - 1) / 2 : 0;
        var sign = notations.HasFlag(PhasorAngle) ? height / 2 : notations.HasFlag(LongDiv) ? gap : 0;
        return new(
            Side(Top | LongDiv, share * height),
            Side(Right, share * line.Width),
            Side(Bottom | PhasorAngle, share * height),
            Side(Left | LongDiv | PhasorAngle, Math.Max(sign, share * line.Width)));

        float Side(MathNotations lines, float extra) =>
            (notations & (lines | MathNotations.RoundedBox | Circle)) == 0 ? 0 : Pixels.Snap(gap + extra);
    }

    private static Mark[] MarksOf(MathNotations notation, SKRect box, Edges padding, float thickness)
    {
        var inner = SKRect.Inflate(box, -thickness / 2, -thickness / 2);
        var bottomLeft = new SKPoint(inner.Left, inner.Bottom);
        var topRight = new SKPoint(inner.Right, inner.Top);
        return notation switch
        {
            Left => [new RuleMark(box with { Right = box.Left + thickness })],
            Right => [new RuleMark(box with { Left = box.Right - thickness })],
            Top => [new RuleMark(box with { Bottom = box.Top + thickness })],
            Bottom => [new RuleMark(box with { Top = box.Bottom - thickness })],
            VerticalStrike => [new RuleMark(SKRect.Create(box.MidX - (thickness / 2), box.Top, thickness, box.Height))],
            HorizontalStrike => [new RuleMark(SKRect.Create(box.Left, box.MidY - (thickness / 2), box.Width, thickness))],
            MathNotations.RoundedBox => [new RingMark(inner, new(padding.Top, padding.Top), thickness)],
            Circle => [new RingMark(inner, new(inner.Width / 2, inner.Height / 2), thickness)],
            UpDiagonalStrike => [Stroke(bottomLeft, topRight)],
            DownDiagonalStrike => [Stroke(inner.Location, new(inner.Right, inner.Bottom))],
            UpDiagonalArrow => [Stroke(bottomLeft, topRight), Stroke(Barb(25), topRight, Barb(-25))],
            PhasorAngle => [Stroke(new(inner.Left + (inner.Height / 2), inner.Top), bottomLeft, new(inner.Right, inner.Bottom))],
            _ => [.. MarksOf(Top, box, padding, thickness), Stroke([.. Enumerable.Range(0, 13).Select(step => Bow(step / 12f))])],
        };

        Mark Stroke(params SKPoint[] points) => new StrokeMark(box, points, thickness);

        SKPoint Barb(float degrees)
        {
            var back = SKPoint.Normalize(bottomLeft - topRight);
            return topRight + SKMatrix.CreateRotationDegrees(degrees).MapVector(back.X * 6 * thickness, back.Y * 6 * thickness);
        }

        // The bracket of a long division.
        SKPoint Bow(float share) =>
            new(inner.Left + (2 * share * (1 - share) * padding.Left), inner.Top + (share * inner.Height));
    }
}
