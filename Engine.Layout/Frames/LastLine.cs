namespace Galley.Engine.Layout;

/// <summary>Puts the token into the last line of a truncated frame.</summary>
internal static class LastLine
{
    /// <summary>Gives the text that the token stands for, and how much taller it made the line.</summary>
    public static (TextRange Hidden, float Growth) End(FlowPiece piece, float freeRoom, FrameOptions options, LineTokens tokens)
    {
        var (paragraph, content) = (piece.Paragraph!, piece.Paragraph!.Content);
        ref var line = ref paragraph.Lines.Edit(piece.Line);
        var token = tokens.Ellipsis(StyleAtEnd(content, line), options.TruncationToken);
        var position = CanShowEnd(piece, line) ? options.Ellipsis!.Value : EllipsisPosition.Tail;
        if (position != EllipsisPosition.Tail)
            (line.End, line.ContentEnd) = (content.Length, content.TrimEnd(line.Start, content.Length));
        else if (token.Width <= freeRoom)
            Widen(paragraph, ref line, token.Width);

        var growth = options.TruncationToken is null ? 0 : Grow(ref line, token);
        LineElision.Apply(paragraph, ref line, token, position);
        paragraph.Overflow += token.Width;
        var hidden = line.Edits!.Hidden;
        return (TextRange.Between(SourceAfter(content, hidden.Start), content.SourcePosition(hidden.End)), growth);
    }

    /// <summary>
    /// An ellipsis at the head or the middle makes room for the end of the paragraph, if that is not shown yet. The line's
    /// height was settled without the attachments there.
    /// </summary>
    private static bool CanShowEnd(FlowPiece piece, in LineBox line) =>
        piece.EndsParagraph ? piece.IsTooWide : !piece.Paragraph!.Content.Text.Span[line.End..].Contains(Characters.Attachment);

    /// <summary>The ellipsis goes on in the style of the text, but must not look like a part of a link.</summary>
    private static TextStyle StyleAtEnd(InlineContent content, in LineBox line) =>
        content.ItemsBetween(Math.Max(line.Start, line.ContentEnd - 1), line.End)
            is [{ Link: null, Style.IsHidden: false } item, ..]
            ? item.Style
            : content.Root.TextStyle;

    /// <summary>The paragraph's <c>\n</c> is not shown once a token stands before it.</summary>
    private static int SourceAfter(InlineContent content, int position) =>
        position < content.Length || content.Range.IsEmpty
            || content.Source.Text[content.Range.End - 1] != Characters.ParagraphEnd
            ? content.SourcePosition(position)
            : content.Range.End - 1;

    /// <summary>
    /// A cell or a flex item that is only as wide as its text would lose that text to the token, which sticks out instead.
    /// </summary>
    private static void Widen(ParagraphFragment paragraph, ref LineBox line, float extra)
    {
        if (LineCutter.IsForced(paragraph.Content, line.End) && Math.Abs(paragraph.Width - line.Width) < 1)
            line.Room = new(line.Room.Left - (paragraph.Content.IsRightToLeft ? extra : 0), line.Room.Width + extra);
    }

    private static float Grow(ref LineBox line, LineToken token)
    {
        if (token.Paragraph.Lines is not [var own, ..])
            return 0;
        var ascent = Math.Max(line.Baseline, own.Baseline);
        var descent = Math.Max(line.Height - line.Baseline, own.Height - own.Baseline);
        var growth = ascent + descent - line.Height;
        (line.Baseline, line.Height) = (ascent, ascent + descent);
        return growth;
    }
}
