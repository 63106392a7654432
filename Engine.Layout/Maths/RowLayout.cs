namespace Galley.Engine.Layout;

/// <summary>Sets terms side by side on one baseline, with the space that operators ask for (MathML Core, 3.3.1).</summary>
internal static class RowLayout
{
    public static MathLine Arrange(MathBox box)
    {
        // The space around an embellished operator goes outside it.
        var addsSpace = box.Part.Kind == MathKind.Formula || MathStructure.Of(box.Node).Core is null;
        var line = new MathLine();
        var x = 0f;
        foreach (var term in box.LayOutStretching(alongInlineAxis: false))
        {
            var sign = addsSpace ? MathStructure.Of(term.Fragment.Node).Core : null;
            x += Pixels.Snap(sign?.LeadingSpace ?? 0);
            line.Add(term, x);
            x += term.Width + Pixels.Snap(sign?.TrailingSpace ?? 0);
        }

        line.Width = Math.Max(0, x);
        return line;
    }

    /// <summary>A row with a height, a depth and an offset of its own (3.3.6). A space is one without terms.</summary>
    public static MathLine ArrangePadded(MathBox box)
    {
        var line = Arrange(box);
        var (height, depth, leadingSpace, rise) = box.Part.Padding ?? new(null, null);
        line.Move(Pixels.Snap(leadingSpace), -Pixels.Snap(rise));
        line.Ascent = Pixels.Snap(height ?? line.Ascent);
        line.Descent = Pixels.Snap(depth ?? line.Descent);
        return line;
    }
}
