using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A laid-out box.</summary>
internal sealed class BoxFragment : Fragment
{
    /// <summary>A box with its edges resolved and no size yet.</summary>
    public BoxFragment(BoxNode node, float percentWidth)
    {
        (Node, Style) = (node, node.Style);
        var display = node.Replaced is null ? Style.Display : Display.Block;
        if (display.IsRowOrGroup)
            return;

        Border = node.CollapsedBorder ?? Edges.Of(Style.Border);
        if (display != Display.TableCell)
            Margin = Edges.Of(Style.Margin, percentWidth);
        if (!(node.IsTable && node.CollapsedBorder is not null))
            Padding = Edges.Of(Style.Padding, percentWidth).AtLeastZero();
    }

    public BoxNode Node { get; }

    public override TextRange Range => Node.Range;

    /// <summary>
    /// What to paint it by. A table with captions is two boxes, which share its style out between them.
    /// </summary>
    public BoxStyle Style { get; set; }

    public Edges Margin { get; set; }

    public Edges Border { get; set; }

    public Edges Padding { get; set; }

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
    public IReadOnlyList<BorderSegment>? CollapsedBorders { get; set; }

    /// <summary>How much of it is on other pages. Its background pictures are placed as if it were whole.</summary>
    public Edges CutOff { get; set; }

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
