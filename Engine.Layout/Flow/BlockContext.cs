namespace Galley.Engine.Layout;

/// <summary>The block formatting context: blocks and paragraphs, one after the other (CSS 2, 9.4.1).</summary>
internal sealed class BlockContext : FormattingContext
{
    public static BlockContext Instance { get; } = new();

    public override bool CanStopEarly => true;

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass)
    {
        var space = new ConstraintSpace(WritingDirection.Of(node.Style), inlineSize: null, blockSize.Definite);
        var sizes = new IntrinsicSizes(0);
        var floats = 0f;
        var sides = FloatSides.None;
        foreach (var child in node.Children)
        {
            var box = child as BoxNode;
            var asked = box is null
                ? ParagraphWidths.Measure((ParagraphNode)child, space, pass)
                : Sizing.Contribution(new(box, space), Axis.Inline, space, pass);

            // Floats that stand alone are beside a following box that keeps clear of them.
            var isBesideFloats = box is { IsFormattingRoot: true } && (sides & (FloatSides)box.Style.Clear) == 0;
            sizes = sizes.Encompass(asked with { Max = asked.Max + (isBesideFloats ? floats : 0) });
            sides = child is ParagraphNode { HasOnlyOutOfFlow: true } alone ? OutOfFlowBoxes.SidesOfFloats(alone) : default;
            floats = sides == FloatSides.None ? 0 : asked.Max;
        }

        return sizes with { Max = Math.Max(sizes.Min, sizes.Max) };
    }

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);
        var inlineSize = Sizing.InlineSize(box, space, pass);
        var blockSize = Sizing.BlockSize(box, space, inlineSize, pass);
        var builder = new BoxBuilder(box, inlineSize, token, pass);
        var container = ContainingBlock.Of(box, 0, inlineSize, space, blockSize, pass);
        var place = ShowsAllHere(builder, space, blockSize) ? default : builder.ContentFragmentainer(space.Fragmentainer);

        var flow = new BlockFlow(pass, place) { HasSpanners = place.Container?.Root == node };
        var content = Stack(builder, flow, container, space, blockSize);
        if (node.Style.LineClamp > 0 && flow.LineCount > node.Style.LineClamp)
        {
            builder.KeepChildren(0);
            flow = new(pass) { ClampedLine = node.Style.LineClamp };
            content = Stack(builder, flow, container, space, blockSize);
            content = content with { BlockEnd = flow.ClampedEnd ?? content.BlockEnd };
        }

        var shift = builder.AlignContent(space, blockSize, content);

        // A scroll container sits in a line by its margin edge (CSS 2, 10.8.1).
        var result = builder.Finish(space, blockSize, content with { Baselines = content.Baselines.Moved(shift) });
        return node.Style.IsScrollContainer
            ? result with { Baselines = result.Baselines with { Inline = result.Size.Block + box.Margin.BlockEnd } }
            : result;
    }

    /// <summary>
    /// Whether the box ends in this fragmentainer and clips what overflows it, so that no break inside could show.
    /// </summary>
    private static bool ShowsAllHere(in BoxBuilder builder, in ConstraintSpace space, in SizeConstraints blockSize) =>
        space.Fragmentainer.Container is not null && builder is { Token: null, Box.Style.ClipsOverflow: true }
        && !space.GrowsWithContent && blockSize.Resolve(float.PositiveInfinity) is < float.PositiveInfinity and var greatest
        && (space.Fragmentainer.IsLimit || space.Fragmentainer.Fits(greatest));

    private static ContentEnd Stack(
        in BoxBuilder builder,
        BlockFlow flow,
        in ContainingBlock container,
        in ConstraintSpace space,
        in SizeConstraints blockSize)
    {
        var isPage = builder.Box.Node.Role == BoxRole.InitialContainingBlock;
        flow.Offset = builder.ContentBlockStart + (builder.Token is null || isPage ? space.ContentOffset : 0);
        if (builder.ContentBlockStart > 0)
            flow.LastPadding = (builder.Box.Axes.ToLogical(builder.Box.Edges.Padding).BlockStart, flow.Offset);
        if (builder is { Token: null, Box.Node.Legend: { } legend })
            AddLegend(legend, builder, flow, container);

        var start = flow.Breaks is null ? default : flow.Save();
        var childCount = builder.ChildCount;
        while (true)
        {
            var content = End(new BlockChildren(builder, flow, container).Stack(), flow);
            // A cell whose padding does not fit leaves the choice to its row.
            if (flow.Breaks is not null && !content.BreaksInFlow && builder.Box.Style.Display != Display.TableCell
                && builder.SizeFor(space, blockSize, content) is { IsLast: false } own)
            {
                flow.Breaks.WeighOwn(own.Appeal);
            }

            if (!flow.IsRewinding)
                return content;
            flow.TryRestore(start);
            builder.KeepChildren(childCount);
        }
    }

    /// <summary>The root takes in the last margins, and its floats (CSS 2, 10.6.7).</summary>
    private static ContentEnd End(in ContentEnd content, BlockFlow flow)
    {
        if (!content.BreaksInFlow)
            flow.ResolveEndMargins();
        return content with
        {
            BlockEnd = Math.Max(flow.Offset, flow.Clearance(ClearSide.Both)),
            Baselines = flow.Baselines,
            BreaksInFlow = content.BreaksInFlow || flow.FloatsContinue(ClearSide.Both),
            Break = flow.Place.Container is null ? null : (content.Break ?? BreakOutcome.Whole) with
            {
                UnusedAppeal = flow.Breaks?.Best?.Appeal,
                LineCount = flow.LineCount,
            },
        };
    }

    /// <summary>
    /// Sets a legend on the border of its fieldset, and starts the flow after whichever of them reaches further.
    /// </summary>
    private static void AddLegend(BoxNode node, in BoxBuilder fieldset, BlockFlow flow, in ContainingBlock container)
    {
        var space = container.Space with { FitsContent = true };
        var legend = flow.Pass.Layout(node, space);
        var border = container.Axes.ToLogical(fieldset.Box.Edges.Border).BlockStart;
        var left = container.LeftOf(new(node, space), legend.Size.Inline, container.Left, container.InlineSize);
        var top = Math.Max(0, (border - legend.Size.Block) / 2);
        fieldset.Add(legend.Fragment, BlockChildren.OffsetIn(fieldset, container, new(left, top), legend.Size.Inline), space);
        flow.Offset += Math.Max(0, top + legend.Size.Block + legend.Margin.BlockEnd - border);
    }
}
