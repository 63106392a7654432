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
    public SKRect Bounds => SKRect.Create(Offset, Fragment.Size);

    public SKRect PaddingBox => Fragment.PaddingBox.MovedBy(Offset);

    public SKRect ContentBox => Fragment.ContentBox.MovedBy(Offset);

    public SKRect Ink => Fragment.Ink.MovedBy(Offset);

    public Edges Margin => Fragment.Margin;

    public Edges Border => Fragment.Border;

    public Edges Padding => Fragment.Padding;

    /// <summary>How much of it is on other pages.</summary>
    public Edges CutOff => Fragment.CutOff;

    /// <summary>Whether it has collapsed borders or column rules.</summary>
    public bool HasRules => Fragment.Rules is not null;

    /// <summary>What it draws as a part of a formula.</summary>
    public BoxMarks? Marks => Fragment.Details?.Marks;

    /// <summary>The child that stands on a fieldset's border.</summary>
    public PlacedBox? Legend =>
        Node.Legend is { } node && Fragment.Children is [{ Fragment: BoxFragment legend } first, ..] && legend.Node == node
            ? new(legend, Offset + first.Offset)
            : null;

    /// <summary>Whether it belongs to a truncation token, so that its range is not in the frame's text.</summary>
    public bool IsInToken => Fragment.IsInToken;

    /// <summary>Whether an earlier page showed it too, as a table's header or a fixed box.</summary>
    public bool IsRepeated => Fragment.IsRepeat;

    /// <summary>Whether its children are flex or grid items, which paint as inline-blocks do and obey <c>z-index</c>.</summary>
    public bool HasItems => Node.HasItems;

    public static implicit operator PlacedFragment(PlacedBox box) => new(box.Fragment, box.Offset);

    public PlacedBox MovedBy(SKPoint distance) => new(Fragment, Offset + distance);

    /// <summary>Its collapsed borders or column rules that may touch an area, in painting order.</summary>
    public IEnumerable<BorderSegment> RulesIn(SKRect area)
    {
        var offset = Offset;
        return (Fragment.Rules?.Within(area.MovedBy(new(-offset.X, -offset.Y)), Fragment.Size) ?? [])
            .Select(segment => segment with { Bounds = segment.Bounds.MovedBy(offset) });
    }

    /// <summary>The sequence of children that holds all whose ink reaches into an area, and that touch a range of text.</summary>
    public PlacedChildren ChildrenIn(SKRect area, TextRange? range = null)
    {
        var children = Fragment.ChildrenBetween(area.Top - Offset.Y, area.Bottom - Offset.Y);

        if (range is { } wanted && Fragment.HasChildrenInTextOrder)
        {
            children = children[children.FirstIndex(wanted.Start, static (child, start) => child.Fragment.Range.End >= start)..];
            children = children[..children.FirstIndex(wanted.End, static (child, end) => child.Fragment.Range.Start > end)];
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
    public ParagraphNode Node => Fragment.Node;

    public InlineContent Content => Fragment.Content;

    public SKRect Bounds => SKRect.Create(Offset, Fragment.Size);

    public SKRect Ink => Fragment.Ink.MovedBy(Offset);

    public WritingMode WritingMode => Fragment.Axes.Mode;

    /// <summary>From line-relative coordinates to those that it is placed in; null in horizontal text.</summary>
    public SKMatrix? LineTransform => Fragment.Axes.IsHorizontal
        ? null
        : Fragment.Axes.LineTransform(Fragment.Size).PostConcat(SKMatrix.CreateTranslation(Offset.X, Offset.Y));

    /// <summary>Its bounds in line-relative coordinates. A line's place and room count from their left.</summary>
    public SKRect LineArea => Fragment.Axes.IsHorizontal ? Bounds : new(0, 0, Fragment.InlineSize, Fragment.BlockSize);

    /// <summary>How far ink may reach outside a line.</summary>
    public float Overhang => Fragment.Overhang;

    public LineList Lines => Fragment.Lines;

    public static implicit operator PlacedFragment(PlacedParagraph paragraph) => new(paragraph.Fragment, paragraph.Offset);

    public float LineTop(int index) => LineArea.Top + Fragment.LineOver(Lines[index]);

    /// <summary>The indices of the lines whose ink may reach between two line-relative heights.</summary>
    public (int Start, int End) LinesBetween(float top, float bottom) =>
        Fragment.LinesBetween(top - LineArea.Top, bottom - LineArea.Top);

    /// <summary>The text of a line, with the white space and the <c>\n</c> at its end.</summary>
    public TextRange RangeOf(int index) => Fragment.RangeOf(index);

    /// <summary>The pieces of a line in visual order, which are worked out on each call.</summary>
    public ComposedLine Compose(int index) => LineComposer.Compose(Fragment, Lines[index], LineArea.Location);

    /// <summary>The box that an atomic piece of a line stands for.</summary>
    public PlacedBox BoxOf(LinePiece piece, int index)
    {
        var (box, offset) = Fragment.ChildOf(piece, Lines[index]);
        return new((BoxFragment)box, Offset + offset);
    }

    /// <summary>
    /// The sequence of its inline, floating and positioned boxes that holds all whose ink reaches into an area.
    /// </summary>
    public PlacedChildren ChildrenIn(SKRect area) =>
        new(Fragment.ChildrenBetween(area.Top - Offset.Y, area.Bottom - Offset.Y), Offset);
}

/// <summary>Some children of a placed fragment, for <c>foreach</c>.</summary>
internal ref struct PlacedChildren(ReadOnlySpan<ChildFragment> children, SKPoint offset)
{
    private readonly ReadOnlySpan<ChildFragment> _children = children;
    private int _index = -1;

    public readonly PlacedFragment Current => new(_children[_index].Fragment, offset + _children[_index].Offset);

    public readonly PlacedChildren GetEnumerator() => this;

    public bool MoveNext() => ++_index < _children.Length;
}
