using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The lines of one paragraph, or those in one page or column. It fills its block along the inline axis.</summary>
internal sealed class ParagraphFragment : Fragment
{
    private readonly float _percentageBlockSize;
    private readonly LineList _lines;

    /// <summary>Makes a paragraph that has no children yet.</summary>
    /// <param name="node">Its node.</param>
    /// <param name="content">Its shaped text.</param>
    /// <param name="atomics">The boxes in its lines.</param>
    /// <param name="size">Its size.</param>
    /// <param name="percentageBlockSize">That of its block, if it does not depend on the content.</param>
    /// <param name="lines">Its lines.</param>
    public ParagraphFragment(
        ParagraphNode node,
        InlineContent content,
        AtomicInlines atomics,
        LogicalSize size,
        float? percentageBlockSize,
        ReadOnlySpan<LineBox> lines)
        : base(new WritingDirection(node.WritingMode, IsRightToLeft: false).ToPhysical(size))
    {
        Node = node;
        Content = content;
        Atomics = atomics;
        _percentageBlockSize = percentageBlockSize ?? float.NaN;
        _lines = new(lines);
        foreach (ref readonly var line in lines)
        {
            if (line.X < 0 || line.X + line.Width > size.Inline)
                Overflow = Math.Max(Overflow, Math.Max(-line.X, line.X + line.Width - size.Inline));
        }

        Adopt([]);
    }

    /// <summary>Makes a paragraph of horizontal text alone, whose lines all fit.</summary>
    public ParagraphFragment(ParagraphNode node, InlineContent content, SKSize size, in LineList lines)
        : base(size)
    {
        Node = node;
        Content = content;
        Atomics = AtomicInlines.None;
        _percentageBlockSize = float.NaN;
        _lines = lines;
        Adopt([]);
    }

    public ParagraphNode Node { get; }

    public InlineContent Content { get; }

    public AtomicInlines Atomics { get; }

    public override TextRange Range => Node.Range;

    public ref readonly LineList Lines => ref _lines;

    /// <summary>Its axes, with inline-start at line-left.</summary>
    public WritingDirection Axes => new(Node.WritingMode, IsRightToLeft: false);

    public float InlineSize => Axes.ToLogical(Size).Inline;

    public float BlockSize => Axes.ToLogical(Size).Block;

    public float? PercentageBlockSize => float.IsNaN(_percentageBlockSize) ? null : _percentageBlockSize;

    /// <summary>How far its lines stick out at either end.</summary>
    public float Overflow { get; }

    /// <summary>How far ink may reach outside a line.</summary>
    public float Overhang => Content.PercentShift == 0
        ? Content.Overhang
        : Content.Overhang + (Content.PercentShift * Math.Max(InlineSize, PercentageBlockSize ?? 0));

    private protected override SKRect OwnInk
    {
        get
        {
            var reach = Axes.ToPhysical(new LogicalSize(Overflow + Overhang, Overhang));
            return new(-reach.Width, -reach.Height, Size.Width + reach.Width, Size.Height + reach.Height);
        }
    }

    private protected override FragmentTraits OwnTraits => FragmentTraits.None;

    /// <summary>A paragraph of the same size with other lines, and no children.</summary>
    public ParagraphFragment WithLines(ReadOnlySpan<LineBox> lines) =>
        new(Node, Content, Atomics, Axes.ToLogical(Size), PercentageBlockSize, lines);

    /// <summary>The content in the styles of the line that starts at a position.</summary>
    public InlineContent ContentFrom(int lineStart) => lineStart == 0 ? Content.FirstLine ?? Content : Content;

    /// <summary>How far a line's over edge is from that of the paragraph.</summary>
    public float LineOver(in LineBox line) => Axes.HasFlippedLines ? BlockSize - line.Bottom : line.Top;

    /// <summary>The indices of the lines whose ink may reach between two distances from the line-over edge.</summary>
    public (int Start, int End) LinesBetween(float over, float under)
    {
        var (start, end) = Axes.HasFlippedLines ? (BlockSize - under, BlockSize - over) : (over, under);
        return (
            Lines.FirstIndex(start - Overhang, static (line, offset) => line.Bottom >= offset),
            Lines.FirstIndex(end + Overhang, static (line, offset) => line.Top > offset));
    }

    /// <summary>The position in the frame's text that a position of the content stands for.</summary>
    public int SourcePosition(int position) => Range.Start + Content.SourceOffset(position);

    /// <summary>The text of a line, with the white space and the <c>\n</c> at its end.</summary>
    public TextRange RangeOf(int line) => TextRange.Between(
        Lines[line].Start == 0 ? Range.Start : SourcePosition(Lines[line].Start), SourcePosition(Lines[line].End));

    /// <summary>The child that an atomic piece of a line stands for. A token's boxes are its own.</summary>
    public ChildFragment ChildOf(LinePiece piece, in LineBox line)
    {
        var node = (piece.IsToken ? line.Edits!.Token!.Paragraph : this).Node.Boxes[piece.Item.Box];
        var first = HasChildrenInTextOrder
            ? Children.FirstIndex(node.Range.Start, static (child, start) => child.Fragment.Range.Start >= start)
            : 0;
        foreach (var child in Children[first..])
        {
            var isOfPiece = piece.IsRubyPart
                ? child.Fragment == line.Edits!.RubyPart!.Value.Fragment
                : child.Fragment is BoxFragment { Details: not { IsRubyPart: true } } box && box.Node == node;
            if (isOfPiece)
                return child;
        }

        throw new InvalidOperationException("A box of a line is not among its paragraph's children.");
    }
}

/// <summary>The inline-blocks and pictures of a paragraph as its lines see them, by their index among its boxes.</summary>
internal sealed class AtomicInlines(int count)
{
    private readonly AtomicInline[] _boxes = new AtomicInline[count];

    public static AtomicInlines None { get; } = new(0);

    /// <summary>The inline size of each margin box; zero for floats and positioned boxes.</summary>
    public float[] Widths { get; } = new float[count];

    /// <summary>It is set only while the paragraph is laid out.</summary>
    public AtomicInline this[int index]
    {
        get => _boxes[index];
        set
        {
            _boxes[index] = value;
            Widths[index] = value.Margin.Horizontal + value.Size.Inline;
        }
    }
}

/// <summary>One box in a line.</summary>
/// <param name="Fragment">Its fragment.</param>
/// <param name="Size">The size of its border box.</param>
/// <param name="Margin">Its margins, with line-over at the top.</param>
/// <param name="Extent">That of its margin box.</param>
internal readonly record struct AtomicInline(BoxFragment Fragment, LogicalSize Size, Edges Margin, Extent Extent)
{
    public RubyMetrics? Ruby { get; init; }
}

/// <summary>How the annotations of a ruby base reach outside its box.</summary>
/// <param name="Reach">How far, from the dominant baseline. A side without an annotation is negative infinity.</param>
/// <param name="StartOverhang">How far they may reach over the text before it.</param>
/// <param name="EndOverhang">The same for the text after it.</param>
internal sealed record RubyMetrics(Extent Reach, float StartOverhang, float EndOverhang);
