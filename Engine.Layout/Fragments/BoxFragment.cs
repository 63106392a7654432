using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A laid-out box, or one fragment of it.</summary>
internal sealed class BoxFragment : Fragment
{
    private readonly BoxEdges _edges;

    public BoxFragment(BoxNode node, BoxEdges edges, SKSize size, ChildFragment[] children, BoxDetails? details = null)
        : base(size)
    {
        Node = node;
        _edges = edges;
        Details = details;
        Adopt(children);
    }

    public BoxNode Node { get; }

    public BoxDetails? Details { get; }

    public override TextRange Range => Node.Range;

    /// <summary>What to paint it by. Where a break has sliced it, it has no border and no corners.</summary>
    public BoxStyle Style => Details?.Style ?? Node.Style;

    public Edges Margin => _edges.Margin;

    public Edges Border => Details?.Slice is { } slice ? slice.Without(_edges.Border) : _edges.Border;

    public Edges Padding => Details?.Slice is { } slice ? slice.Without(_edges.Padding) : _edges.Padding;

    /// <summary>From its own corner.</summary>
    public SKRect PaddingBox => Deflated(Border);

    /// <summary>From its own corner.</summary>
    public SKRect ContentBox => Deflated(Border + Padding);

    /// <summary>How much of it is in other fragments. Its background pictures are placed as if it were whole.</summary>
    public Edges CutOff => Details?.Slice?.CutOff ?? default;

    /// <summary>
    /// A table's collapsed borders, or a container's column rules. They are painted over its children's backgrounds.
    /// </summary>
    public IRules? Rules => Details?.Rules;

    /// <summary>Its text, or for ruby that is broken across lines, the stretch that this line shows.</summary>
    public TextRange ShownRange =>
        Style.Display == Display.Ruby && Children is [{ Fragment: ParagraphFragment { Lines: [var line] } text }, ..]
            ? TextRange.Between(
                line.Start == 0 ? Range.Start : text.SourcePosition(line.Start),
                Details is { IsRubyPart: true } ? text.SourcePosition(line.ContentEnd) : Range.End)
            : Range;

    /// <summary>Whether it belongs to a truncation token, so that its range is not in the frame's text.</summary>
    public bool IsInToken => Details is { IsInToken: true };

    /// <summary>Whether an earlier or a later page shows it too, as a table's header or a fixed box.</summary>
    public bool IsRepeat => Details is { IsRepeat: true };

    private protected override SKRect OwnInk
    {
        get
        {
            var reach = Shadows.Reach(Node.Style);
            var ink = new SKRect(-reach, -reach, Size.Width + reach, Size.Height + reach);
            if (Node.Replaced?.Drawing?.OverflowAround(ContentBox) is { } spill)
                ink = SKRect.Union(ink, spill);
            return Details?.Marks is { } marks ? SKRect.Union(ink, marks.Ink) : ink;
        }
    }

    private protected override FragmentTraits OwnTraits =>
        Node.Style.Position == Positioning.Sticky && Details is not { IsStuck: true } ? FragmentTraits.PendingSticky : 0;

    public BoxFragment With(Func<BoxDetails, BoxDetails> change) => With(Size, default, change(Details ?? new()));

    /// <summary>A copy of another size, in which the children are moved.</summary>
    public BoxFragment With(SKSize size, SKPoint childShift, BoxDetails? details)
    {
        var children = Children.ToArray();
        foreach (ref var child in children.AsSpan())
            child.Offset += childShift;
        return new(Node, _edges, size, children, details);
    }

    private protected override SKRect WithEffects(SKRect ink) =>
        ReferenceEquals(Style.Transform, TransformStyle.None) && ReferenceEquals(Style.Effects, EffectStyle.None) && !Style.IsRoot
            ? ink
            : BoxInk.WithEffects(Style, SKRect.Create(Size), ContentBox, ink);

    private SKRect Deflated(Edges by) =>
        SKRect.Create(by.Left, by.Top, Math.Max(0, Size.Width - by.Horizontal), Math.Max(0, Size.Height - by.Vertical));
}

/// <summary>What few boxes have, kept apart so that the others stay small.</summary>
internal sealed record BoxDetails
{
    /// <summary>What to paint by, in place of the node's style.</summary>
    public BoxStyle? Style { get; init; }

    public BoxSlice? Slice { get; init; }

    public IRules? Rules { get; init; }

    public BoxMarks? Marks { get; init; }

    public bool IsInToken { get; init; }

    public bool IsRepeat { get; init; }

    /// <summary>Whether it is a part of a ruby box that goes on in the next line.</summary>
    public bool IsRubyPart { get; init; }

    /// <summary>Whether, as a sticky box, it has been moved into view.</summary>
    public bool IsStuck { get; init; }

    /// <summary>The details of a fragment that a break has cut, as <c>box-decoration-break: slice</c> does.</summary>
    public BoxDetails Sliced(BoxStyle style, BoxSlice slice) =>
        this with { Slice = slice, Style = style.Border == default && style.Radius is null ? null : slice.Without(style) };
}

/// <summary>The sides on which a box goes on in another fragment, and how much of it lies beyond each.</summary>
internal sealed record BoxSlice(Sides<bool> IsCut, Edges CutOff)
{
    public static BoxSlice Of(WritingDirection axes, float? before, float? after)
    {
        var cut = axes.ToPhysical(new LogicalEdges(0, 0, before is null ? 0 : 1, after is null ? 0 : 1));
        return new(
            new(cut.Top > 0, cut.Right > 0, cut.Bottom > 0, cut.Left > 0),
            axes.ToPhysical(new LogicalEdges(0, 0, before ?? 0, after ?? 0)));
    }

    public Edges Without(Edges edges) =>
        new(
            IsCut.Top ? 0 : edges.Top,
            IsCut.Right ? 0 : edges.Right,
            IsCut.Bottom ? 0 : edges.Bottom,
            IsCut.Left ? 0 : edges.Left);

    public BoxStyle Without(BoxStyle style) => style with
    {
        Border = new(
            IsCut.Top ? default : style.Border.Top,
            IsCut.Right ? default : style.Border.Right,
            IsCut.Bottom ? default : style.Border.Bottom,
            IsCut.Left ? default : style.Border.Left),
        Radius = style.Radius is not { } radius ? null : new(
            IsCut.Top || IsCut.Left ? default : radius.TopLeft,
            IsCut.Top || IsCut.Right ? default : radius.TopRight,
            IsCut.Bottom || IsCut.Right ? default : radius.BottomRight,
            IsCut.Bottom || IsCut.Left ? default : radius.BottomLeft),
    };
}

/// <summary>Lines that a box draws between its children. A long table has too many to keep, so they are made on demand.</summary>
internal interface IRules
{
    /// <summary>Those that may touch an area of a box of some size, from its corner, in painting order.</summary>
    IEnumerable<BorderSegment> Within(SKRect area, SKSize boxSize);
}

/// <summary>One straight piece of a collapsed border or of a column rule, which fills <paramref name="Bounds"/>.</summary>
internal readonly record struct BorderSegment(SKRect Bounds, BorderSide Side, bool IsHorizontal);
