namespace Galley.Engine.Layout;

/// <summary>A ruby box of which earlier lines have had a part: its index, and where its base and its annotation go on.</summary>
internal sealed record BrokenRuby(int Box, LineCursor Base, LineCursor? Annotation);

/// <summary>Breaks the long ruby of one paragraph across lines (CSS Ruby 1, 3.4), where and how Chromium does.</summary>
/// <remarks>
/// The box stays one unit of its paragraph, on the line where it ends. Each earlier part ends a line of its own.
/// </remarks>
internal sealed class RubyBreaker
{
    /// <summary>A pair whose base and annotation are both within these lengths stays whole.</summary>
    private const int LongestWholeBase = 4, LongestWholeAnnotation = 8;

    /// <summary>Each line measures all the rest again, so a longer pair wraps inside its own box.</summary>
    private const int LongestBroken = 4_000;

    private readonly ParagraphNode _paragraph;
    private readonly InlineContent _content;
    private readonly AtomicInlines _atomics;
    private readonly WritingDirection _axes;
    private readonly LayoutPass _pass;

    public RubyBreaker(ParagraphNode paragraph, AtomicInlines atomics, in ContainingBlock container, LayoutPass pass)
    {
        _paragraph = paragraph;
        _content = pass.Shape(paragraph);
        _atomics = atomics;
        _axes = container.Axes;
        _pass = pass;

        // A box that is longer than a line has wrapped inside itself, and is to be broken instead.
        var position = 0;
        foreach (var segment in _content.Segments)
        {
            if (BreakableAt(position) is { } box && atomics[box].Size.Inline >= container.InlineSize)
                atomics[box] = Rest(new(box, default, default(LineCursor)));
            position = segment.End;
        }
    }

    /// <summary>The latest break. Setting it leaves the rest of that box in the paragraph's boxes.</summary>
    public BrokenRuby? Broken
    {
        get;
        set
        {
            if (value is not null && value != field)
                _atomics[value.Box] = Rest(value);
            field = value;
        }
    }

    /// <summary>
    /// The part of the box at a position that ends a line. Null if there is no such box, or no part of it fits.
    /// </summary>
    /// <param name="position">Where the next line would start.</param>
    /// <param name="spare">The space that is left on this one.</param>
    /// <param name="isLineEmpty">Whether the line has nothing else.</param>
    /// <param name="mayOverflow">Whether the part has nowhere better to go.</param>
    public (AtomicInline Part, BrokenRuby Break)? Cut(int position, float spare, bool isLineEmpty, bool mayOverflow)
    {
        if (BreakableAt(position) is not { } box || _atomics[box].Size.Inline <= spare + Pixels.Epsilon)
            return null;

        // The base and the annotation each break at the share of their length that there is space for.
        var start = Broken?.Box == box ? Broken : new(box, default, default(LineCursor));
        var node = _paragraph.Boxes[box];
        var share = Math.Max(0, spare) / _atomics[box].Size.Inline;
        var text = LineOf(node, start.Base, share * LineOf(node, start.Base, Pixels.Largest).Width);
        if (text.Next is not { } next)
            return null;
        var annotation = AnnotationOf(node, start, Pixels.Largest) is { } all
            ? AnnotationOf(node, start, share * all.Width)
            : null;

        var part = Join(node, text, annotation);
        part = part with { Fragment = part.Fragment.With(static details => details with { IsRubyPart = true }) };
        if (!isLineEmpty && part.Ruby is { } metrics && _content.ItemAt(position - 1).Kind == InlineKind.Text)
            part = part with { Margin = part.Margin with { Left = -metrics.StartOverhang } };
        return mayOverflow || part.Size.Inline <= spare + Pixels.Epsilon ? (part, new(box, next, annotation?.Next)) : null;
    }

