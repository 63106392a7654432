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
            if (fragment is ParagraphFragment paragraph && (remaining -= paragraph.Lines.Length) <= 0)
            {
                ref var line = ref paragraph.Lines[^(1 - remaining)];
                var ellipsis = tokens.Ellipsis(paragraph.Content.Nodes[0].TextStyle);
                LineElision.Apply(paragraph, ref line, ellipsis, EllipsisPosition.Tail);
                return paragraph.Y + line.Bottom;
            }

            for (var index = fragment.Children.Length - 1; index >= 0; index--)
            {
                if (fragment.Children[index] is ParagraphFragment or BoxFragment { IsOrigin: false })
                    pending.Push(fragment.Children[index]);
            }
        }
        return null;
    }
}
