using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds links in a frame, and all the rectangles of each.</summary>
internal static class LinkGeometry
{
    public static List<FrameLink> In(TextFrame frame, SKRect area) =>
        [.. Shown(frame.Search with { Area = area }).Select(leaf => Of(frame, leaf)).OfType<FrameLink>()
            .OrderBy(link => link.Range.Start)];

    /// <summary>The whole of the link that a leaf is part of; null if none of it can be seen.</summary>
    public static FrameLink? Of(TextFrame frame, Leaf leaf)
    {
        var range = leaf.IsToken ? leaf.Range : RangeAround(frame.Text, leaf.Range.Start, leaf.Link!);
        var rectangles = new List<SKRect>();
        foreach (var part in (frame.Search with { Range = range, NeedsLinks = true }).Leaves())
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
}
