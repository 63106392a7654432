namespace Galley.Engine.Layout;

/// <summary>CSS <c>line-clamp</c>: ends a box after some lines, with an ellipsis. Its <c>overflow</c> hides the rest.</summary>
internal static class LineClamp
{
    /// <summary>Puts the ellipsis in, and gives the height at which the box's content now ends.</summary>
    public static float? Apply(BoxFragment box, LineTokens tokens)
    {
        var remaining = box.Style.LineClamp;
        var pending = new Stack<Fragment>([box]);
        while (pending.TryPop(out var fragment))
        {
            if (fragment is ParagraphFragment paragraph)
            {
                if (remaining <= paragraph.Lines.Length)
                    return EndWith(paragraph, ref paragraph.Lines.Edit(remaining - 1), tokens);
                remaining -= paragraph.Lines.Length;
            }

            for (var index = fragment.Children.Length - 1; index >= 0; index--)
            {
                if (fragment.Children[index] is ParagraphFragment or BoxFragment { IsOrigin: false })
                    pending.Push(fragment.Children[index]);
            }
        }
        return null;
    }

    private static float EndWith(ParagraphFragment paragraph, ref LineBox line, LineTokens tokens)
    {
        LineElision.Apply(paragraph, ref line, tokens.Ellipsis(paragraph.Content.Root.TextStyle), EllipsisPosition.Tail);
        return paragraph.Y + line.Bottom;
    }
}
