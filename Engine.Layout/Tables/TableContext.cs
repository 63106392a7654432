namespace Galley.Engine.Layout;

/// <summary>The table formatting context (CSS Tables 3).</summary>
internal sealed class TableContext : FormattingContext
{
    /// <summary>What a table asks for when percentages leave no space for its other columns: all that there is.</summary>
    private const float Unbounded = 1_000_000;

    public static TableContext Instance { get; } = new();

    public override bool StretchesByDefault => false;

    public override bool HasContentMinimum => true;

    /// <summary>The used inline size of a table, which is never less than its columns need (3.9.1).</summary>
    public static float InlineSize(in BoxModel table, in ConstraintSpace space, LayoutPass pass)
    {
        var content = GridSizes(table.Node.TableGrid!, pass, countsPercentages: true) + table.BorderPadding.InlineSum;
        var automatic = content.FitContent(Sizing.StretchedSize(table, Axis.Inline, space) ?? float.PositiveInfinity);
        return Math.Max(content.Min, Sizing.Constraints(table, Axis.Inline, space, pass).Resolve(automatic));
    }

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass)
    {
        // Percentages of columns do not push a surrounding cell or item wider.
        var grid = node.TableGrid!;
        var sizes = GridSizes(grid, pass, countsPercentages: !node.IsInCellOrItem);
        return grid.IsFixed && grid.InlineSizeOf(node).IsRelative ? sizes with { Max = Unbounded } : sizes;
    }

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);

        // Its rows are sized for the width that it starts with, so it keeps that on pages of other widths.
        var inlineSize = token?.WholeSize.Inline
            ?? (node.Role == BoxRole.WrappedTable ? space.Inline.Available : null)
            ?? InlineSize(box, space, pass);
        var blockSize = Sizing.Constraints(box, Axis.Block, space, pass);
        var table = new TableLayout(box, inlineSize, blockSize, pass);
        var builder = new BoxBuilder(box, table.InlineSize, token, pass);
        var parts = new TableParts(table, builder, pass);
        var end = space.Fragmentainer.Breaks
            ? TableFragmenter.AddRows(
                parts, builder.ContentFragmentainer(space.Fragmentainer), builder.Trailing(blockSize), token?.Content, pass)
            : new(parts.AddAll());

        // The size that a table is given is only its least.
        return builder.Finish(space, SizeConstraints.None with { Min = blockSize.Resolve(0) }, parts.Finish(end));
    }

    private static IntrinsicSizes GridSizes(TableGrid grid, LayoutPass pass, bool countsPercentages)
    {
        var columns = TableColumns.Of(grid, pass);
        float min = 0, max = 0;
        foreach (var column in columns)
        {
            min += grid.IsFixed && column.HasPixelWidth ? column.Max : column.Min;
            max += column.Max;
        }

        if (countsPercentages && grid.InlineSizeOf(grid.Table).Kind != LengthKind.MaxContent)
            max = Math.Max(max, SizeForPercentages(columns));
        return new IntrinsicSizes(min, Math.Max(min, max)) + grid.TotalInlineSpacing;
    }

    /// <summary>The size at which each percentage holds its column's content, and the rest holds that of the others.</summary>
    private static float SizeForPercentages(TableColumn[] columns)
    {
        float percent = 0, others = 0, size = 0;
        foreach (var column in columns)
        {
            if (column.Percent is { } share and > 0)
            {
                percent += share;
                size = Math.Max(size, column.Max * 100 / share);
            }
            else
            {
                others += column.Max;
            }
        }

        if (percent > 0 && others != 0)
            size = Math.Max(size, percent >= 100 ? Unbounded : others * 100 / (100 - percent));
        return Math.Min(Unbounded, size);
    }
}

/// <summary>The box around a table and its captions: a block that is as wide as the table (CSS 2, 17.4).</summary>
internal sealed class TableWrapperContext : FormattingContext
{
    public static TableWrapperContext Instance { get; } = new();

    public override bool StretchesByDefault => false;

    public override bool HasContentMinimum => true;

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass)
    {
        var space = new ConstraintSpace(WritingDirection.Of(node.Style), inlineSize: null, blockSize: null);
        return Sizing.IntrinsicInlineSizes(new(TableOf(node), space), space, pass).Encompass(new(CaptionsMinimum(node, pass)));
    }

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var inside =
            space with { Inline = space.Inline with { Available = Sizing.StretchedSize(new(node, space), Axis.Inline, space) } };
        var inlineSize = token?.WholeSize.Inline
            ?? Math.Max(TableContext.InlineSize(new(TableOf(node), space), inside, pass), CaptionsMinimum(node, pass));
        var result = BlockContext.Instance.Layout(node, space.WithFixedSize(Axis.Inline, inlineSize), token, pass);
        return result with { Baselines = node.Style.IsAtomicInline || node.IsItem ? TableBaselines(result, pass) : default };
    }

    private static BoxNode TableOf(BoxNode wrapper) =>
        wrapper.ChildrenOf<BoxNode>().Find(box => box.Role == BoxRole.WrappedTable)!;

    private static float CaptionsMinimum(BoxNode wrapper, LayoutPass pass)
    {
        var space = new ConstraintSpace(WritingDirection.Of(wrapper.Style), inlineSize: null, blockSize: null);
        return wrapper.ChildrenOf<BoxNode>().Max(
            box => box.Role == BoxRole.WrappedTable ? 0 : Sizing.Contribution(new(box, space), Axis.Inline, space, pass).Min);
    }

    /// <summary>Captions have no part in the baselines.</summary>
    private static Baselines TableBaselines(in LayoutResult wrapper, LayoutPass pass)
    {
        var axes = WritingDirection.Of(wrapper.Fragment.Node.Style);
        foreach (var child in wrapper.Fragment.Children)
        {
            if (child.Fragment is not BoxFragment { Node.Role: BoxRole.WrappedTable } table || wrapper.Break is not null)
                continue;
            var own = pass.Layout(table.Node, new(axes.LineRelative, wrapper.Size.Inline, blockSize: null)).Baselines;
            return (own with { Inline = own.First }).Moved(axes.ToLogical(child.Bounds, wrapper.Fragment.Size).Offset.Block);
        }

        return default;
    }
}
