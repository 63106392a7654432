using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds links in a frame, and all the rectangles of each.</summary>
internal static class LinkGeometry
{
    public static List<FrameLink> In(TextFrame frame, SKRect area)
    {
        var lines = new LinkedLines();
        return [.. Shown(frame.Search with { Area = area }).Select(leaf => Of(frame, leaf, lines)).OfType<FrameLink>()
            .OrderBy(link => link.Range.Start)];
    }

    /// <summary>The whole of the link that a leaf is part of; null if none of it can be seen.</summary>
    public static FrameLink? Of(TextFrame frame, Leaf leaf) => Of(frame, leaf, new());

    private static FrameLink? Of(TextFrame frame, Leaf leaf, LinkedLines lines)
    {
        var range = leaf.IsToken ? leaf.Range : RangeAround(frame.Text, leaf.Range.Start, leaf.Link!);
        var rectangles = new List<SKRect>();
        var search = frame.Search with { Range = range, NeedsLinks = true };
        foreach (var part in search.Leaves((paragraph, index, clip) => lines.Of(paragraph, index, clip)[leaf.Link]))
        {
            if (part.Link == leaf.Link && !part.IsHidden)
                rectangles.AddOrJoin(part.Clipped(part.LinkArea));
        }
        return rectangles.Count == 0 ? null : new(leaf.Link!, range, rectangles);
    }

    /// <summary>One leaf of each link that a search finds.</summary>
    private static IEnumerable<Leaf> Shown(FrameSearch search) => (search with { NeedsLinks = true }).Leaves()
        .Where(leaf => leaf.Link is not null && leaf.LinkArea.IntersectsWithInclusive(search.Area))
        .DistinctBy(leaf => leaf.Link);

    private static TextRange RangeAround(AttributedString text, int position, TextLink link)
    {
        var runs = text.Runs.AsSpan();
        var index = runs.FirstIndex(position, static (run, at) => run.Range.End > at);
        var (first, last) = (index, index);
        for (var before = index - 1; before >= 0 && MayGoOn(runs[before]); before--)
            first = runs[before].Link == link ? before : first;
        for (var after = index + 1; after < runs.Length && MayGoOn(runs[after]); after++)
            last = runs[after].Link == link ? after : last;
        return TextRange.Between(runs[first].Range.Start, runs[last].Range.End);

        // A link around blocks runs on over the ends of their paragraphs and over their markers.
        bool MayGoOn(in TextRun run) => run.Link == link
            || (run.Link is null && (run.IsGenerated || text.Text.AsSpan(run.Range.Start, run.Range.Length) is "" or "\n"));
    }

    /// <summary>Keeps the leaves of the last line by link, so that a line of many links is not composed for each.</summary>
    private sealed class LinkedLines
    {
        private (ParagraphFragment? Paragraph, int Index) _line;
        private ILookup<TextLink?, Leaf>? _leaves;

        public ILookup<TextLink?, Leaf> Of(ParagraphFragment paragraph, int index, SKRect clip)
        {
            if (_leaves is null || _line != (paragraph, index))
                (_line, _leaves) = ((paragraph, index), LineLeaves.Of(paragraph, index, clip).ToLookup(leaf => leaf.Link));
            return _leaves;
        }
    }
}
