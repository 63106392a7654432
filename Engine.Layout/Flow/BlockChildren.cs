namespace Galley.Engine.Layout;

/// <summary>A child that a flow has laid out, with its line-left, block-start corner in that flow.</summary>
internal readonly record struct StackedChild(Fragment Fragment, LogicalOffset Offset, float InlineSize, BreakOutcome? Break);

/// <summary>Where the children of a block go on.</summary>
/// <param name="begun">Those that have begun and not ended, by their indices. Only the last can be in the normal flow.</param>
/// <param name="next">The index of the first that has not begun.</param>
/// <param name="truncatesMargins">Whether an unforced break came just before that one.</param>
internal sealed class BlockResumePoint(IReadOnlyList<(int Index, BreakToken Token)> begun, int next, bool truncatesMargins)
    : ResumePoint
{
    public IReadOnlyList<(int Index, BreakToken Token)> Begun { get; } = begun;

    public int Next { get; } = next;

    public bool TruncatesMargins { get; } = truncatesMargins;

    public override bool HasOnlyAbsolutes { get; } = begun.Count > 0 && begun.All(static child => child.Token.HasOnlyAbsolutes);
}

/// <summary>Stacks the children of one fragment of a block in a flow, for as long as they fit.</summary>
internal struct BlockChildren(in BoxBuilder builder, BlockFlow flow, in ContainingBlock container)
{
    private readonly BoxBuilder _builder = builder;
    private readonly TextBoxTrim _trim = container.Trim;
    private ContainingBlock _container = container;
    private List<(int Index, BreakToken Token)>? _begun;
    private int _next;

    /// <summary>The latest child in this fragment that is in the normal flow or floats.</summary>
    private LayoutNode? _previous;

    /// <summary>The break that has ended the normal flow.</summary>
    private BreakOutcome? _break;

    private bool _truncatesMargins;

    /// <summary>What is kept of the latest child.</summary>
    private KeptBlock? _kept;

    /// <summary>The least appeal of the breaks in parallel flows.</summary>
    private BreakAppeal _parallelAppeal = BreakAppeal.Perfect;

    private readonly BoxNode Node => _builder.Box.Node;

    /// <summary>
    /// The offset in a block of a child whose corner is at an offset from line-left of the flow and from the block's top.
    /// </summary>
    public static LogicalOffset OffsetIn(
        in BoxBuilder block, in ContainingBlock container, LogicalOffset corner, float inlineSize) =>
        corner with
        {
            Inline = block.Box.BorderPadding.InlineStart
                + (block.Box.Axes.IsRightToLeft ? container.Right - corner.Inline - inlineSize : corner.Inline - container.Left),
        };

    /// <summary>
    /// Adds the children to the builder. The end's offset is left for the caller, who knows what margins do there.
    /// </summary>
    public ContentEnd Stack()
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(static children => children.Stack(), this);

        var marker = _builder.Token is null ? Node.Marker : null;
        if (marker is not null)
            flow.Markers.Begin(marker, _builder.Box, _container);
        if (flow.Place.Container is null)
            flow.Pass.ChildBuffer.EnsureCapacity(flow.Pass.ChildBuffer.Count + Node.Children.Length);
        if (_builder.Token is null)
            _next = Node.Legend is null ? 0 : 1;
        else
            Resume(_builder.Token.Content as BlockResumePoint);
        var ahead = PlainBlocksAhead.For(Node, flow, _container);
        while (_next < Node.Children.Length && _break is null && !flow.IsRewinding)
        {
            if (Node.Children[_next] is BoxNode { IsPlainBlock: true, IsKept: false } plain && _trim == TextBoxTrim.None
                && PlainBlocks.MayBeIn(flow, _container))
            {
                AddPlain(plain, ahead?.Take(_next));
            }
            else
            {
                Add(_next, token: null);
            }
        }

        if (marker is not null && !flow.IsRewinding)
            AddMarker(flow.Markers.End());

