using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds links in a frame, and all the rectangles of each.</summary>
internal static class LinkGeometry
{
    public static List<FrameLink> In(FrameContent frame, SKRect area)
    {
        var lines = new LinkedLines();
        return [.. Shown(frame.Walk with { Area = area }).Select(leaf => Of(frame, leaf, lines)).OfType<FrameLink>()
            .OrderBy(link => link.Range.Start)];
    }

    /// <summary>The whole of the link that a leaf is part of; null if none of it can be seen.</summary>
    public static FrameLink? Of(FrameContent frame, Leaf leaf) => Of(frame, leaf, new());

    private static FrameLink? Of(FrameContent frame, Leaf leaf, LinkedLines lines)
    {
        var range = leaf.IsToken ? leaf.Range : RangeAround(frame.Text, leaf.Range.Start, leaf.Link!);
        var areas = new List<ShownArea>();
        var walk = frame.Walk with { Range = range };
        foreach (var part in walk.Leaves(line => line.MayHaveLink ? lines.Of(line)[leaf.Link] : []))
        {
            if (part.Link == leaf.Link && !part.IsHidden)
                ShownArea.AddOrJoin(areas, part.LinkArea, part.Space);
        }
        return areas.Count == 0 ? null : new(leaf.Link!, range, areas);
    }

    /// <summary>One leaf of each link that a walk finds.</summary>
    private static IEnumerable<Leaf> Shown(FrameWalk walk) => walk.Leaves(line => line.MayHaveLink ? line.Leaves() : [])
        .Where(leaf => leaf.Link is not null && leaf.Space.BoundsOf(leaf.LinkArea).IntersectsWithInclusive(walk.Area))
        .DistinctBy(leaf => leaf.Link);

    private static TextRange RangeAround(AttributedString text, int position, TextLink link)
    {
        var runs = text.Runs.AsSpan();
        var index = runs.FirstIndex(position, static (run, at) => run.Range.End > at);
        var first = index;
        var last = index;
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
        private (PlacedParagraph Paragraph, int Index) _line;
        private ILookup<TextLink?, Leaf>? _leaves;

        public ILookup<TextLink?, Leaf> Of(FoundLine line)
        {
            if (_leaves is null || _line != (line.Paragraph, line.Index))
            {
                _line = (line.Paragraph, line.Index);
                _leaves = line.Leaves().ToLookup(leaf => leaf.Link);
            }

            return _leaves;
        }
    }
}
