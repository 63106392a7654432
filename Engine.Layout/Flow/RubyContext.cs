namespace Galley.Engine.Layout;

/// <summary>
/// Sets a ruby annotation over its base. The narrower of the two is spread out, as <c>ruby-align: space-around</c>.
/// </summary>
internal sealed class RubyContext : FormattingContext
{
    public static RubyContext Instance { get; } = new();

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass) =>
        BlockContext.Instance.IntrinsicSizes(node, blockSize, pass);

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        if (node.Children is not [ParagraphNode baseNode, BoxNode { Style.Display: Display.RubyText } annotationNode])
            return BlockContext.Instance.Layout(node, space, token, pass);

        var box = new BoxModel(node, space);
        var builder = new BoxBuilder(box, Sizing.InlineSize(box, space, pass), token: null, pass);
        var container = new ContainingBlock(node.Style, 0, builder.ContentInlineSize, null);
        var start = new LogicalOffset(box.BorderPadding.InlineStart, box.BorderPadding.BlockStart);
        var flow = new BlockFlow(pass) { Offset = start.Block };
        var baseText = SpreadOut((ParagraphFragment)ParagraphLayout.LayOut(baseNode, null, 0, flow, container).Fragment);
        builder.Add(baseText, start);

        var annotation = pass.Layout(annotationNode, container.Space);
        var metrics = annotation.Fragment.Children is [{ Fragment: ParagraphFragment text } only]
            && annotation.Baselines.Last is { } own && flow.Baselines.First is { } baseline
                ? AddAnnotation(
                    builder,
                    baseText,
                    baseline,
                    annotation.Fragment.WithChildren([only with { Fragment = SpreadOut(text) }]),
                    own)
                : null;
        if (metrics is null)
            builder.Add(annotation.Fragment, start);

        var content = new ContentEnd(flow.Offset) { Baselines = flow.Baselines };
        return builder.Finish(space, SizeConstraints.None, content) with { ForParent = metrics };
    }

    /// <summary>
    /// The em boxes of the two touch. Baselines are from the block-start edges of the ruby box and of the annotation.
    /// </summary>
    private static RubyMetrics AddAnnotation(
        in BoxBuilder ruby, ParagraphFragment baseText, float baseline, Fragment annotation, float ownBaseline)
    {
        var text = (ParagraphFragment)annotation.Children[0].Fragment;
        var distance = EmBox(baseText).Ascent + EmBox(text).Descent;
        var top = baseline + (baseText.Axes.HasFlippedLines ? distance : -distance) - ownBaseline;
        ruby.Add(annotation, new(ruby.Box.BorderPadding.InlineStart, top));

        // An annotation reaches over the text on either side by up to half of one of its letters.
        var overhang = baseText.Lines is [var line] ? Math.Clamp(line.X, 0, MathF.Floor(text.Content.Root.Font.Size / 2)) : 0;
        var earlierLines = baseText.Lines is [var first, .., var last] ? last.Top - first.Top : 0;
        return new(earlierLines + distance + EmBox(text).Ascent, overhang);
    }

    /// <summary>The em boxes of a paragraph's fonts in whole pixels, within the ascent and descent of its first font.</summary>
    private static Extent EmBox(ParagraphFragment paragraph)
    {
        var box = default(Extent);
        foreach (ref readonly var item in paragraph.Content.Items.AsSpan())
            box = box.Unite(item.Font.EmBox);
        var metrics = paragraph.Content.Root.Font.Metrics;
        return new(Math.Min(MathF.Ceiling(box.Ascent), metrics.Ascent), Math.Min(MathF.Ceiling(box.Descent), metrics.Descent));
    }

    /// <summary>Spreads a single line over its paragraph, with half a gap at either end.</summary>
    private static ParagraphFragment SpreadOut(ParagraphFragment paragraph)
    {
        if (paragraph.Lines is not [var line] || line.Width >= paragraph.InlineSize)
            return paragraph;
        var spare = paragraph.InlineSize - line.Width;
        var inset = spare / (Justification.Count(paragraph.Content, line.Start, line.ContentEnd) + 1) / 2;
        var spread = line with { X = inset, Stretch = spare - (2 * inset), Width = paragraph.InlineSize - (2 * inset) };
        return InlineBoxPlacement.WithLines(paragraph, [spread]);
    }
}