        return _break is null && _begun is null ? default : new(0)
        {
            Rest = new BlockResumePoint(_begun ?? [], _next, _truncatesMargins),
            BreaksInFlow = _break is not null,
            Break = _break ?? new(null, _parallelAppeal),
        };
    }

    private void Resume(BlockResumePoint? start)
    {
        _next = start?.Next ?? Node.Children.Length;
        foreach (var (index, token) in start?.Begun ?? [])
        {
            if (_break is null && !flow.IsRewinding)
                Add(index, token);
            else
                (_begun ??= []).Add((index, token));
        }

        if (start is { TruncatesMargins: true })
            flow.TruncateMargins();
    }

    private void Add(int index, BreakToken? token)
    {
        flow.Pass.Cancellation.ThrowIfCancellationRequested();
        var child = Node.Children[index];
        if (_trim != TextBoxTrim.None)
            _container = _container with { Trim = _trim & EndsHeldBy(index) };
        var start = flow.Save();
        var before = _kept;
        _kept = null;
        if (child is BoxNode box && _trim == TextBoxTrim.None && KeptBlock.MayServe(box, flow))
            AddKept(box, start, before);
        else if (LayOut(child, token, start) is { } stacked)
            Commit(stacked, index, token);
    }

    private void AddPlain(BoxNode child, BoxFragment? made)
    {
        flow.Pass.Cancellation.ThrowIfCancellationRequested();
        _kept = null;
        Commit(PlainBlocks.LayOut(child, made, flow, _container), _next, resumed: null);
    }

    /// <summary>Adds a block as it was kept, and with it all those after it that were kept along with it.</summary>
    private void AddKept(BoxNode child, in BlockFlow.Checkpoint start, KeptBlock? before)
    {
        var conditions = KeptBlock.ConditionsOf(flow, start, _container);
        if (KeptBlock.Find(child, conditions) is { } kept)
        {
            kept.Follows = before;
            var children = Node.Children;
            for (var next = kept; next is not null && (_kept is null || next.Follows == _kept);)
            {
                _builder.Add(next.Child.Fragment, next.Child.Offset);
                _kept = next;
                next = ++_next < children.Length ? (children[_next] as BoxNode)?.Stacked as KeptBlock : null;
            }
            _kept!.Finish(flow);
        }
        else if (LayOut(child, token: null, start) is { } stacked)
        {
            Commit(stacked, _next, resumed: null);
            _kept = KeptBlock.Keep(child, conditions, flow);
            _kept?.Follows = before;
        }
    }

    /// <summary>Null if the flow stops before the child, or rewinds to an earlier one.</summary>
    private StackedChild? LayOut(LayoutNode child, BreakToken? token, in BlockFlow.Checkpoint start)
    {
        do
        {
            var number = flow.TakeNumbers(1);
            if (token is null && flow.Place.Container is not null && StopsBefore(child, number))
                return null;
            if (flow.IsRewinding)
                continue;

            var stacked = child switch
            {
                BoxNode { IsFormattingRoot: true } root => FloatAvoidance.LayOut(root, token, number, flow, _container),
                BoxNode block => BlockLayout.LayOut(block, token, number, flow, _container),
                _ => ParagraphLayout.LayOut((ParagraphNode)child, token, number, flow, _container),
            };
            if (!flow.IsRewinding)
                return stacked;
        }
        while (flow.TryRestore(start));
        return null;
    }

    private void Commit(in StackedChild child, int index, BreakToken? resumed)
    {
        // While the block's own start is not known, its children are empty and lie there too.
        var top = child.Offset.Block - flow.TopOf(_container.Depth);
        var offset = OffsetIn(_builder, _container, child.Offset with { Block = float.IsNaN(top) ? 0 : top }, child.InlineSize);
        if (child.Fragment is BoxFragment { Node.Style.Position: Positioning.Relative } box)
            _builder.Add(box, offset, _container.Space);
        else
            _builder.Add(child.Fragment, offset);

        _next += resumed is null ? 1 : 0;
        if (flow.Place.Container is null)
            return;
        // To a formatter, a cover that is one positioned box is content enough for a page.
        if (resumed is not { IsAtBlockEnd: true }
            && (!HoldsOnlyAbsolutes(Node.Children[index]) || flow.Pass.FollowsFormatters))
        {
            _previous = Node.Children[index];
        }

        if (child.Break is not { Token: { } token } outcome)
            return;

        (_begun ??= []).Add((index, token));
        if (!token.IsAtBlockEnd || outcome.Spanner is not null)
            _break = outcome;
        else if (outcome.Appeal < _parallelAppeal)
            _parallelAppeal = outcome.Appeal;
    }

    private readonly void AddMarker(in StackedChild marker)
    {
        var corner = marker.Offset with { Block = marker.Offset.Block - flow.TopOf(_container.Depth) };
        _builder.AddFirst(marker.Fragment, OffsetIn(_builder, _container, corner, marker.InlineSize));
    }

    /// <summary>Whether a child is the first in the normal flow, and whether it is the last.</summary>
    private readonly TextBoxTrim EndsHeldBy(int index) =>
        (AreOutOfFlow(Node.Children[..index]) ? TextBoxTrim.Start : 0)
        | (AreOutOfFlow(Node.Children[(index + 1)..]) ? TextBoxTrim.End : 0);

    private static bool AreOutOfFlow(ReadOnlySpan<LayoutNode> nodes) => nodes is [] or [ParagraphNode { HasOnlyOutOfFlow: true }];

    private static bool HoldsOnlyAbsolutes(LayoutNode node) =>
        node is ParagraphNode { HasOnlyOutOfFlow: true } paragraph && !paragraph.HasBox(static box => box.Style.IsFloating);

    /// <summary>Breaks before a child if that is forced or planned, and otherwise offers the place.</summary>
    private bool StopsBefore(LayoutNode child, int number)
    {
        if (flow.Breaks is not { } breaks)
        {
            _break = flow.HasEnough ? BreakOutcome.Whole : null;
            return _break is not null;
        }

        if (HoldsOnlyAbsolutes(child))
            return false;

        var box = child as BoxNode;
        var between = BreakValueBefore(child);
        if (breaks.PlannedBefore(number) is { } planned)
        {
            _break = planned;
            _truncatesMargins = true;
        }
        else if (box is { Style.Columns.SpansAll: true } && flow.HasSpanners && !flow.FloatsContinue(ClearSide.Both))
        {
            flow.ResolveEndMargins();
            _break = new(null) { Spanner = box };
            _next++;
        }
        else if (breaks.Container.Forces(between))
        {
            _break = new(null) { ForcedBy = between, NextPage = box is null ? Node.PageName : box.StartPage };
        }
        else if (box is not null && flow.FloatsContinue(box.Style.Columns.SpansAll ? ClearSide.Both : box.Style.Clear))
        {
            breaks.Require(number);
        }
        else if (child is not ParagraphNode { HasOnlyOutOfFlow: true })
        {
            breaks.Offer(number, _previous is null ? BreakAppeal.LastResort : flow.Place.AppealBetween(between), flow.Offset);
        }

        return _break is not null;
    }

    /// <summary>What the children on both sides of a break point ask for. A change of named page forces a break.</summary>
    private readonly BreakBetween BreakValueBefore(LayoutNode child)
    {
        if (_previous is null)
            return BreakBetween.Auto;
        var before = _previous as BoxNode;
        var after = child is ParagraphNode { HasOnlyOutOfFlow: true } floats ? floats.Boxes[0] : child as BoxNode;
        var value = TreeSummary.Join(before?.BreakAfter ?? default, after?.BreakBefore ?? default);
        var changesPage = (before?.EndPage ?? Node.PageName) != (after?.StartPage ?? Node.PageName);
        return changesPage && flow.Place.Container!.IsPaged ? TreeSummary.Join(BreakBetween.Page, value) : value;
    }
}
