using static Galley.Engine.Layout.MathConstant;

namespace Galley.Engine.Layout;

/// <summary>Sets subscripts and superscripts after and before a base (MathML Core, 3.4.1 and 3.4.3).</summary>
internal static class ScriptLayout
{
    /// <summary>Null if the children do not make a base with its scripts.</summary>
    public static MathLine? Arrange(MathBox box)
    {
        if (PairsOf(box) is not { } pairs)
            return null;
        var font = box.Font;
        var nucleus = box.LayOut(box.Children[0], box.Target);
        float drop = 0, rise = 0;
        foreach (var pair in pairs)
        {
            var shifts = Shifts(box, nucleus, pair);
            drop = Math.Max(drop, shifts.Drop);
            rise = Math.Max(rise, shifts.Rise);
        }

        var line = new MathLine();
        var x = 0f;
        foreach (var pair in pairs.Where(pair => pair.IsBefore))
        {
            x += font[SpaceAfterScript] + Math.Max(pair.Sub!.Width, pair.Super!.Width);
            line.Add(pair.Sub, x - pair.Sub.Width, drop);
            line.Add(pair.Super, x - pair.Super.Width, -rise);
        }

        line.Add(nucleus, x);
        x += nucleus.Width;

        // As in Chromium, the room that a tucked subscript leaves is kept.
        var tuck = Math.Min(nucleus.Width, TokenLayout.ItalicCorrection(box.Children[0], box.Pass));
        foreach (var (sub, super, _) in pairs.Where(pair => !pair.IsBefore))
        {
            if (sub is not null)
                line.Add(sub, x - tuck, drop);
            if (super is not null)
                line.Add(super, x, -rise);
            x += Math.Max(sub?.Width ?? 0, super?.Width ?? 0) + font[SpaceAfterScript];
        }

        line.Width = Math.Max(0, x);
        return line;
    }

    private static List<ScriptPair>? PairsOf(MathBox box) => (box.Part.Kind, box.Children) switch
    {
        (MathKind.Subscript or MathKind.Under, [_, var sub]) => [new(box.LayOut(sub), null)],
        (MathKind.Superscript or MathKind.Over, [_, var super]) => [new(null, box.LayOut(super))],
        (MathKind.SubSuperscript or MathKind.UnderOver, [_, var sub, var super]) => [new(box.LayOut(sub), box.LayOut(super))],
        (MathKind.Multiscripts, [var first, ..]) when !IsPrescripts(first) => MultiscriptsOf(box),
        _ => null,
    };

    private static List<ScriptPair>? MultiscriptsOf(MathBox box)
    {
        List<ScriptPair> pairs = [];
        var children = box.Children;
        var isBefore = false;
        for (var index = 1; index < children.Count; index += 2)
        {
            if (!isBefore && IsPrescripts(children[index]))
            {
                isBefore = true;
                if (++index == children.Count)
                    break;
            }

            if (index + 1 == children.Count || IsPrescripts(children[index]) || IsPrescripts(children[index + 1]))
                return null;
            pairs.Add(new(box.LayOut(children[index]), box.LayOut(children[index + 1]), isBefore));
        }

        return pairs;
    }

    private static bool IsPrescripts(BoxNode node) => node.Meaning.Math is { Kind: MathKind.Prescripts };

    private static (float Drop, float Rise) Shifts(MathBox box, MathTerm nucleus, ScriptPair pair)
    {
        var font = box.Font;
        var (sub, super, _) = pair;
        var drop = sub is null ? 0 : Math.Max(
            font[SubscriptShiftDown],
            Math.Max(nucleus.Descent + font[SubscriptBaselineDropMin], sub.Ascent - font[SubscriptTopMax]));
        var rise = super is null ? 0 : Math.Max(
            font[box.Node.Style.Math.IsCramped ? SuperscriptShiftUpCramped : SuperscriptShiftUp],
            Math.Max(nucleus.Ascent - font[SuperscriptBaselineDropMax], super.Descent + font[SuperscriptBottomMin]));
        if (sub is null || super is null)
            return (drop, rise);

        // Where the two are too close, the superscript goes up as far as it may, and the subscript down by the rest.
        var shortage = Math.Max(0, font[SubSuperscriptGapMin] - (drop - sub.Ascent + rise - super.Descent));
        var lift = Math.Clamp(font[SuperscriptBottomMaxWithSubscript] - (rise - super.Descent), 0, shortage);
        return (drop + shortage - lift, rise + lift);
    }

    private sealed record ScriptPair(MathTerm? Sub, MathTerm? Super, bool IsBefore = false);
}
