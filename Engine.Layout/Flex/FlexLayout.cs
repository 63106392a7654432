namespace Galley.Engine.Layout;

/// <summary>Lays out a flex container in rows or columns (CSS Flexbox 1, 9).</summary>
internal sealed class FlexLayout
{
    private readonly BoxFragment _box;
    private readonly LayoutPass _pass;
    private readonly FlexStyle _style;
    private readonly AlignmentStyle _align;
    private readonly SizeRule _height;
    private readonly Space _room;
    private readonly FlexAxis _main;
    private readonly FlexAlignment _alongMain;
    private readonly FlexAlignment _alongCross;
    private readonly float _mainGap;
    private readonly float _crossGap;

    private FlexLayout(BoxFragment box, in Space space, LayoutPass pass)
    {
        (_box, _pass, _style, _height) = (box, pass, box.Style.Flex, Sizing.HeightWithRatio(box, space));
        _room = new(box.ContentWidth, box.ContentWidth, _height.Definite - box.Inset.Vertical);
        _main = FlexAxis.MainOf(_style);

        var mainIsMirrored = box.Style.IsRightToLeft && _main.IsHorizontal;
        var crossIsMirrored = box.Style.IsRightToLeft && !_main.IsHorizontal;
        _align = box.Style.Alignment;
        var isReversed = _style.Direction is FlexDirection.RowReverse or FlexDirection.ColumnReverse;
        _alongMain = new(mainIsMirrored != isReversed, mainIsMirrored);
        _alongCross = new(crossIsMirrored != (_style.Wrap == FlexWrap.WrapReverse), crossIsMirrored);

        var (columnGap, rowGap) = (_align.ColumnGap.Resolve(box.ContentWidth), _align.RowGap.Resolve(_room.PercentHeight ?? 0));
        (_mainGap, _crossGap) = _main.IsHorizontal ? (columnGap, rowGap) : (rowGap, columnGap);
    }

    private FlexAxis Cross => _main.Other;

    public static void LayOut(BoxFragment box, in Space space, LayoutPass pass) => new FlexLayout(box, space, pass).LayOut();

    private void LayOut()
    {
        var items = _box.Node.ChildrenOf<BoxNode>()
            .Select(node => FlexItemSizing.Measure(node, _main, _box.Style, _room, _pass)).ToList();
        var lines = BreakIntoLines(items.OrderBy(item => item.Style.Order));
        if (!_main.IsHorizontal)
            SetHeight(lines.Max(line => line.Items.Sum(item => item.HypotheticalSize + item.Margins + _mainGap) - _mainGap));
        foreach (var line in lines)
            SizeItems(line);
        if (_main.IsHorizontal)
            SetHeight(lines.Sum(line => line.CrossSize) + (_crossGap * (lines.Count - 1)));

        PlaceLines(lines);
        foreach (var item in items)
            _box.Add(item.Box);
        AddAbsolutes();
        var topLine = _style.Wrap == FlexWrap.WrapReverse ? lines[^1] : lines[0];
        if (topLine.LeadingItem(_style.Direction is FlexDirection.RowReverse or FlexDirection.ColumnReverse)?.Box is { } lead)
            _box.FirstBaseline = _box.LastBaseline = lead.Y + (lead.FirstBaseline ?? lead.Height);
    }

    private void SetHeight(float content) => _box.Height = _height.Resolve(content + _box.Inset.Vertical);

    private float InnerSize(FlexAxis axis) => axis.Size(_box) - axis.Sum(_box.Inset);

    private List<FlexLine> BreakIntoLines(IEnumerable<FlexItem> items)
    {
        var room = _main.IsHorizontal ? _box.ContentWidth : _room.PercentHeight ?? _height.Max - _box.Inset.Vertical;
        var (lines, used) = (new List<FlexLine> { new() }, 0f);
        foreach (var item in items)
        {
            var size = item.HypotheticalSize + item.Margins;
            if (_style.Wrap != FlexWrap.NoWrap && lines[^1].Items.Count > 0 && used + size > room + Pixels.Epsilon)
            {
                lines.Add(new());
                used = 0;
            }
            lines[^1].Items.Add(item);
            used += size + _mainGap;
        }
        return lines;
    }

    private void SizeItems(FlexLine line)
    {
        FlexibleLengths.Resolve(line.Items, InnerSize(_main) - (_mainGap * (line.Items.Count - 1)));
        var descent = 0f;
        foreach (var item in line.Items)
        {
            Resize(item, _main, Pixels.SnapToNearest(item.Size));
            line.CrossSize = Math.Max(line.CrossSize, Cross.OuterSize(item.Box));
            if (AscentOf(item) is not { } ascent)
                continue;
            (line.Ascent, descent) = (Math.Max(line.Ascent, ascent), Math.Max(descent, Cross.OuterSize(item.Box) - ascent));
            line.CrossSize = Math.Max(line.CrossSize, line.Ascent + descent);
        }
    }