    /// <summary>Only text breaks: a pair that holds boxes or line breaks, or whose annotation has edges, does not.</summary>
    private static bool IsPlainText(BoxNode node, LayoutNode child, InlineContent content) =>
        child is ParagraphNode { Boxes: [] } && node.FixedEdges == BoxEdges.None && !content.IsRightToLeft
        && !content.Text.Span.Contains(Characters.LineBreak);

    private int? BreakableAt(int position)
    {
        if (position >= _content.Length || _content.Text.Span[position] != Characters.Attachment || _content.IsRightToLeft
            || _content.ItemAt(position) is not { Kind: InlineKind.Atomic, Box: var box }
            || _paragraph.Boxes[box] is not { Style.Display: Display.Ruby } pair
            || pair.Children is not [ParagraphNode baseNode, BoxNode { Children: [ParagraphNode textNode] } annotation])
        {
            return null;
        }

        var baseText = _pass.Shape(baseNode);
        var text = _pass.Shape(textNode);
        return (baseText.Length > LongestWholeBase || text.Length > LongestWholeAnnotation) && text.Length > 0
            && baseText.Length + text.Length <= LongestBroken && baseText.Segments.Count > 1
            && IsPlainText(pair, baseNode, baseText) && IsPlainText(annotation, textNode, text)
                ? box
                : null;
    }

    private AtomicInline Rest(BrokenRuby start)
    {
        var node = _paragraph.Boxes[start.Box];
        var rest = Join(node, LineOf(node, start.Base, Pixels.Largest), AnnotationOf(node, start, Pixels.Largest));
        var overhangs = _atomics[start.Box].Margin.Right < 0;
        return overhangs ? rest with { Margin = rest.Margin with { Right = -rest.Ruby?.EndOverhang ?? 0 } } : rest;
    }

    private Line? AnnotationOf(BoxNode pair, BrokenRuby start, float available) =>
        start.Annotation is { } cursor ? LineOf((BoxNode)pair.Children[1], cursor, available) : null;

    /// <summary>The next line of the paragraph that a box starts with.</summary>
    private Line LineOf(BoxNode box, LineCursor start, float available)
    {
        var limit = new Fragmentainer(FragmentainerKind.Limit, float.PositiveInfinity);
        var flow = new BlockFlow(_pass, new(limit, float.PositiveInfinity) { LinesLeft = 0 });
        var token = new BreakToken { Content = new ParagraphResumePoint { Cursor = start } };
        var line = ParagraphLayout.LayOut((ParagraphNode)box.Children[0], token, 0, flow, new(box.Style, 0, available, null));
        return new(
            (ParagraphFragment)line.Fragment, flow.Baselines, (line.Break?.Token?.Content as ParagraphResumePoint)?.Cursor);
    }

    private AtomicInline Join(BoxNode pair, Line baseText, Line? annotation)
    {
        var inlineSize = Pixels.SnapUp(Math.Max(baseText.Width, annotation?.Width ?? 0));
        var space = new ConstraintSpace(WritingDirection.Of(pair.Style), inlineSize, blockSize: null);
        (BoxFragment, Baselines)? over = null;
        if (annotation?.In(inlineSize) is { } text)
            over = (new((BoxNode)pair.Children[1], BoxEdges.None, text.Size, [new(text, default)]), annotation.Baselines);
        var builder = new BoxBuilder(new(pair, space), inlineSize, token: null, _pass);
        var result = RubyContext.Join(builder, space, baseText.In(inlineSize), baseText.Baselines, over);
        return InlineBoxPlacement.InLine(result, _axes, _content.HasCentralBaseline);
    }

    /// <summary>A paragraph of one line, and where the line after it starts.</summary>
    private sealed record Line(ParagraphFragment Text, Baselines Baselines, LineCursor? Next)
    {
        public float Width => Text.Lines[0].Width;

        public ParagraphFragment In(float inlineSize) => new(
            Text.Node,
            Text.Content,
            Text.Atomics,
            new(inlineSize, Text.BlockSize),
            percentageBlockSize: null,
            [Text.Lines[0] with { X = 0, Available = new(0, inlineSize) }]);
    }
}
