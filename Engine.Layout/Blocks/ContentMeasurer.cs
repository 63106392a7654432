namespace Galley.Engine.Layout;

/// <summary>Measures content widths once for each node, whatever the number of frames and the depth of nesting.</summary>
internal sealed class ContentMeasurer(Typesetter typesetter, CancellationToken cancellation)
{
    /// <summary>The widths of a node's content box.</summary>
    public ContentWidths Of(LayoutNode node) => Measured(node).Widths;

    public TableColumn[] ColumnsOf(BoxNode table) => Measured(table).Columns!;

    /// <summary>What a box asks of its parent: the widths of its margin box, with its own sizes applied.</summary>
    public ContentWidths Contribution(BoxNode node)
    {
        var (box, style) = (new BoxFragment(node, 0), node.Style);
        var content = Of(node) + box.Inset.Horizontal;
        var widths = Given(style.Width) is { } width ? new ContentWidths(width, width) : content;

        // A picture that is sized by a percentage can shrink to nothing.
        if (node.Replaced is not null && (style.Width.IsRelative || style.MaxWidth.IsRelative))
            widths = widths with { Min = box.Inset.Horizontal };

        var least = Math.Max(Given(style.MinWidth) ?? 0, node.IsTable ? content.Min : 0);
        var rule = new SizeRule(null, least, Given(style.MaxWidth) ?? float.PositiveInfinity);
        return new ContentWidths(rule.Clamp(widths.Min), rule.Clamp(widths.Max)) + box.Margin.Horizontal;

        float? Given(in Length length) =>
            length.IsRelative || length.Kind is LengthKind.FitContent or LengthKind.Stretch
                ? null
                : Sizing.Width(box, length, default, this);
    }

    private MeasuredWidths Measured(LayoutNode node)
    {
        var loadedImages = typesetter.LoadedImages;
        if (node.Widths is { } known && known.LoadedImages == loadedImages)
            return known;
        cancellation.ThrowIfCancellationRequested();
        if (StackGuard.IsLow)
            return StackGuard.Continue(Measured, node);

        var columns = node is BoxNode { Grid: { } grid } ? TableColumns.Measure(grid, this) : null;
        return node.Widths = new(loadedImages, Measure(node, columns), columns);
    }

    private ContentWidths Measure(LayoutNode node, TableColumn[]? columns) => node switch
    {
        BoxNode { IsTable: true } table => TableWidth.Content(table, columns!, this),
        BoxNode { Replaced: not null } replaced => ReplacedLayout.ContentWidths(replaced, typesetter),
        BoxNode { IsFlex: true } flex => FlexWidths.Measure(flex, this),
        BoxNode block => OfBlock(block),
        _ => ParagraphWidths.Measure(((ParagraphNode)node).Shape(typesetter.Shaper, cancellation), this, typesetter.Tokens),
    };

    private ContentWidths OfBlock(BoxNode block)
    {
        float min = 0, max = 0, floats = 0;
        foreach (var child in block.Children)
        {
            var box = child as BoxNode;
            var widths = box is null ? Of(child) : Contribution(box);

            // Floats that stand alone are beside a following box that keeps clear of them.
            var isBesideFloats = box is { StartsFormattingContext: true, Style.Clear: ClearSide.None };
            (min, max) = (Math.Max(min, widths.Min), Math.Max(max, widths.Max + (isBesideFloats ? floats : 0)));
            var isOnlyFloats = child is ParagraphNode paragraph && paragraph.Shape(typesetter.Shaper, cancellation).IsPhantom;
            floats = isOnlyFloats ? widths.Max : 0;
        }
        return new(min, Math.Max(min, max));
    }
}
