namespace Galley.Engine.Layout;

/// <summary>Replaces part of a line with a token, so that the rest fits. It never cuts inside a grapheme.</summary>
internal static class LineElision
{
    public static void Apply(ref LineBox line, ObjectWidths widths, LineToken token, EllipsisPosition position)
    {
        var content = widths.Content;
        var available = line.Available.Width - token.Width + Pixels.Epsilon;
        var (headEnd, headWidth) = Head(widths, line, position switch
        {
            EllipsisPosition.Tail => available,
            EllipsisPosition.Middle => available / 2,
            _ => float.NegativeInfinity,
        });
        var (tailStart, tailWidth) = position == EllipsisPosition.Tail
            ? (line.ContentEnd, 0)
            : Tail(widths, headEnd, line.ContentEnd, available - headWidth);

        line.Edits = new() { Token = token, Hidden = TextRange.Between(headEnd, tailStart) };
        line.Expansion = 0;

        // As in browsers, the line starts where it did before it was cut.
        var width = headWidth + token.Width + tailWidth;
        line.X += content.IsRightToLeft ? line.Width - width : 0;
        line.Width = width;
    }

    /// <summary>The longest start of a line that fits in some space and does not end in a space.</summary>
    private static (int End, float Width) Head(ObjectWidths widths, in LineBox line, float available)
    {
        var content = widths.Content;
        var head = (End: line.Start, Width: 0f);
        var x = 0f;
        var text = content.Text.Span;
        for (var position = line.Start; position < line.ContentEnd && text[position] != Characters.LineBreak; position++)
        {
            x += widths.OfUnit(position, x);
            if (x > available)
                break;
            if (CanCut(content, position + 1) && text[position] != ' ')
                head = (position + 1, x);
        }
        return head;
    }

    /// <summary>The same from the other end.</summary>
    private static (int Start, float Width) Tail(ObjectWidths widths, int from, int end, float available)
    {
        var content = widths.Content;
        var tail = (Start: end, Width: 0f);
        var x = 0f;
        for (var position = end - 1; position >= from && content.Text.Span[position] != Characters.LineBreak; position--)
        {
            x += widths.OfUnit(position, 0);
            if (x > available)
                break;
            if (CanCut(content, position) && content.Text.Span[position] != ' ')
                tail = (position, x);
        }
        return tail;
    }

    /// <summary>Half a ligature cannot be drawn.</summary>
    private static bool CanCut(InlineContent content, int position) =>
        position == content.Length
            || (content.StartsGrapheme(position) && content.Shaped.Glyphs[position] != GlyphMarks.Continued);
}
