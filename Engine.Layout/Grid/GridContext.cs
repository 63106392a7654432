namespace Galley.Engine.Layout;

/// <summary>The formatting context of a grid container (CSS Grid 2).</summary>
internal sealed class GridContext : FormattingContext
{
    public static GridContext Instance { get; } = new();

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass)
    {
        // Its least and greatest size decide how often tracks repeat (7.2.3.2).
        var box = new BoxModel(node, WritingDirection.Of(node.Style), 0);
        var limits = new SizeConstraints(
            null, Fixed(box.MinSize(Axis.Inline)) ?? 0, Fixed(box.MaxSize(Axis.Inline)) ?? float.PositiveInfinity);
        return new GridContainer(node, limits, blockSize, subgrid: null, pass).IntrinsicInlineSizes();

        float? Fixed(in Length size) =>
            size.IsFixed ? box.ToContentBox(box.ToBorderBox(size.Pixels, Axis.Inline), Axis.Inline) : null;
    }

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);
        var inlineSize = Sizing.InlineSize(box, space, pass);
        var blockSize = Sizing.BlockSize(box, space, inlineSize, pass);
        if (token?.Content is RowResumePoint rest)
        {
            var resumed = new BoxBuilder(box, inlineSize, token, pass);
            return resumed.Finish(space, blockSize, AddRows(resumed, rest, space, pass));
        }

        var grid = new GridContainer(
            node,
            SizeConstraints.Exactly(box.ToContentBox(inlineSize, Axis.Inline)),
            blockSize.Without(box.BorderPadding.BlockSum),
            space.FromParent as Subgrid,
            pass);
        var contentSize = grid.LayOut();

        var builder = new BoxBuilder(box, inlineSize, token, pass);
        var origin = new LogicalOffset(box.BorderPadding.InlineStart, box.BorderPadding.BlockStart);
        var positioned = new PositionedAreas(grid.Columns, grid.Rows, origin, box.Axes.ToLogical(box.Edges.Padding));
        Func<BoxNode, LogicalRect>? containingBlockOf = node.Absolutes is null ? null : positioned.ContainingBlockOf;
        var isWhole = space.Fragmentainer.Container is null;
        var content = isWhole
            ? new(origin.Block + contentSize)
            : AddRows(builder, new(ToRows(grid, origin.Inline)) { State = containingBlockOf }, space, pass);
        var next = 0;
        foreach (var child in node.OrderedChildren)
        {
            if (child is ParagraphNode paragraph)
                positioned.AddStaticPositions(paragraph, grid, builder);
            else if (isWhole && grid.Items[next++] is var item)
                builder.Add(item.Result.Fragment, origin + item.Offset, item.Space);
        }

        content = content with { Baselines = BaselinesOf(grid).Moved(origin.Block), ContainingBlockOf = containingBlockOf };
        return builder.Finish(space, blockSize, content);
    }

    private static ContentEnd AddRows(in BoxBuilder builder, RowResumePoint start, in ConstraintSpace space, LayoutPass pass)
    {
        var rows = new RowFragmenter(start, builder.ContentFragmentainer(space.Fragmentainer), builder.ContentBlockStart, pass);
        var end = rows.AddTo(builder, start.State);

        // As in Chromium, a grid that fits is not broken for the sake of what follows it.
        return end with
        {
            Break = end.Break! with { UnusedAppeal = null },
            ContainingBlockOf = start.State as Func<BoxNode, LogicalRect>,
        };
    }

    /// <summary>What breaks go between and through (13).</summary>
    private static List<Row> ToRows(GridContainer grid, float inlineStart)
    {
        var tracks = grid.Rows.Tracks;
        var items = new List<RowItem>?[tracks.Count];
        foreach (var (order, item) in grid.Items.Index())
        {
            var span = item[Axis.Block];
            var box = new BoxModel(item.Node, item.Space);
            var offset = item.Offset + new LogicalOffset(inlineStart, -tracks.StartAt(span.Start));
            (items[span.Start] ??= []).Add(new(item.Result, item.Space, offset)
            {
                RowSpan = span.Count,
                IsStretched = item.Stretches(box, Axis.Block) && box.MaxSize(Axis.Block).IsAuto,
                Order = order,
            });
        }

        var rows = new List<Row>(tracks.Count);
        var end = 0f;
        for (var row = 0; row < tracks.Count; row++)
        {
            // A collapsed row has no gap before it.
            var size = tracks.SizeOf(new(row, row + 1)) ?? 0;
            var start = tracks.EndAt(row + 1) - size;
            rows.Add(new(start - end, size, items[row] ?? []));
            end = start + size;
        }

        return rows;
    }

    /// <summary>Those that the first and the last row with items share, or else those of an item there (11.6).</summary>
    private static Baselines BaselinesOf(GridContainer grid)
    {
        if (grid.Items is not [var first, ..])
            return default;
        var last = first;
        foreach (var item in grid.Items)
        {
            if (StartOf(item).CompareTo(StartOf(first)) < 0)
                first = item;
            if (EndOf(item).CompareTo(EndOf(last)) >= 0)
                last = item;
        }

        var baseline = BaselineOf(first, first[Axis.Block].Start, isLast: false);
        return new(baseline, BaselineOf(last, last[Axis.Block].End - 1, isLast: true), baseline);

        static (int Row, int Column) StartOf(GridItem item) => (item[Axis.Block].Start, item[Axis.Inline].Start);

        static (int Row, int Column) EndOf(GridItem item) => (item[Axis.Block].End, item[Axis.Inline].End);
    }

    private static float BaselineOf(GridItem item, int row, bool isLast)
    {
        var axes = item.Container.Axes;
        var tracks = item.Container.Rows.Tracks;
        var atStart = tracks.StartAt(row) + tracks.BaselineFor(new(row, row + 1), isAtEnd: false);
        var atEnd = tracks.EndAt(row + 1) - tracks.BaselineFor(new(row, row + 1), isAtEnd: true);
        return (isLast ? atEnd ?? atStart : atStart ?? atEnd)
            ?? item.Offset.Block + item.Result.BaselineIn(axes, isLast)
            ?? item.Offset.Block + ItemBaseline.Synthesized(axes, axes, item.Result.Size.Block);
    }

    /// <summary>Where a grid that is laid out puts absolutely positioned boxes (10).</summary>
    private readonly record struct PositionedAreas(GridAxis Columns, GridAxis Rows, LogicalOffset Origin, LogicalEdges Padding)
    {
        public LogicalRect ContainingBlockOf(BoxNode positioned)
        {
            var inline = Along(Columns, positioned);
            var block = Along(Rows, positioned);
            return new(inline.Offset, block.Offset, inline.Size, block.Size);
        }

        /// <summary>
        /// A child starts as if it were alone in its area, or in the content box if it is not the grid's to contain.
        /// </summary>
        public void AddStaticPositions(ParagraphNode paragraph, GridContainer grid, in BoxBuilder builder)
        {
            var style = grid.Node.Style;
            foreach (var child in paragraph.Boxes)
            {
                var isContained = child.Style.Position == Positioning.Fixed
                    ? style.ContainsFixedBoxes
                    : style.ContainsAbsoluteBoxes;
                var area = isContained ? ContainingBlockOf(child) : new(Origin, new(SizeOf(Columns), SizeOf(Rows)));
                builder.AddStaticPosition(child, area, new(Share(child, Axis.Inline), Share(child, Axis.Block)));
            }

            float Share(BoxNode child, Axis axis) =>
                new BoxAlignment(grid.Axes, axis).Share(grid.AlignmentOf(child, axis).Keyword, WritingDirection.Of(child.Style));
        }

        private static float SizeOf(GridAxis axis) => axis.Available.Definite.GetValueOrDefault();

        private (float Offset, float Size) Along(GridAxis axis, BoxNode positioned)
        {
            var edges = axis.EdgesOf(positioned);
            var start = edges.Start ?? -Padding.Start(axis.Axis);
            var end = edges.End ?? SizeOf(axis) + Padding.End(axis.Axis);
            return (Origin[axis.Axis] + start, Math.Max(0, end - start));
        }
    }
}