    /// <summary>In a column, the left edge of an item's border stands in for its baseline.</summary>
    private float? AscentOf(FlexItem item) => item.Align != AlignmentKeyword.Baseline ? null
        : _main.IsHorizontal ? item.Box.Margin.Top + (item.Box.FirstBaseline ?? item.Box.Height)
        : _alongCross.IsReversed ? null : item.Box.Margin.Left;

    private void Resize(FlexItem item, FlexAxis axis, float size)
    {
        item.Space = axis.Settle(item.Space, size);

        // A new height needs no new layout if nothing inside depends on it.
        if (axis.IsHorizontal || item.Node.Replaced is not null || item.Node.ChildrenNeedHeight)
        {
            item.Box = _pass.LayOutTrial(item.Node, item.Space);
            return;
        }
        item.Box = _pass.LayOutTrial(item.Node, item.Space with { Height = null, IgnoresOwnHeight = !_main.IsHorizontal });
        item.Box.Height = size;
    }

    private void PlaceLines(List<FlexLine> lines)
    {
        var spare = InnerSize(Cross) - lines.Sum(line => line.CrossSize) - (_crossGap * (lines.Count - 1));
        var fills = _style.Wrap == FlexWrap.NoWrap
            || (spare > 0 && _align.AlignContent.Keyword is AlignmentKeyword.Normal or AlignmentKeyword.Stretch);
        var (before, between) = _alongCross.Distribute(_align.AlignContent.Keyword, fills ? 0 : spare, lines.Count);
        var position = Cross.Near(_box.Inset) + before;
        foreach (var line in _alongCross.IsReversed ? Enumerable.Reverse(lines) : lines)
        {
            line.CrossSize += fills ? spare / lines.Count : 0;
            foreach (var item in line.Items)
                PlaceAcross(item, line, position);
            PlaceAlong(line.Items);
            position += line.CrossSize + _crossGap + between;
        }
    }

    private void PlaceAcross(FlexItem item, FlexLine line, float position)
    {
        if (item.Align == AlignmentKeyword.Stretch)
            Resize(item, Cross, FlexItemSizing.Stretched(item.Box, Cross, line.CrossSize, _room, _pass));

        var spare = line.CrossSize - Cross.OuterSize(item.Box);
        var offset = Cross.AutoMargins(item.Box.Style) switch
        {
            (Near: true, Far: true) => Math.Max(0, spare / 2),
            (Near: true, Far: false) => Math.Max(0, spare),
            (Near: false, Far: true) => 0,
            _ when AscentOf(item) is { } ascent => line.Ascent - ascent,
            _ => spare * _alongCross.NearShare(item.Align),
        };
        Cross.Move(item.Box, position + offset + Cross.Near(item.Box.Margin));
    }

    private void PlaceAlong(List<FlexItem> items)
    {
        var spare = InnerSize(_main) - items.Sum(item => _main.OuterSize(item.Box)) - (_mainGap * (items.Count - 1));
        var autoMargins = items.Select(item => _main.AutoMargins(item.Box.Style))
            .Sum(auto => (auto.Near ? 1 : 0) + (auto.Far ? 1 : 0));
        var autoMargin = spare > 0 && autoMargins > 0 ? spare / autoMargins : 0;
        var (before, between) = _alongMain.Distribute(_align.JustifyContent.Keyword, autoMargin > 0 ? 0 : spare, items.Count);
        var position = _main.Near(_box.Inset) + before;
        foreach (var item in _alongMain.IsReversed ? Enumerable.Reverse(items) : items)
        {
            var auto = _main.AutoMargins(item.Box.Style);
            position += auto.Near ? autoMargin : 0;
            _main.Move(item.Box, position + _main.Near(item.Box.Margin));
            position += _main.OuterSize(item.Box) + (auto.Far ? autoMargin : 0) + _mainGap + between;
        }
    }

    /// <summary>An absolute child starts where it would be as the only item.</summary>
    private void AddAbsolutes()
    {
        foreach (var node in _box.Node.ChildrenOf<ParagraphNode>().SelectMany(paragraph => paragraph.Boxes))
        {
            var along = _alongMain.NearShare(_align.JustifyContent.Keyword);
            var across = _alongCross.NearShare(node.Style.Alignment.AlignSelf.Or(_align.AlignItems).Keyword);
            var placeholder = new AbsolutePlaceholder(node)
            {
                Alignment = _main.IsHorizontal ? new(along, across) : new(across, along),
            };
            _main.Move(placeholder, _main.Near(_box.Inset) + (InnerSize(_main) * along));
            Cross.Move(placeholder, Cross.Near(_box.Inset) + (InnerSize(Cross) * across));
            _box.Add(placeholder);
        }
    }
}
