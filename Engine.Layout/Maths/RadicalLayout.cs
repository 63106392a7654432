using SkiaSharp;
using static Galley.Engine.Layout.MathConstant;

namespace Galley.Engine.Layout;

/// <summary>Sets a radicand under a radical sign, with any index (MathML Core, 3.3.3).</summary>
internal static class RadicalLayout
{
    private const float UsualDegreeRaise = 0.6f;

    public static MathLine Arrange(MathBox box)
    {
        var font = box.Font;
        var index = box.Part.Kind == MathKind.Root ? box.LayOut(box.Children[1]) : null;
        var line = index is null ? RowLayout.Arrange(box) : new();
        if (index is not null)
            line.Add(box.LayOut(box.Children[0]), 0);

        var thickness = font[RadicalRuleThickness];
        var top = line.Ascent + font[box.IsDisplayStyle ? RadicalDisplayStyleVerticalGap : RadicalVerticalGap] + thickness;
        var indexStart = Math.Max(0, font[RadicalKernBeforeDegree]);
        var signStart = index is null ? 0 : indexStart + Math.Max(0, index.Width + font[RadicalKernAfterDegree]);

        var glyph = SignOf(box);
        var sign = glyph?.Stretch(top + line.Descent) ?? new([], 0, default);
        var start = signStart + Pixels.Snap(sign.Width);
        line.Move(start);
        line.Add(sign.ToMark(glyph?.Font.Font ?? font.Font, signStart, -top - sign.Ink.Top));
        line.Add(new RuleMark(SKRect.Create(start, -top, line.Width, thickness)));
        line.Width += signStart + (glyph?.WidestAdvance ?? 0);
        line.Ascent = top + font[RadicalExtraAscender];
        line.Descent = Math.Max(line.Descent, sign.Ink.Height - top);
        if (index is not null)
            AddIndex(line, index, indexStart, font, sign.Ink.Height);
        return line;
    }

    private static void AddIndex(MathLine line, MathTerm index, float start, MathFont font, float signHeight)
    {
        var share = Pixels.Snap(MathTable.Share(font.Font.Instance, RadicalDegreeBottomRaisePercent) ?? UsualDegreeRaise);
        line.Add(index, start, line.Descent - Pixels.Snap(share * signHeight) - index.Descent);
    }

    private static StretchyGlyph? SignOf(MathBox box) => TokenLayout.GlyphOf(
        box.Pass.Resources.Shaper.Shape("√", [new(1, box.Node.Style.Math.Text, false)], TextDirection.LeftToRight, []),
        isHorizontal: false);
}
