namespace Galley.Engine.Layout;

/// <summary>Finds a paragraph's intrinsic sizes by breaking it at every opportunity, and at none.</summary>
internal static class ParagraphWidths
{
    /// <summary>The sizes in a block whose space is indefinite along the inline axis.</summary>
    public static IntrinsicSizes Measure(ParagraphNode paragraph, in ConstraintSpace space, LayoutPass pass)
    {
        var content = pass.Shape(paragraph);
        var boxes = paragraph.Boxes;
        if (pass.UsesCache && content is { Objects: [], FirstLine: null, HasClonedEdges: false, CollapsesSpaces: true }
            && content.Style.Indent.IsZero && MeasurePlain(content) is { } plain)
        {
            return plain;
        }

        var narrow = boxes.IsEmpty ? [] : new float[boxes.Length];
        var wide = boxes.IsEmpty ? [] : new float[boxes.Length];
        var floats = new FloatRow();
        var ofFloats = new IntrinsicSizes(0);
        for (var index = 0; index < boxes.Length; index++)
        {
            var style = boxes[index].Style;
            if (!style.IsAbsolute)
                (narrow[index], wide[index]) = Sizing.Contribution(new(boxes[index], space), Axis.Inline, space, pass);
            if (!style.IsFloating)
                continue;
            floats = floats.Cleared(style.Clear).With(style.FloatSide, wide[index]);
            ofFloats = ofFloats.Encompass(new(narrow[index], floats.Width));
        }

        var min = Math.Max(ofFloats.Min, WidestLine(new(content, narrow, 0), pass, available: 0));
        var max = WidestLine(new(content, wide, 0), pass, float.PositiveInfinity);
        if (content.FirstLine is { } firstLine)
            max = Math.Max(max, WidestLine(new(firstLine, wide, 0), pass, float.PositiveInfinity));
        return new(Pixels.SnapUp(min), Pixels.SnapUp(Math.Max(min, ofFloats.Max + max)));
    }

    /// <summary>The short cut for words, spaces and line breaks alone. Null if the paragraph has anything else.</summary>
    private static IntrinsicSizes? MeasurePlain(InlineContent content)
    {
        float min = 0, max = 0, line = 0, space = 0;
        foreach (ref readonly var segment in content.Segments.AsSpan())
        {
            var endsLine = segment.Traits == SegmentTraits.EndsLine;
            if (segment.Traits > SegmentTraits.EndsLine || (segment.Width <= Pixels.Epsilon && !(endsLine && space == 0)))
                return null;
            line += space + segment.Width;
            min = float.MaxNative(min, segment.Width);
            max = float.MaxNative(max, line);
            line = endsLine ? 0 : line;
            space = endsLine ? 0 : segment.Space;
        }

        if (content.MayBreakWords && Array.Exists(content.Spans, BreaksAnywhere))
        {
            if (!Array.TrueForAll(content.Spans, BreaksAnywhere))
                return null;
            min = WidestGrapheme(content);
        }

        return new(Pixels.SnapUp(min), Pixels.SnapUp(Math.Max(min, max)));

        static bool BreaksAnywhere(StyledSpan span) => span.Style is { Wraps: true, OverflowWrap: OverflowWrap.Anywhere };
    }

    private static float WidestGrapheme(InlineContent content)
    {
        ReadOnlySpan<float> advances = content.Shaped.Advances;
        ReadOnlySpan<UnitFlags> flags = content.Shaped.Flags;
        float widest = 0, width = 0;
        var position = 0;
        foreach (ref readonly var segment in content.Segments.AsSpan())
        {
            var end = segment.Ending == SegmentEnding.Space ? segment.End - 1 : content.TrimEnd(position, segment.End);
            for (; position < end; position++)
            {
                width = advances[position] + ((flags[position] & UnitFlags.InsideGrapheme) == 0 ? 0 : width);
                widest = float.MaxNative(widest, width);
            }

            position = segment.End;
        }

        return widest;
    }

    private static float WidestLine(ObjectWidths widths, LayoutPass pass, float available)
    {
        var content = widths.Content;
        var breaker = new LineBreaker(widths, pass) { FirstNewFloat = int.MaxValue, BreaksWordsAt = OverflowWrap.Anywhere };
        var widest = 0f;
        for (var cursor = default(LineCursor); !breaker.IsDone(cursor);)
        {
            var end = breaker.Next(cursor, content.IsPhantom ? 0 : content.IndentAt(cursor.Position, 0), available);
            var keepsSpace = available > 0 && end.Space > 0 && LineCutter.KeepsFinalSpace(content, end.Next.Position);
            widest = Math.Max(widest, end.Width + (keepsSpace ? end.Space : 0));
            cursor = end.Next;
        }

        return widest;
    }

    /// <summary>The floats that lie side by side when there is no limit to the width.</summary>
    private readonly record struct FloatRow(float Left, float Right)
    {
        public float Width => Left + Right;

        public FloatRow Cleared(ClearSide side) =>
            new(side is ClearSide.Left or ClearSide.Both ? 0 : Left, side is ClearSide.Right or ClearSide.Both ? 0 : Right);

        public FloatRow With(FloatSide side, float width) =>
            side == FloatSide.Left
                ? this with { Left = Left + Math.Max(0, width) }
                : this with { Right = Right + Math.Max(0, width) };
    }
}
