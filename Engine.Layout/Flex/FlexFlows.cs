namespace Galley.Engine.Layout;

/// <summary>
/// What is left of a flex container that breaks (CSS Flexbox 1, 10). The lines of a row container are the rows of one flow.
/// Each line of a column container is a flow of its own, beside the others, with a row for each item.
/// </summary>
internal sealed class FlexFlows(List<RowResumePoint> flows) : ResumePoint
{
    public override bool HasOnlyAbsolutes => flows.TrueForAll(static flow => flow.HasOnlyAbsolutes);

    /// <summary>All of some lines, which have been placed in a content box that starts at some offset.</summary>
    public static FlexFlows Of(FlexContainer container, List<FlexLine> lines, float contentStart) => new(
        container.MainAxis == Axis.Inline
            ? [new(RowsOfLines(lines, contentStart))]
            : lines.ConvertAll(line => new RowResumePoint(RowsOfItems(line.Items, container.IsReversed, contentStart))));

    /// <summary>Adds as much of each flow as fits, and says how far the container has come.</summary>
    public ContentEnd AddTo(in BoxBuilder builder, in ConstraintSpace space, in SizeConstraints blockSize, LayoutPass pass)
    {
        var place = builder.ContentFragmentainer(space.Fragmentainer);
        var rest = new List<RowResumePoint>();
        ContentEnd? all = null;
        foreach (var flow in flows)
        {
            var end = new RowFragmenter(flow, place, builder.ContentBlockStart, pass, builder.Trailing(blockSize)).AddTo(builder);
            if (end.Rest is RowResumePoint next)
                rest.Add(next);
            all = all is { } earlier ? Beside(earlier, end) : end;
        }

        return (all ?? new(builder.ContentBlockStart)) with { Rest = rest.Count > 0 ? new FlexFlows(rest) : null };
    }

    /// <summary>Of two flows, the one that breaks, and then the one that breaks worse, speaks for both.</summary>
    private static ContentEnd Beside(in ContentEnd first, in ContentEnd second)
    {
        var isSecond = second.BreaksInFlow && (!first.BreaksInFlow || second.Break?.Appeal < first.Break?.Appeal);
        return (isSecond ? second : first) with { BlockEnd = Math.Max(first.BlockEnd, second.BlockEnd) };
    }

    private static List<Row> RowsOfLines(List<FlexLine> lines, float end)
    {
        var rows = new List<Row>(lines.Count);
        foreach (var line in lines)
        {
            var items = new RowItem[line.Items.Length];
            for (var index = 0; index < items.Length; index++)
            {
                var item = line.Items[index];
                items[index] = InRow(item, line.CrossOffset, item.IsStretched && item.Box.MaxSize(Axis.Block).IsAuto);
            }

            rows.Add(new(line.CrossOffset - end, line.CrossSize, items) { IsFlex = true });
            end = line.CrossOffset + line.CrossSize;
        }

        return rows;
    }

    private static List<Row> RowsOfItems(ReadOnlySpan<FlexItem> items, bool isReversed, float end)
    {
        var rows = new List<Row>(items.Length);
        for (var index = 0; index < items.Length; index++)
        {
            var item = items[isReversed ? items.Length - 1 - index : index];
            var start = item.Offset.Block - item.Result.Margin.BlockStart;
            var size = item.Result.OuterSize(Axis.Block);
            rows.Add(new(start - end, size, [InRow(item, start, isStretched: false)]) { IsFlex = true });
            end = start + size;
        }

        return rows;
    }

    private static RowItem InRow(FlexItem item, float rowStart, bool isStretched) =>
        new(item.Result, item.Space, item.Offset with { Block = item.Offset.Block - rowStart })
        {
            IsStretched = isStretched,
            Order = item.Index,
        };
}
