using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>A box of the box tree: a block, a part of a table, an anonymous box, or the box of an attachment.</summary>
internal sealed class BoxNode(BoxStyle style) : LayoutNode
{
    /// <summary>Most boxes have one child, and need no list for it.</summary>
    private LayoutNode? _onlyChild;
    private List<LayoutNode>? _children;
    private BoxEdges? _fixedEdges;
    private Rare? _rare;

    /// <summary>A table takes the borders out of the styles of its parts where it paints them itself.</summary>
    public BoxStyle Style { get; set; } = style;

    /// <summary>Null for an anonymous box and for an attachment's.</summary>
    public TextBlock? Block { get; init; }

    public BlockMeaning Meaning => Block?.Meaning ?? default;

    public BoxRole Role { get; set; }

    public SubtreeTraits Traits { get; set; }

    /// <summary>Those that it gives the box around it.</summary>
    public SubtreeTraits TraitsForParent { get; set; }

    /// <summary>How many grids lie inside each other in it, itself included, whose rows can change their columns.</summary>
    public byte CyclicGridDepth { get; set; }

    /// <summary>The <c>break-before</c> that applies at its start: its own, joined with its first child's.</summary>
    public BreakBetween BreakBefore { get; set; }

    /// <summary>The same at its end, with its last child's.</summary>
    public BreakBetween BreakAfter { get; set; }

    /// <summary>Whether it is a flex item or a grid item, which paints as an inline-block does.</summary>
    public bool IsItem { get; set; }

    /// <summary>
    /// Whether, in a block container, it keeps its floats and margins inside and stays clear of floats outside.
    /// </summary>
    public bool IsFormattingRoot { get; set; }

    /// <summary>Whether it is a block in the flow that holds only text, and has nothing but margins to size and place it.</summary>
    public bool IsPlainBlock { get; set; }

    /// <summary>Whether a table cell, a flex container or a grid container is around it.</summary>
    public bool IsInCellOrItem { get; init; }

    /// <summary>Whether the tree of a later version of the text has it too, so that its layout is worth keeping.</summary>
    public bool IsKept { get; set; }

    /// <summary>What its flow has kept of its last layout. Threads that race at worst lose each other's.</summary>
    public object? Stacked { get => _rare?.Stacked; set => RareIf(value)?.Stacked = value; }

    /// <summary>Its intrinsic inline sizes, once they are measured.</summary>
    public MeasuredSizes? Measured { get; set; }

    public ReadOnlySpan<LayoutNode> Children => _onlyChild is null ? CollectionsMarshal.AsSpan(_children) : new(ref _onlyChild);

    /// <summary>A flex or grid container's children in order-modified document order. Positioned ones have the order 0.</summary>
    public ReadOnlySpan<LayoutNode> OrderedChildren =>
        HasChild(static child => OrderOf(child) != 0) ? Children.ToArray().OrderBy(OrderOf).ToArray() : Children;

    /// <summary>What is drawn in place of children: an image, a media placeholder or the app's own drawing.</summary>
    public TextAttachment? Replaced { get => _rare?.Replaced; init => RareIf(value)?.Replaced = value; }

    /// <summary>The link that the box, as an attachment, is part of.</summary>
    public TextLink? Link { get => _rare?.Link; init => RareIf(value)?.Link = value; }

    /// <summary>A list item's outside marker, which is not among the children.</summary>
    public BoxNode? Marker { get => _rare?.Marker; set => RareIf(value)?.Marker = value; }

    /// <summary>The absolutely positioned boxes, at any depth, whose containing block it is.</summary>
    public List<BoxNode>? Absolutes { get => _rare?.Absolutes; set => RareIf(value)?.Absolutes = value; }

    /// <summary>The used value of <c>page</c>: its own, or else that of the box around it.</summary>
    public string? PageName { get => _rare?.PageName; init => RareIf(value)?.PageName = value; }

    /// <summary>The named page on which it starts (CSS Paged Media 3, 8.1).</summary>
    public string? StartPage { get => _rare?.StartPage; set => RareIf(value)?.StartPage = value; }

    public string? EndPage { get => _rare?.EndPage; set => RareIf(value)?.EndPage = value; }

    /// <summary>The first of a fieldset's children, if that stands on its border.</summary>
    public BoxNode? Legend =>
        Style.Display is Display.FlowRoot or Display.InlineBlock && Children is [BoxNode { Style.IsLegend: true } first, ..]
            ? first
            : null;

    /// <summary>A table's rows, columns and cells.</summary>
    public TableGrid? TableGrid { get => _rare?.TableGrid; set => RareIf(value)?.TableGrid = value; }

    /// <summary>How it lays its content out. That of replaced content counts as a block's.</summary>
    public Display InnerDisplay => Replaced is not null ? Display.Block : Style.Display switch
    {
        Display.InlineFlex => Display.Flex,
        Display.InlineGrid => Display.Grid,
        Display.InlineTable => Display.Table,
        Display.InlineMath => Display.Math,
        var display => display,
    };

