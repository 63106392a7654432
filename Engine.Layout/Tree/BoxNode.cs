namespace Galley.Engine.Layout;

/// <summary>A block, a part of a table, or the box of an attachment.</summary>
internal sealed class BoxNode(BoxStyle style) : LayoutNode
{
    private ChildList<LayoutNode> _children;

    /// <summary>A table takes the borders out of the styles of its parts where it paints them itself.</summary>
    public BoxStyle Style { get; set; } = style;

    /// <summary>Null for an anonymous box and for an attachment's.</summary>
    public TextBlock? Block { get; init; }

    public BlockMeaning Meaning => Block?.Meaning ?? default;

    /// <summary>What is drawn in place of children: an image, a media placeholder or the app's own drawing.</summary>
    public TextAttachment? Replaced { get; init; }

    /// <summary>The link that the box, as an attachment, is part of.</summary>
    public TextLink? Link { get; init; }

    public ReadOnlySpan<LayoutNode> Children => _children.Items;

    /// <summary>A list item's outside marker, which is not among the children.</summary>
    public BoxNode? Marker { get; set; }

    /// <summary>The first of a fieldset's children, if that stands on its border.</summary>
    public BoxNode? Legend =>
        Style.Display is Display.FlowRoot or Display.InlineBlock && Children is [BoxNode { Style.IsLegend: true } first, ..]
            ? first
            : null;

    /// <summary>A table's rows, columns and cells.</summary>
    public TableGrid? Grid { get; set; }

    /// <summary>The half borders that a table or a cell has where borders collapse.</summary>
    public Edges? CollapsedBorder { get; set; }

    /// <summary>Whether a table cell or a flex container is around it.</summary>
    public bool IsInCellOrFlex { get; init; }

    public bool IsFlex => Replaced is null && Style.Display is Display.Flex or Display.InlineFlex;

    public bool IsTable => Replaced is null && Style.Display is Display.Table or Display.InlineTable;

    /// <summary>Whether its children are in a block flow, which is what places a marker.</summary>
    public bool StacksBlocks => !IsTable && !IsFlex && !Style.Display.IsRowOrGroup && Style.Display != Display.Ruby;

    /// <summary>Whether it keeps its floats and its children's margins inside, and stays clear of floats outside.</summary>
    public bool StartsFormattingContext =>
        Style.Display is not (Display.Block or Display.ListItem) || Replaced is not null || Style.IsOutOfFlow
        || Style.IsScrollContainer || Style.LineClamp > 0;

    /// <summary>Whether knowing its height would change the layout of its children.</summary>
    public bool ChildrenNeedHeight => IsFlex || IsTable || HasChild(static child => child switch
    {
        BoxNode box => box.HasRelativeHeight,
        _ => ((ParagraphNode)child).Boxes.Any(static box => box.HasRelativeHeight),
    });

    private bool HasRelativeHeight => Style.Height.IsRelative || Style.MinHeight.IsRelative || Style.MaxHeight.IsRelative;

    public void Add(LayoutNode child) => _children.Add(child);

    public bool HasChild(Predicate<LayoutNode> match)
    {
        foreach (var child in Children)
        {
            if (match(child))
                return true;
        }
        return false;
    }

    public IEnumerable<T> ChildrenOf<T>() => Children.ToArray().OfType<T>();

    /// <summary>Leaves it empty, and gives the children that it had.</summary>
    public LayoutNode[] TakeChildren()
    {
        var children = Children.ToArray();
        _children = default;
        return children;
    }
}
