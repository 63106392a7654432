namespace Galley.Engine.Layout;

/// <summary>Gives the paragraphs of a text the shaping of equal ones in an earlier version, wherever those stood.</summary>
internal static class EarlierShaping
{
    public static void Transfer(BoxTree from, BoxTree to)
    {
        if (from.Text.Info.Mode != to.Text.Info.Mode)
            return;

        var shaped = new Dictionary<int, ParagraphNode>();
        foreach (var paragraph in from.Paragraphs)
        {
            if (paragraph.Prepared is InlineContent && StandsAlone(paragraph))
                shaped[string.GetHashCode(TextOf(paragraph, from.Text))] = paragraph;
        }

        foreach (var paragraph in to.Paragraphs)
        {
            if (StandsAlone(paragraph) && shaped.TryGetValue(string.GetHashCode(TextOf(paragraph, to.Text)), out var earlier)
                && ShapeAlike(earlier, from.Text, paragraph, to.Text))
            {
                paragraph.Prepared = earlier.Prepared;
            }
        }
    }

    /// <summary>Whether two paragraphs of one text, such as the bullets of a list, can share their shaping.</summary>
    public static bool AreAlike(ParagraphNode first, ParagraphNode second, AttributedString text) =>
        StandsAlone(first) && StandsAlone(second) && TextOf(first, text).SequenceEqual(TextOf(second, text))
        && ShapeAlike(first, text, second, text);

    private static bool StandsAlone(ParagraphNode paragraph) =>
        paragraph is { Boxes: [], PartCount: 1, OpenBefore: null, OpenAfter: null };

    private static ReadOnlySpan<char> TextOf(ParagraphNode paragraph, AttributedString text) =>
        text.Text.AsSpan(paragraph.Range.Start, paragraph.Range.Length);

    /// <summary>Compares all that <see cref="InlineCollector"/> reads.</summary>
    private static bool ShapeAlike(
        ParagraphNode first, AttributedString firstText, ParagraphNode second, AttributedString secondText)
    {
        var part = firstText.Paragraphs[first.Part(0)];
        var other = secondText.Paragraphs[second.Part(0)];
        if (part.RunCount != other.RunCount || first.WritingMode != second.WritingMode
            || first.IsOutsideMarker != second.IsOutsideMarker
            || part.Block?.Style.Display != other.Block?.Style.Display || part.Style != other.Style
            || !TextOf(first, firstText).SequenceEqual(TextOf(second, secondText)))
        {
            return false;
        }

        var runs = firstText.RunsOf(part);
        var otherRuns = secondText.RunsOf(other);
        InlineBox? before = null, twinBefore = null;
        for (var index = 0; index < runs.Length; index++)
        {
            // Items keep their link, which must be the very one that the new text has.
            var run = runs[index];
            var twin = otherRuns[index];
            if (run.Range.Length != twin.Range.Length || run.Kind != twin.Kind || run.Link != twin.Link || run.Style != twin.Style
                || !NestAlike(run.Box, twin.Box, before, twinBefore))
            {
                return false;
            }
            before = run.Box;
            twinBefore = twin.Box;
        }
        return true;
    }

    /// <summary>
    /// Whether two runs open equal boxes, and go on in the same ones of those that the runs before them are in.
    /// </summary>
    private static bool NestAlike(InlineBox? box, InlineBox? twin, InlineBox? before, InlineBox? twinBefore)
    {
        if (box?.Depth != twin?.Depth)
            return false;
        for (; box is not null; box = box.Parent, twin = twin!.Parent)
        {
            for (; before?.Depth > box.Depth; twinBefore = twinBefore!.Parent)
                before = before.Parent;
            if (box == before || twin == twinBefore)
                return box == before && twin == twinBefore;
            if (box.Style != twin!.Style || box.TextStyle != twin.TextStyle)
                return false;
        }
        return true;
    }
}