    /// <summary>Whether its children are flex items or grid items.</summary>
    public bool HasItems => InnerDisplay is Display.Flex or Display.Grid;

    /// <summary>Whether its children are blocks and paragraphs in normal flow.</summary>
    public bool IsBlockContainer =>
        Replaced is null && !HasItems && InnerDisplay is not (Display.Table or Display.Ruby or Display.Math)
        && !InnerDisplay.IsRowOrGroup;

    /// <summary>Its margin, border and padding, unless they have percentages.</summary>
    public BoxEdges? FixedEdges => EdgesFor(percentageBase: 0) is var edges && ReferenceEquals(edges, _fixedEdges) ? edges : null;

    public bool Has(SubtreeTraits traits) => (Traits & traits) != 0;

    /// <summary>Its margin, border and padding. Percentages on all sides are of one inline size.</summary>
    public BoxEdges EdgesFor(float percentageBase)
    {
        if (_fixedEdges is { } known)
            return known;
        if (InnerDisplay.IsRowOrGroup)
            return BoxEdges.None;
        var edges = BoxEdges.Of(
            InnerDisplay == Display.TableCell ? default : Edges.Of(Style.Margin, percentageBase),
            _rare?.CollapsedBorder ?? Edges.Of(Style.Border),
            TableGrid?.Borders is null ? Edges.Of(Style.Padding, percentageBase).AtLeastZero() : default);
        return HasPercentage(Style.Margin) || HasPercentage(Style.Padding) ? edges : _fixedEdges = edges;
    }

    /// <summary>Gives a table or a cell its half of the borders that collapse around it.</summary>
    public void SetCollapsedBorder(Edges border)
    {
        if (InnerDisplay == Display.TableCell && !HasPercentage(Style.Padding))
            _fixedEdges = BoxEdges.Of(default, border, Edges.Of(Style.Padding, 0).AtLeastZero());
        else
            (_rare ??= new()).CollapsedBorder = border;
    }

    public void Add(LayoutNode child)
    {
        if (_children is not null)
        {
            _children.Add(child);
        }
        else if (_onlyChild is null)
        {
            _onlyChild = child;
        }
        else
        {
            _children = [_onlyChild, child];
            _onlyChild = null;
        }
    }

    public bool HasChild(Predicate<LayoutNode> match)
    {
        foreach (var child in Children)
        {
            if (match(child))
                return true;
        }

        return false;
    }

    public List<T> ChildrenOf<T>()
    {
        var found = new List<T>(Children.Length);
        foreach (var child in Children)
        {
            if (child is T match)
                found.Add(match);
        }

        return found;
    }

    /// <summary>Leaves it empty, and gives the children that it had.</summary>
    public LayoutNode[] TakeChildren()
    {
        var children = Children.ToArray();
        _onlyChild = null;
        _children = null;
        return children;
    }

    private static int OrderOf(LayoutNode child) => child is BoxNode box ? box.Style.Flex.Order : 0;

    private static bool HasPercentage(in Sides<Length> sides) =>
        sides.Top.IsRelative || sides.Right.IsRelative || sides.Bottom.IsRelative || sides.Left.IsRelative;

    private Rare? RareIf(object? value) => value is null ? _rare : _rare ??= new();

    /// <summary>What few boxes have, kept apart so that the others stay small.</summary>
    private sealed class Rare
    {
        public TextAttachment? Replaced;
        public TextLink? Link;
        public object? Stacked;
        public BoxNode? Marker;
        public List<BoxNode>? Absolutes;
        public string? PageName;
        public string? StartPage;
        public string? EndPage;
        public TableGrid? TableGrid;
        public Edges? CollapsedBorder;
    }
}

/// <summary>What a box is for, where its <c>display</c> does not say.</summary>
internal enum BoxRole : byte
{
    None,

    /// <summary>The initial containing block, at the top of the tree.</summary>
    InitialContainingBlock,

    /// <summary>The box around a table and its captions (CSS 2, 17.4).</summary>
    TableWrapper,

    /// <summary>The table in such a box, which fills it along the inline axis.</summary>
    WrappedTable,

    /// <summary>A multi-column container. Its one child holds its content, and has a fragment for each column.</summary>
    ColumnContainer,
}

/// <summary>What a box holds that lets layout leave out work when it is absent.</summary>
[Flags]
internal enum SubtreeTraits : byte
{
    None = 0,

    /// <summary>Its content is laid out differently once its block size is known.</summary>
    DependsOnBlockSize = 1,

    /// <summary>Its block size can reach a box with an aspect ratio, and so change its intrinsic inline sizes.</summary>
    InlineSizesDependOnBlockSize = 2,

    /// <summary>Something inside forces a break, or names a page.</summary>
    HasForcedBreaks = 4,
}

/// <summary>A box's intrinsic inline sizes, which hold until another image has loaded.</summary>
internal sealed record MeasuredSizes(int LoadedImages, IntrinsicSizes Sizes);
