using SkiaSharp;
using static Galley.Engine.Layout.MathConstant;

namespace Galley.Engine.Layout;

/// <summary>Sets a numerator over a denominator (MathML Core, 3.3.2).</summary>
internal static class FractionLayout
{
    public static MathLine Arrange(MathBox box)
    {
        var font = box.Font;
        var top = box.LayOut(box.Children[0], box.Target);
        var bottom = box.LayOut(box.Children[1]);
        var usual = font[FractionRuleThickness];
        var thickness = Pixels.Snap(Math.Max(0, box.Part.LineThickness?.Resolve(usual) ?? usual));
        var (rise, drop) = thickness > 0 ? ShiftsWithBar(box, top, bottom, thickness) : ShiftsWithoutBar(box, top, bottom);

        var line = new MathLine();
        var width = Math.Max(top.Width, bottom.Width);
        line.Add(top, Pixels.Snap((width - top.Width) / 2), -rise);
        line.Add(bottom, Pixels.Snap((width - bottom.Width) / 2), drop);
        if (thickness > 0)
            line.Add(new RuleMark(SKRect.Create(0, -font[AxisHeight] - (thickness / 2), width, thickness)));
        return line;
    }

    private static (float Rise, float Drop) ShiftsWithBar(MathBox box, MathTerm top, MathTerm bottom, float thickness)
    {
        var font = box.Font;
        var isDisplay = box.IsDisplayStyle;
        var half = Pixels.Snap(thickness / 2);
        var gapOver = font[isDisplay ? FractionNumDisplayStyleGapMin : FractionNumeratorGapMin];
        var gapUnder = font[isDisplay ? FractionDenomDisplayStyleGapMin : FractionDenominatorGapMin];
        return (
            Math.Max(
                font[isDisplay ? FractionNumeratorDisplayStyleShiftUp : FractionNumeratorShiftUp],
                font[AxisHeight] + half + gapOver + top.Descent),
            Math.Max(
                font[isDisplay ? FractionDenominatorDisplayStyleShiftDown : FractionDenominatorShiftDown],
                half - font[AxisHeight] + gapUnder + bottom.Ascent));
    }

    private static (float Rise, float Drop) ShiftsWithoutBar(MathBox box, MathTerm top, MathTerm bottom)
    {
        var font = box.Font;
        var isDisplay = box.IsDisplayStyle;
        var rise = font[isDisplay ? StackTopDisplayStyleShiftUp : StackTopShiftUp];
        var drop = font[isDisplay ? StackBottomDisplayStyleShiftDown : StackBottomShiftDown];
        var gap = rise - top.Descent + drop - bottom.Ascent;
        var more = Pixels.Snap(Math.Max(0, font[isDisplay ? StackDisplayStyleGapMin : StackGapMin] - gap) / 2);
        return (rise + more, drop + more);
    }
}
