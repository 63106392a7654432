using static Galley.Engine.Layout.MathConstant;

namespace Galley.Engine.Layout;

/// <summary>Sets limits, labels and accents under and over a base (MathML Core, 3.4.2).</summary>
internal static class LimitLayout
{
    /// <summary>Whether the limits become scripts, as those of a sum do in a line of text.</summary>
    public static bool MovesLimits(MathBox box) =>
        !box.IsDisplayStyle && MathStructure.Of(box.Node).Core?.Has(MathOperatorTraits.MovableLimits) == true;

    public static MathLine Arrange(MathBox box)
    {
        var terms = box.LayOutStretching(alongInlineAxis: true);
        var nucleus = terms[0];
        var line = new MathLine { Width = terms.Max(term => term.Width) };
        line.Add(nucleus, Centered(nucleus));
        if (box.Part.Kind != MathKind.Over)
        {
            var (gap, extra) = SpaceUnder(box, terms[1]);
            line.Add(terms[1], Centered(terms[1]), nucleus.Descent + gap + terms[1].Ascent);
            line.Descent += extra;
        }

        if (box.Part.Kind != MathKind.Under)
        {
            var (gap, extra) = SpaceOver(box, nucleus, terms[^1]);
            line.Add(terms[^1], Centered(terms[^1]), -nucleus.Ascent - gap - terms[^1].Descent);

            // The baseline of an accent may be far below its ink, but the box starts at the ink.
            line.Ascent = Math.Max(0, nucleus.Ascent + gap + terms[^1].Descent + terms[^1].Ascent) + extra;
        }

        return line;

        float Centered(MathTerm term) => Pixels.Snap((line.Width - term.Width) / 2);
    }

    /// <summary>The gap between the base and what is under it, and the blank below that.</summary>
    private static (float Gap, float Extra) SpaceUnder(MathBox box, MathTerm under)
    {
        var font = box.Font;
        return MathStructure.Of(box.Node).Core switch
        {
            { } core when core.Has(MathOperatorTraits.LargeOperator) =>
                (Math.Max(font[LowerLimitGapMin], font[LowerLimitBaselineDropMin] - under.Ascent), 0),
            { } core when core.Stretches(alongInlineAxis: true) =>
                (Math.Max(font[StretchStackGapBelowMin], font[StretchStackBottomShiftDown] - under.Ascent), 0),
            _ => (box.Part.HasAccentUnder ? 0 : font[UnderbarVerticalGap], font[UnderbarExtraDescender]),
        };
    }

    private static (float Gap, float Extra) SpaceOver(MathBox box, MathTerm nucleus, MathTerm over)
    {
        var font = box.Font;
        return MathStructure.Of(box.Node).Core switch
        {
            { } core when core.Has(MathOperatorTraits.LargeOperator) =>
                (Math.Max(font[UpperLimitGapMin], font[UpperLimitBaselineRiseMin] - over.Descent), 0),
            { } core when core.Stretches(alongInlineAxis: true) =>
                (Math.Max(font[StretchStackGapAboveMin], font[StretchStackTopShiftUp] - over.Descent), 0),
            _ => (
                box.Part.HasAccent ? Math.Max(0, font[AccentBaseHeight] - nucleus.Ascent) : font[OverbarVerticalGap],
                font[OverbarExtraAscender]),
        };
    }
}
