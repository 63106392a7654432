using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A laid-out box. It starts with its edges resolved and no size.</summary>
internal sealed class BoxFragment(BoxNode node, float percentWidth) : Fragment
{
    private BoxEdges _edges = BoxEdges.Of(node, percentWidth);

    public BoxNode Node { get; } = node;

    public override TextRange Range => Node.Range;

    /// <summary>
    /// What to paint it by. A table with captions is two boxes, which share its style out between them.
    /// </summary>
    public BoxStyle Style { get; set; } = node.Style;

    public Edges Margin { get => _edges.Margin; set => _edges = _edges with { Margin = value }; }

    public Edges Border { get => _edges.Border; set => _edges = _edges with { Border = value }; }

    public Edges Padding { get => _edges.Padding; set => _edges = _edges with { Padding = value }; }

    /// <summary>Its border and padding together. <see cref="BoxStyle.Inset"/> is another thing: a position.</summary>
    public Edges Inset => Border + Padding;

    public float MarginWidth => Width + Margin.Horizontal;

    public float MarginHeight => Height + Margin.Vertical;

    public float ContentWidth => Math.Max(0, Width - Inset.Horizontal);

    public SKRect PaddingBox => Deflated(Border);

    public SKRect ContentBox => Deflated(Inset);

    /// <summary>The baseline of its first line, from its top.</summary>
    public float? FirstBaseline { get; set; }

    /// <summary>The baseline of its last line, from its top.</summary>
    public float? LastBaseline { get; set; }

    /// <summary>Whether, during layout, its children's coordinates are relative to it.</summary>
    public bool IsOrigin { get; set; }

    /// <summary>Whether it belongs to a truncation token, so that its range is not in the frame's text.</summary>
    public bool IsInToken { get; set; }

    /// <summary>How far its children are yet to be moved down, as a cell aligns them.</summary>
    public float ContentShift { get; set; }

    /// <summary>A table's collapsed borders, relative to its corner, weakest first. They are painted over its cells.</summary>
    public IReadOnlyList<BorderSegment>? CollapsedBorders
    {
        get => _edges.CollapsedBorders;
        set => _edges = _edges with { CollapsedBorders = value };
    }

    /// <summary>How much of it is on other pages. Its background pictures are placed as if it were whole.</summary>
    public Edges CutOff { get => _edges.CutOff; set => _edges = _edges with { CutOff = value }; }

    /// <summary>A copy that can be moved and stretched. It shares the children.</summary>
    public BoxFragment Copy() => (BoxFragment)MemberwiseClone();

    public BoxFragment CopyWithoutChildren()
    {
        var copy = Copy();
        copy.DetachChildren();
        return copy;
    }

    private SKRect Deflated(Edges by) => SKRect.Create(
        X + by.Left, Y + by.Top, Math.Max(0, Width - by.Horizontal), Math.Max(0, Height - by.Vertical));
}
