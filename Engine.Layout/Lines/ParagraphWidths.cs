namespace Galley.Engine.Layout;

/// <summary>Measures a paragraph's content widths by breaking it at every opportunity, and at none.</summary>
internal static class ParagraphWidths
{
    public static ContentWidths Measure(InlineContent content, ContentMeasurer measurer, LineTokens tokens)
    {
        var count = content.Boxes.Count;
        var narrow = count == 0 ? [] : new float[count];
        var wide = count == 0 ? [] : new float[count];
        float widestFloat = 0, floatRow = 0, widestRow = 0;
        for (var index = 0; index < count; index++)
        {
            var box = content.Boxes[index];
            if (!box.Style.IsAbsolute)
                (narrow[index], wide[index]) = measurer.Contribution(box);
            if (!box.Style.IsFloating)
                continue;
            floatRow = (box.Style.Clear == ClearSide.None ? floatRow : 0) + Math.Max(0, wide[index]);
            (widestFloat, widestRow) = (Math.Max(widestFloat, narrow[index]), Math.Max(widestRow, floatRow));
        }

        var min = Math.Max(widestFloat, WidestLine(new(content, narrow, 0), tokens, room: 0));
        var max = widestRow + WidestLine(new(content, wide, 0), tokens, room: float.PositiveInfinity);
        if (content.FirstLine is { } firstLine)
            max = Math.Max(max, widestRow + WidestLine(new(firstLine, wide, 0), tokens, room: float.PositiveInfinity));
        return new(Pixels.SnapUp(min), Pixels.SnapUp(Math.Max(min, max)));
    }

    private static float WidestLine(ObjectWidths widths, LineTokens tokens, float room)
    {
        var content = widths.Content;
        var breaker = new LineBreaker(widths, tokens) { FirstNewFloat = int.MaxValue, BreaksWordsAt = OverflowWrap.Anywhere };
        var (widest, indent) = (0f, content.IsPhantom ? 0 : content.Style.Indent.Resolve(0));
        for (var cursor = default(LineCursor); !breaker.IsDone(cursor); indent = 0)
        {
            var end = breaker.Next(cursor, indent, room);
            var keepsSpace = room > 0 && end.Space > 0 && LineCutter.KeepsFinalSpace(content, end.Next.Position);
            widest = Math.Max(widest, end.Width + (keepsSpace ? end.Space : 0));
            cursor = end.Next;
        }
        return widest;
    }
}
