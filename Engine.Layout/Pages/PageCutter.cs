namespace Galley.Engine.Layout;

/// <summary>Chooses where a page ends and the next starts.</summary>
internal static class PageCutter
{
    /// <summary>The share of a page that may stay empty only because lines that are side by side do not line up.</summary>
    private const float LargestWaste = 0.25f;

    /// <summary>A stretch up to this share of a page with nothing in it but padding is not worth a page.</summary>
    private const float LargestSliver = 0.25f;

    public static PageWindow Next(PagedFlow flow, PageWindow? previous)
    {
        var page = Fill(new(flow, previous?.Cut ?? float.NegativeInfinity, previous?.Resume ?? 0));
        if (page.Pieces.IsEmpty && !page.IsLast && page.Cut - page.Top < flow.PageSize.Height * LargestSliver)
            page = Fill(new(flow, page.Cut, page.Resume));
        return page with { Range = RangeOf(page, previous?.Range.End ?? 0) };
    }

    /// <summary>Headers give way where they would leave no room for the next piece.</summary>
    private static PageWindow Fill(PageWindow page)
    {
        RepeatedHeader[] headers = [.. page.Flow.Headers.Within(page.Top, page.Top + Stretch.Slack(page.Top))];
        return headers.Length > 0 && End(page with { Headers = headers }) is { Pieces.IsEmpty: false } headed
            ? headed
            : End(page);
    }

    private static PageWindow End(PageWindow page)
    {
        var flow = page.Flow;
        var limit = page.Top + flow.PageSize.Height - page.Lead;
        var start = Math.Max(page.PreviousCut, page.Top) + Stretch.Slack(page.Top);
        if (flow.ForcedBreakAfter(start) is { } forced && forced.Top <= limit + Stretch.Slack(limit))
            return page with { Cut = forced.Top, Resume = Math.Min(forced.Bottom, flow.TopOfRest(forced.Top)) };

        // Far down a frame, a very small page may be lost in rounding. Each must still end below the last.
        var cut = Math.Max(start, (page with { Cut = limit }).IsLast ? limit : BestCut(flow, start, limit));
        return page with { Cut = cut, Resume = Math.Min(flow.Gaps.At(cut)?.Whole.Bottom ?? cut, flow.TopOfRest(cut)) };
    }

    /// <summary>The lowest cut that the strictest rules allow. Rules that no page could meet give way.</summary>
    private static float BestCut(PagedFlow flow, float start, float limit)
    {
        var room = flow.PageSize.Height;
        foreach (var rules in flow.Rules)
        {
            if (rules.At(limit) is not var (chain, longest))
                return limit;
            if (chain.Top > start && chain.LeastCut - chain.Top <= room && limit - chain.Top <= longest + (room * LargestWaste))
                return Math.Min(limit, chain.Top);
        }
        return limit;
    }

    /// <summary>Text that is on no line, as in a hidden box, goes with what follows, so that ranges leave no gaps.</summary>
    private static TextRange RangeOf(PageWindow page, int previousEnd)
    {
        var (start, end) = (previousEnd, page.Pieces.IsEmpty ? previousEnd : 0);
        foreach (var piece in page.Pieces)
            (start, end) = (Math.Min(start, piece.Range.Start), Math.Max(end, piece.Range.End));
        return TextRange.Between(start, page.IsLast ? page.Flow.Frame.Text.Length : end);
    }
}
