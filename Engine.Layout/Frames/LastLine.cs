namespace Galley.Engine.Layout;

/// <summary>Puts the token into the last line of a truncated frame.</summary>
internal static class LastLine
{
    /// <summary>Gives the text that the token stands for, and how much taller it made the line.</summary>
    public static (TextRange Hidden, float Growth) End(
        FlowPiece piece, ref LineBox line, float freeSpace, FrameOptions options, LayoutPass pass)
    {
        var paragraph = piece.Paragraph!;
        var content = paragraph.Content;
        var token = LineTokens.Ellipsis(StyleAtEnd(content, line), pass, options.TruncationToken);
        var position = CanShowEnd(piece, line) ? options.Ellipsis!.Value : EllipsisPosition.Tail;
        if (position != EllipsisPosition.Tail)
        {
            line.End = content.Length;
            line.ContentEnd = content.TrimEnd(line.Start, content.Length);
        }
        else if (token.Width <= freeSpace)
            Widen(paragraph, ref line, token.Width);

        var growth = options.TruncationToken is null ? 0 : Grow(ref line, token);
        LineElision.Apply(ref line, ObjectWidths.In(paragraph, line.Start), token, position);
        LineAlignment.Apply(ref line, content, content.Style.Align == TextAlign.Justify ? TextAlign.Start : content.Style.Align);
        var hidden = line.Edits!.Hidden;
        return (TextRange.Between(SourceAfter(paragraph, hidden.Start), paragraph.SourcePosition(hidden.End)), growth);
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
    private static int SourceAfter(ParagraphFragment paragraph, int position) =>
        position >= paragraph.Content.Length && paragraph.Content.SourceText.Span is [.., Characters.ParagraphEnd]
            ? paragraph.Range.End - 1
            : paragraph.SourcePosition(position);

    /// <summary>
    /// A cell or a flex item that is only as wide as its text would lose that text to the token, which sticks out instead.
    /// </summary>
    private static void Widen(ParagraphFragment paragraph, ref LineBox line, float extra)
    {
        if (LineCutter.IsForced(paragraph.Content, line.End) && Math.Abs(paragraph.InlineSize - line.Width) < 1)
        {
            line.Available = new(
                line.Available.Left - (paragraph.Content.IsRightToLeft ? extra : 0), line.Available.Width + extra);
        }
    }

    private static float Grow(ref LineBox line, LineToken token)
    {
        if (token.Paragraph.Lines is not [var own, ..])
            return 0;
        var ascent = Math.Max(line.Baseline, own.Baseline);
        var descent = Math.Max(line.Height - line.Baseline, own.Height - own.Baseline);
        var growth = ascent + descent - line.Height;
        line.Baseline = ascent;
        line.Height = ascent + descent;
        return growth;
    }
}
