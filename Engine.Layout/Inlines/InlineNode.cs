using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// The root of a paragraph, an inline box in it, or an inline attachment: the things that are aligned vertically.
/// </summary>
internal readonly record struct InlineNode(int Parent, BoxStyle Style, TextStyle TextStyle, SizedFont Font)
{
    /// <summary>Marks an edge that is in another paragraph, because a block interrupts the box.</summary>
    public const int Elsewhere = -1;

    public int Depth { get; init; }

    /// <summary>The room that it asks of every line that it is on.</summary>
    public Extent Strut { get; init; }

    /// <summary>How far above its alphabetic baseline the dominant one is, by which it is aligned in its parent.</summary>
    public float DominantBaseline { get; init; }

    /// <summary>For an attachment, its index in the paragraph's boxes.</summary>
    public int? Box { get; init; }

    /// <summary>The unit whose line has the box's start edge.</summary>
    public int StartAnchor { get; init; }

    public int EndAnchor { get; init; }

    /// <summary>Whether it has both its edges on every line, by <c>box-decoration-break: clone</c>.</summary>
    public bool ClonesEdges => Box is null && Style.Fragmentation.ClonesDecorations;

    /// <summary>How far <c>position: relative</c> moves an inline box along its line, and towards line-under.</summary>
    public SKPoint RelativeOffset(float inlineSize, float? blockSize)
    {
        if (Style.Position != Positioning.Relative || Box is not null)
            return default;
        var axes = new WritingDirection(WritingMode.HorizontalTb, Style.IsRightToLeft);
        return axes.ToPhysical(RelativePosition.Offset(Style, axes, inlineSize, blockSize));
    }

    /// <summary>The margin, border and padding on one side.</summary>
    public float EdgeWidth(bool left, float percentWidth)
    {
        var edges = Edges.Of(Style.Margin, percentWidth) + Edges.BorderAndPadding(Style, percentWidth);
        return left ? edges.Left : edges.Right;
    }
}
