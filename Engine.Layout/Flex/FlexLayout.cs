namespace Galley.Engine.Layout;

/// <summary>The flex layout algorithm (CSS Flexbox 1, 9), run on a container in one piece.</summary>
internal readonly struct FlexLayout
{
    private readonly FlexContainer _container;
    private readonly ArraySegment<FlexItem> _items;

    /// <summary>From the start of the cross axis, wherever <c>wrap-reverse</c> puts the first.</summary>
    private readonly List<FlexLine> _lines;
    private readonly LogicalRect _contentBox;

    /// <summary>Sizes and places the items.</summary>
    /// <param name="container">The container.</param>
    /// <param name="borderPadding">What lies around its content box.</param>
    /// <param name="blockSize">The constraints of its content box.</param>
    public FlexLayout(FlexContainer container, in LogicalEdges borderPadding, in SizeConstraints blockSize)
    {
        _container = container;
        var isRow = container.MainAxis == Axis.Inline;
        var inlineSize = container.ContentBox.Inline.PercentageBase.GetValueOrDefault();

        // 9.2, line length determination.
        _items = container.CreateItems();
        foreach (var item in _items)
            item.FindBaseSize();

        // 9.3, main size determination.
        _lines = container.CollectLines(_items, isRow ? inlineSize : blockSize.Largest);
        if (container.IsWrapReversed)
            _lines.Reverse();
        var longestLine = 0f;
        foreach (var line in _lines)
            longestLine = Math.Max(longestLine, line.HypotheticalSize);
        var mainSize = isRow ? inlineSize : blockSize.Resolve(longestLine);
        foreach (var line in _lines)
            line.ResolveFlexibleLengths(mainSize, container.MainGap);

        // 9.4, cross size determination.
        var linesSize = container.CrossGap * Math.Max(0, _lines.Count - 1);
        foreach (var line in _lines)
        {
            foreach (var item in line.Items)
                item.LayOut();
            line.FindCrossSize(container.CrossAxis);
            linesSize += line.CrossSize;
        }

        ContentBlockSize = isRow ? linesSize : longestLine;
        _contentBox = new(borderPadding.InlineStart, borderPadding.BlockStart, inlineSize, blockSize.Resolve(ContentBlockSize));

        // 9.5 and 9.6, alignment.
        AlignLines(_contentBox.Size[container.CrossAxis] - linesSize);
        foreach (var line in _lines)
            AlignItems(line);
    }

    /// <summary>The block size that the items ask of the content box.</summary>
    public float ContentBlockSize { get; }

    /// <summary>Adds the static positions of absolutely positioned children, and the items too, in painting order.</summary>
    public void AddChildren(in BoxBuilder builder, bool withItems)
    {
        var next = 0;
        foreach (var child in _container.Node.OrderedChildren)
        {
            if (child is ParagraphNode paragraph)
            {
                foreach (var positioned in paragraph.Boxes)
                    builder.AddStaticPosition(positioned, _contentBox, StaticPosition(positioned));
            }
            else if (withItems)
            {
                var item = _items[next++];
                builder.Add(item.Result.Fragment, item.Offset, item.Space);
            }
        }
    }

    /// <summary>Those of the items that are aligned by theirs, or else of the first and the last item (8.5).</summary>
    public Baselines Baselines()
    {
        if (_lines.Count == 0)
            return default;
        var first = BaselineOf(_lines[0], isLast: false);
        return new(first, BaselineOf(_lines[^1], isLast: true), first);
    }

    /// <summary>The start of its content, for a container that may break.</summary>
    public FlexFlows ToFlows() => FlexFlows.Of(_container, _lines, _contentBox.Offset.Block);

    /// <summary>A single line fills its container. Others follow <c>align-content</c> (steps 9 and 16).</summary>
    private void AlignLines(float freeSpace)
    {
        var alignment = _container.Alignment.AlignContent;
        var stretches = !_container.IsMultiLine
            || (freeSpace > 0 && alignment.Keyword is AlignmentKeyword.Normal or AlignmentKeyword.Stretch);
        var (before, between) = _container.AlongCross.Distribute(alignment, stretches ? 0 : freeSpace, _lines.Count);
        var offset = _contentBox.Offset[_container.CrossAxis] + before;
        foreach (var line in _lines)
        {
            line.CrossSize += stretches ? freeSpace / _lines.Count : 0;
            line.CrossOffset = offset;
            offset += line.CrossSize + _container.CrossGap + between;
        }
    }

    /// <summary>Free space goes to <c>auto</c> margins, or else follows <c>justify-content</c> (step 12).</summary>
    private void AlignItems(FlexLine line)
    {
        var main = _container.MainAxis;
        var items = line.Items;
        var freeSpace = _contentBox.Size[main] - (_container.MainGap * (items.Length - 1));
        var autoMargins = 0;
        foreach (var item in items)
        {
            item.StretchTo(line.CrossSize);
            freeSpace -= item.Result.OuterSize(main);
            var isAuto = item.Box.AutoMargins(main);
            autoMargins += (isAuto.Start ? 1 : 0) + (isAuto.End ? 1 : 0);
        }

        var autoMargin = freeSpace > 0 && autoMargins > 0 ? freeSpace / autoMargins : 0;
        var (before, between) = _container.AlongMain.Distribute(
            _container.Alignment.JustifyContent, autoMargin > 0 ? 0 : freeSpace, items.Length);
        var offset = _contentBox.Offset[main] + before;
        for (var index = 0; index < items.Length; index++)
        {
            var item = items[_container.IsReversed ? items.Length - 1 - index : index];
            var isAuto = autoMargin > 0 ? item.Box.AutoMargins(main) : default;
            offset += isAuto.Start ? autoMargin : 0;
            var crossOffset = line.CrossOffset + OffsetInLine(item, line) + item.Result.Margin.Start(main.Other);
            item.Offset = LogicalOffset.On(main, offset + item.Result.Margin.Start(main), crossOffset);
            offset += item.Result.OuterSize(main) + (isAuto.End ? autoMargin : 0) + _container.MainGap + between;
        }
    }

    /// <summary>The space before an item's margin box along the cross axis (steps 13 and 14).</summary>
    private float OffsetInLine(FlexItem item, FlexLine line)
    {
        var freeSpace = line.CrossSize - item.Result.OuterSize(_container.CrossAxis);
        return item.Baseline switch
        {
            (IsAtEnd: false, var distance) => line.StartBaseline.GetValueOrDefault() - distance,
            (IsAtEnd: true, var distance) => freeSpace - (line.EndBaseline.GetValueOrDefault() - distance),
            null => _container.AlongCross.Offset(item.Alignment, freeSpace, item.Box),
        };
    }

    private float BaselineOf(FlexLine line, bool isLast)
    {
        var atStart = line.CrossOffset + line.StartBaseline;
        var atEnd = line.CrossOffset + line.CrossSize - line.EndBaseline;
        if (_container.MainAxis == Axis.Inline && (isLast ? atEnd ?? atStart : atStart ?? atEnd) is { } shared)
            return shared;
        var axes = _container.Axes;
        var item = isLast == _container.IsReversed ? line.Items[0] : line.Items[^1];
        return item.Offset.Block
            + (item.Result.BaselineIn(axes, isLast) ?? ItemBaseline.Synthesized(axes, axes, item.Result.Size.Block));
    }

    /// <summary>An absolutely positioned child starts where it would be as the only item (4.1).</summary>
    private LogicalOffset StaticPosition(BoxNode child)
    {
        var alignment = BoxAlignment.Self(child.Style.Alignment.AlignSelf, _container.Alignment.AlignItems).Keyword switch
        {
            AlignmentKeyword.Baseline => AlignmentKeyword.Start,
            AlignmentKeyword.LastBaseline => AlignmentKeyword.End,
            var keyword => keyword,
        };
        return LogicalOffset.On(
            _container.MainAxis,
            _container.AlongMain.Share(_container.Alignment.JustifyContent.Keyword, _container.Axes),
            _container.AlongCross.Share(alignment, WritingDirection.Of(child.Style)));
    }
}
