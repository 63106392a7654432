namespace Galley.Engine.Layout;

/// <summary>What a truncated frame shows.</summary>
internal sealed record Cut(TextRange Visible, TextRange Elided);

/// <summary>Cuts a laid-out text off at a limit of lines or height, across its blocks.</summary>
internal static class Truncation
{
    /// <summary>Cuts the tree, before it has the frame's coordinates. Null if all of it fits.</summary>
    public static Cut? Apply(BoxFragment root, FrameOptions options, LineTokens tokens)
    {
        var pieces = FlowPiece.In(root);
        var bottom = BottomOfLastRow(pieces, options);
        var isCut = pieces.Exists(piece => !piece.IsAbove(bottom));
        root.Height = isCut ? bottom : Math.Min(root.Height, Math.Max(bottom, options.MaxHeight ?? root.Height));
        if (!isCut)
            return null;

        var shown = pieces.FindAll(piece => piece.IsAbove(bottom));
        var last = shown.Where(piece => piece.Bottom >= bottom - Pixels.Epsilon).MaxBy(piece => piece.Range.End);
        var cut = new Cut(new(0, shown.Max(piece => piece.Range.End)), default);
        RemoveBelow(root, 0, bottom);
        return options.Ellipsis is { } position && last.Fragment is ParagraphFragment paragraph
            ? AddToken(paragraph, last.Line, position, options.TruncationToken, tokens)
            : cut;
    }

    private static float BottomOfLastRow(List<FlowPiece> pieces, FrameOptions options)
    {
        var (rows, rowBottom, bottom) = (0, float.NegativeInfinity, 0f);
        foreach (var piece in pieces.OrderBy(piece => piece.Top))
        {
            var startsRow = (piece.Top + piece.Bottom) / 2 >= rowBottom;
            if (startsRow && ++rows > options.MaxLines)
                break;
            if (rows > 1 && piece.Bottom > options.MaxHeight + Pixels.Epsilon)
                continue;
            (rowBottom, bottom) = (startsRow ? piece.Bottom : rowBottom, Math.Max(bottom, piece.Bottom));
        }
        return bottom;
    }

    private static Cut AddToken(ParagraphFragment paragraph, int index, EllipsisPosition position, AttributedString? custom, LineTokens tokens)
    {
        var content = paragraph.Content;
        ref var line = ref paragraph.Lines[index];

        // The head and the middle give way to the end of the paragraph, if there is more of it.
        if (line.End == content.Length || paragraph.Boxes.Length > 0)
            position = EllipsisPosition.Tail;
        else if (position != EllipsisPosition.Tail)
            (line.End, line.ContentEnd) = (content.Length, content.TrimEnd(line.Start, content.Length));

        var lastItem = content.ItemsBetween(Math.Max(line.Start, line.ContentEnd - 1), line.End);
        var style = lastItem is [{ Link: null } item, ..] ? item.Style : content.Nodes[0].TextStyle;
        LineElision.Apply(paragraph, ref line, tokens.Ellipsis(style, custom), position);

        var hidden = TextRange.Between(content.SourcePosition(line.Edits!.Hidden.Start), content.SourcePosition(line.Edits.Hidden.End));
        if (position == EllipsisPosition.Tail)
            return new(new(0, hidden.Start), default);
        return hidden.Start == 0 ? new(TextRange.Between(hidden.End, content.Range.End), default) : new(new(0, content.Range.End), hidden);
    }

    /// <summary>Takes out all that starts below a height, and ends there whatever crosses it.</summary>
    private static void RemoveBelow(BoxFragment root, float origin, float bottom)
    {
        var pending = new Stack<(Fragment, float)>([(root, origin)]);
        while (pending.TryPop(out var entry))
        {
            var (fragment, top) = entry;
            if (fragment is ParagraphFragment paragraph)
                RemoveLinesBelow(paragraph, bottom - top - paragraph.Y);
            if (fragment is BoxFragment { Node.Replaced: null } || fragment is ParagraphFragment)
                fragment.Height = Math.Min(fragment.Height, Math.Max(0, bottom - top - fragment.Y));

            var inner = FlowPiece.OriginInside(fragment, top);
            fragment.RemoveAll(child => inner + child.Y >= bottom - Pixels.Epsilon && (child.Height > 0 || inner + child.Y > bottom));
            foreach (var child in fragment.Children)
                pending.Push((child, inner));
        }
    }

    private static void RemoveLinesBelow(ParagraphFragment paragraph, float bottom)
    {
        var kept = paragraph.Lines.AsSpan().FirstIndex(bottom + Pixels.Epsilon, static (line, y) => line.Bottom > y);
        if (kept == paragraph.Lines.Length)
            return;
        LineElision.RemoveBoxes(paragraph, paragraph.Content.ItemsBetween(paragraph.Lines[kept].Start, paragraph.Content.Length));
        paragraph.Lines = paragraph.Lines[..kept];
    }
}
