using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A box or a paragraph at its place. A frame is read only through these views.</summary>
/// <remarks>A fragment may stand in several places, so a view, and not its fragment, is the key for a cache.</remarks>
internal readonly record struct PlacedFragment(Fragment Fragment, SKPoint Offset)
{
    public TextRange Range => Fragment.Range;

    /// <summary>All that it and its descendants may paint on.</summary>
    public SKRect Ink => Fragment.Ink.MovedBy(Offset);

    public PlacedBox? Box => Fragment is BoxFragment box ? new(box, Offset) : null;

    public PlacedParagraph? Paragraph => Fragment is ParagraphFragment paragraph ? new(paragraph, Offset) : null;
}

/// <summary>A box at its place.</summary>
internal readonly record struct PlacedBox(BoxFragment Fragment, SKPoint Offset = default)
{
    public BoxNode Node => Fragment.Node;

    public BoxStyle Style => Fragment.Style;

    public TextRange Range => Fragment.Range;

    /// <summary>Its border box.</summary>
    public SKRect Bounds => Fragment.Bounds.MovedBy(Offset);

    public SKRect PaddingBox => Fragment.PaddingBox.MovedBy(Offset);

    public SKRect ContentBox => Fragment.ContentBox.MovedBy(Offset);

    public SKRect Ink => Fragment.Ink.MovedBy(Offset);

    public Edges Margin => Fragment.Margin;

    public Edges Border => Fragment.Border;

    public Edges Padding => Fragment.Padding;

    /// <summary>How much of it is on other pages.</summary>
    public Edges CutOff => Fragment.CutOff;

    /// <summary>A table's collapsed borders, relative to the corner of <see cref="Bounds"/>, weakest first.</summary>
    public IReadOnlyList<BorderSegment>? CollapsedBorders => Fragment.CollapsedBorders;

    /// <summary>The child that stands on a fieldset's border.</summary>
    public PlacedBox? Legend => LegendLayout.Of(Fragment) is { } legend ? new(legend, Offset) : null;

    /// <summary>Whether it belongs to a truncation token, so that its range is not in the frame's text.</summary>
    public bool IsInToken => Fragment.IsInToken;

    /// <summary>Whether an earlier page showed it too, as a table's header or a fixed box.</summary>
    public bool IsRepeated { get; init; }

    /// <summary>Whether its children are flex or grid items, which paint as inline-blocks do and obey <c>z-index</c>.</summary>
    public bool HasItems => Node.IsFlex;

    public static implicit operator PlacedFragment(PlacedBox box) => new(box.Fragment, box.Offset);

    public PlacedBox MovedBy(SKPoint distance) => new(Fragment, Offset + distance);

    /// <summary>The stretch of children that holds all whose ink reaches into an area, and that touch a range of text.</summary>
    public PlacedChildren ChildrenIn(SKRect area, TextRange? range = null)
    {
        var children = Fragment.ChildrenBetween(area.Top - Offset.Y, area.Bottom - Offset.Y);

        // Tables and flex boxes may reorder their children, and a page ends with the fixed boxes that it repeats.
        var isInTextOrder = !Node.IsTable && !Node.IsFlex
            && children is not [.., BoxFragment { Style.Position: Positioning.Fixed }];
        if (range is { } wanted && isInTextOrder)
        {
            children = children[children.FirstIndex(wanted.Start, static (child, start) => child.Range.End >= start)..];
            children = children[..children.FirstIndex(wanted.End, static (child, end) => child.Range.Start > end)];
        }

        return new(children, Offset);
    }
}

/// <summary>A paragraph at its place.</summary>
/// <remarks>
/// Its bounds, ink and children are physical. Its lines are in line-relative coordinates (CSS Writing Modes 4, 6.3), in which
/// x runs along a line and y from its over side to its under side.
/// </remarks>
internal readonly record struct PlacedParagraph(ParagraphFragment Fragment, SKPoint Offset = default)
{
    public InlineContent Content => Fragment.Content;

    public SKRect Bounds => Fragment.Bounds.MovedBy(Offset);

    public SKRect Ink => Fragment.Ink.MovedBy(Offset);

    /// <summary>From line-relative coordinates to those that it is placed in; null in horizontal text.</summary>
#pragma warning disable CA1822
    public SKMatrix? LineTransform => null;
#pragma warning restore CA1822

    /// <summary>Its bounds in line-relative coordinates. A line's place and room count from their left.</summary>
    public SKRect LineArea => Bounds;

    /// <summary>How far ink may reach outside a line.</summary>
    public float Overhang => Fragment.Overhang;

    public LineList Lines => Fragment.Lines;

    public static implicit operator PlacedFragment(PlacedParagraph paragraph) => new(paragraph.Fragment, paragraph.Offset);

    public float LineTop(int index) => LineArea.Top + Lines[index].Top;

    /// <summary>The indices of the lines whose ink may reach between two line-relative heights.</summary>
    public (int Start, int End) LinesBetween(float top, float bottom) => Fragment.LinesBetween(top - Offset.Y, bottom - Offset.Y);

    /// <summary>The text of a line, with the white space and the <c>\n</c> at its end.</summary>
    public TextRange RangeOf(int index) => Fragment.RangeOf(index);

    /// <summary>The pieces of a line in visual order, which are worked out on each call.</summary>
    public ComposedLine Compose(int index)
    {
        var line = Fragment.Compose(index);
        if (Offset.IsEmpty)
            return line;
        foreach (var piece in line.Pieces)
        {
            piece.X += Offset.X;
            piece.Baseline += Offset.Y;
        }

        for (var box = 0; box < line.Boxes.Count; box++)
            line.Boxes[box] = line.Boxes[box] with { Bounds = line.Boxes[box].Bounds.MovedBy(Offset) };
        return line;
    }

    /// <summary>The box that an atomic piece of a line stands for.</summary>
    public PlacedBox BoxOf(LinePiece piece, int index) => new((BoxFragment)Fragment.BoxOf(piece, Lines[index]), Offset);

    /// <summary>The stretch of its inline, floating and positioned boxes that holds all whose ink reaches into an area.</summary>
    public PlacedChildren ChildrenIn(SKRect area) =>
        new(Fragment.ChildrenBetween(area.Top - Offset.Y, area.Bottom - Offset.Y), Offset);
}

/// <summary>Some children of a placed fragment, for <c>foreach</c>.</summary>
internal ref struct PlacedChildren(ReadOnlySpan<Fragment> children, SKPoint offset)
{
    private readonly ReadOnlySpan<Fragment> _children = children;
    private int _index = -1;

    public readonly PlacedFragment Current => new(_children[_index], offset);

    public readonly PlacedChildren GetEnumerator() => this;

    public bool MoveNext() => ++_index < _children.Length;
}
