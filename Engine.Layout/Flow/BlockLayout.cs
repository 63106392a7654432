namespace Galley.Engine.Layout;

/// <summary>Lays out a block whose children are in the same flow as itself, and whose margins may collapse with theirs.</summary>
internal static class BlockLayout
{
    public static StackedChild LayOut(BoxNode node, BreakToken? token, int number, BlockFlow flow, in ContainingBlock parent)
    {
        var pass = flow.Pass;
        var space = parent.SpaceFor(node);
        var box = new BoxModel(node, space);
        var inlineSize = Sizing.InlineSize(box, space, pass);
        var left = parent.LeftOf(box, inlineSize, parent.Left, parent.InlineSize);
        var depth = flow.Open(box, number, isResumed: token is not null);
        if (node.Style.IsRightToLeft)
        {
            space = space.In(WritingDirection.Of(node.Style));
            box = new(node, space);
        }

        var blockSize = Sizing.BlockSize(box, space, inlineSize, pass);
        var builder = new BoxBuilder(box, inlineSize, token, pass);
        if (builder.ContentBlockStart > 0)
        {
            flow.Offset = flow.ResolveMargins() + builder.ContentBlockStart;
            flow.LastPadding = (box.Axes.ToLogical(box.Edges.Padding).BlockStart, flow.Offset);
        }

        var container = ContainingBlock.Of(box, left, inlineSize, space, blockSize, pass) with
        {
            Depth = depth,
            Trim = node.Style.TextBoxTrim | (parent.Trim & OpenSides(box)),
        };

        var isParallel = flow.Breaks is not null && EndsHere(builder, flow, blockSize);
        var outerScope = flow.Breaks?.Enter(node.Style, number, isParallel);
        var content = outerScope is null
            ? new BlockChildren(builder, flow, container).Stack()
            : StackBreakable(builder, flow, container);
        if (flow.IsRewinding)
        {
            flow.Breaks?.Leave(outerScope!.Value, isResumed: false);
            builder.KeepChildren(0);
            return default;
        }

        var result = End(builder, flow, space, blockSize, content, out var top);
        if (outerScope is not { } scope)
            return new(result.Fragment, new(left, top), inlineSize, result.Break);

        var breaks = flow.Breaks!;
        if (result.BreaksInFlow && !isParallel && !content.BreaksInFlow)
            breaks.WeighOwn(result.Break!.Appeal);
        breaks.Leave(scope, isResumed: token is not null && !result.BreaksInFlow);
        if (breaks.Container.AvoidsInside(node.Style))
            breaks.Container.NoteUnbreakable(result.Size.Block);

        // A break in the normal flow of its content has been weighed already.
        var outcome = result.Token is not null && (isParallel || !content.BreaksInFlow)
            ? breaks.Weigh(result, token is null ? number : null, float.IsNaN(top) ? flow.Offset : top)
            : result.Break;
        return new(result.Fragment, new(left, top), inlineSize, outcome);
    }

    /// <summary>An ancestor's <c>text-box-trim</c> does not reach through a border or padding.</summary>
    private static TextBoxTrim OpenSides(in BoxModel box) =>
        (box.BorderPadding.BlockStart == 0 ? TextBoxTrim.Start : 0) | (box.BorderPadding.BlockEnd == 0 ? TextBoxTrim.End : 0);

    /// <summary>Whether its size ends in this fragmentainer whatever its content, which is then a parallel flow.</summary>
    private static bool EndsHere(in BoxBuilder builder, BlockFlow flow, in SizeConstraints blockSize)
    {
        var rest = blockSize.Resolve(float.PositiveInfinity) - (builder.Token?.ConsumedBlockSize ?? 0);
        return builder.Token is { IsAtBlockEnd: true } || (float.IsFinite(flow.Place.SpaceLeft)
            && flow.Place.Fits(flow.OffsetOfPhantom(FloatSides.None) - builder.ContentBlockStart + rest));
    }

    private static ContentEnd StackBreakable(in BoxBuilder builder, BlockFlow flow, in ContainingBlock container)
    {
        var outerPlace = flow.Place;
        flow.Place = builder.ContentFragmentainer(outerPlace);
        var content = new BlockChildren(builder, flow, container).Stack();
        flow.Place = outerPlace;
        return content;
    }

    private static LayoutResult End(
        in BoxBuilder builder,
        BlockFlow flow,
        ConstraintSpace space,
        in SizeConstraints blockSize,
        in ContentEnd content,
        out float top)
    {
        var box = builder.Box;
        var isEmpty = flow.IsStillEmpty && !content.BreaksInFlow && blockSize.Resolve(0) == 0;
        if (isEmpty)
            flow.CollapseThrough(box);
        else if (flow.IsStillEmpty || (!content.BreaksInFlow && (!flow.MarginsMayLeave || box.BorderPadding.BlockEnd > 0)))
            flow.ResolveEndMargins();

        // An empty box needs no space, so it fits anywhere.
        top = flow.Close();
        if (flow.Place.Container is not null)
        {
            var place = flow.Place.At(float.IsNaN(top) ? flow.Offset : top);
            space = space with { Fragmentainer = isEmpty ? place with { SpaceLeft = Math.Max(0, place.SpaceLeft) } : place };
        }

        var contentEnd = isEmpty ? 0 : flow.Offset - top;
        var result = builder.Finish(space, blockSize, content with { BlockEnd = contentEnd });
        if (!isEmpty)
        {
            // The last child's margin comes out through the end only if that is where the content ends.
            var automatic = Math.Max(0, contentEnd + box.BorderPadding.BlockEnd);
            if (blockSize.Preferred is not null || blockSize.Clamp(automatic) != automatic
                || builder.Token is { IsAtBlockEnd: true })
            {
                flow.DiscardMargins();
            }

            flow.Offset = top + result.Size.Block;
        }

        if (!result.BreaksInFlow && builder.Token is not { IsAtBlockEnd: true })
            flow.AddMargin(box.Margin.BlockEnd);
        return result;
    }
}
