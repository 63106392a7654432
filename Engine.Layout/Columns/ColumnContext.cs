namespace Galley.Engine.Layout;

/// <summary>The multi-column formatting context: rows of columns, and the spanners between them (CSS Multi-column 1).</summary>
internal sealed class ColumnContext : FormattingContext
{
    public static ColumnContext Instance { get; } = new();

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass)
    {
        var style = node.Style.Columns;
        var sizes = pass.IntrinsicSizes((BoxNode)node.Children[0], blockSize);
        var count = style.Count ?? 1;
        var gaps = ColumnSet.GapOf(node.Style, 0) * (count - 1);
        var min = style.Width is { } width ? Math.Min(sizes.Min, width) : (sizes.Min * count) + gaps;
        return new(min, Math.Max(min, (Math.Max(sizes.Max, style.Width ?? 0) * count) + gaps));
    }

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);
        var inlineSize = Sizing.InlineSize(box, space, pass);
        var blockSize = Sizing.BlockSize(box, space, inlineSize, pass);
        var builder = new BoxBuilder(box, inlineSize, token, pass);
        var layout = new ColumnLayout(builder, space, blockSize, pass);
        var content = layout.LayOut((ColumnResumePoint?)token?.Content);
        var shift = builder.AlignContent(space, blockSize, content);
        return builder.Finish(
            space, blockSize, content with { Baselines = content.Baselines.Moved(shift), Rules = layout.Rules(shift) });
    }
}

/// <summary>How many columns fit a container, and how wide they are (3.4).</summary>
internal readonly record struct ColumnSet(int Count, float Width, float Gap)
{
    public static ColumnSet Of(BoxStyle container, float available)
    {
        var gap = GapOf(container, available);
        var fitting = container.Columns.Width is { } width ? (int)((available + gap) / (Math.Max(1, width) + gap)) : int.MaxValue;
        var count = Math.Max(1, Math.Min(fitting, container.Columns.Count ?? int.MaxValue));
        return new(count, Math.Max(0, Pixels.Snap(((available + gap) / count) - gap)), gap);
    }

    public static float GapOf(BoxStyle container, float available) =>
        Pixels.Snap(container.Alignment.ColumnGap.Resolve(available));

    public float OffsetOf(int column) => column * (Width + Gap);
}
