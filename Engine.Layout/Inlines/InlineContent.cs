namespace Galley.Engine.Layout;

/// <summary>A paragraph made ready for breaking into lines of any width.</summary>
/// <remarks>
/// Positions are in <see cref="Text"/>, which leaves out the <c>\n</c>, the text of nested boxes, and the U+FFFC of
/// floats and absolute boxes, since those neither part words nor take room in the line.
/// Nothing in it depends on where the paragraph is in its document.
/// </remarks>
internal sealed class InlineContent
{
    /// <summary>The paragraph as the document has it, with the text of its nested boxes.</summary>
    public required ReadOnlyMemory<char> SourceText { get; init; }

    public bool IsOutsideMarker { get; init; }

    /// <summary>Whether only what has text or edges counts in the height of a line (Quirks Mode, 3.3 and 3.4).</summary>
    public bool HasLineHeightQuirk { get; init; }

    /// <summary>Whether its boxes are aligned by their middles, as in upright vertical text (CSS Writing Modes 4, 4.2).</summary>
    public bool HasCentralBaseline { get; init; }

    public WritingMode WritingMode { get; init; }

    public bool HasCombinedText { get; init; }

    public bool HasEmphasisMarks { get; init; }

    public bool HasClonedEdges { get; init; }

    /// <summary>Whether some of its text has a <c>text-justify</c> other than <c>auto</c>.</summary>
    public bool HasTextJustify { get; init; }

    public required ReadOnlyMemory<char> Text { get; init; }

    public required ParagraphStyle Style { get; init; }

    public required StyledSpan[] Spans { get; init; }

    public required ShapedText Shaped { get; init; }

    public required InlineItem[] Items { get; init; }

    /// <summary>The paragraph's root, then its inline boxes and inline attachments, parents first.</summary>
    public required InlineNode[] Nodes { get; init; }

    /// <summary>The node that stands for the paragraph itself, with the style and font of its block.</summary>
    public ref readonly InlineNode Root => ref Nodes[0];

    public required InlineObject[] Objects { get; init; }

    public ArraySegment<Segment> Segments { get; set; }

    /// <summary>
    /// The same paragraph in the styles of <c>::first-line</c>, for its first line. Positions and indices agree.
    /// </summary>
    public InlineContent? FirstLine { get; set; }

    /// <summary>The extent of every line, where nothing in the paragraph can make one differ.</summary>
    public Extent? UniformExtent { get; init; }

    /// <summary>How far ink may reach outside a line.</summary>
    public float Overhang { get; init; }

    /// <summary>How much further relative boxes may move ink, as a share of the block's size.</summary>
    public float PercentShift { get; init; }

    /// <summary>Whether it holds only floats and absolute boxes, and so makes no line.</summary>
    public bool IsPhantom { get; init; }

    /// <summary>Whether the spaces at the end of a line are dropped everywhere in it.</summary>
    public bool CollapsesSpaces { get; init; }

    /// <summary>Whether <c>overflow-wrap</c> lets words break anywhere in it.</summary>
    public bool MayBreakWords { get; init; }

    /// <summary>Whether it is text alone, in lines of one height that start at the left and are filled one by one.</summary>
    public bool HasPlainLines { get; set; }

    public int SourceStartOfLastUnit => Array.FindLast(Items, static item => item.End > item.Start).SourceStart;

    public bool IsRightToLeft => Shaped.IsRightToLeft;

    public int Length => Text.Length;

    public TextStyle StyleAt(int position) => Spans.Length == 0
        ? Root.TextStyle
        : Spans[Math.Min(Spans.Length - 1, Spans.AsSpan().FirstIndex(position, static (span, at) => span.End > at))].Style;

    /// <summary>The <c>text-indent</c> of the line that starts at a position.</summary>
    public float IndentAt(int position, float inlineSize)
    {
        var lines = Style.IndentedLines;
        var isFirst = position == 0 || ((lines & IndentedLines.EachLine) != 0 && BeforeLineBreak(position) < position);
        return isFirst == ((lines & IndentedLines.Hanging) == 0) ? Pixels.Snap(Style.Indent.Resolve(inlineSize)) : 0;
    }

    /// <summary>How far the dominant baseline of a line is from its block-start edge.</summary>
    public float BlockStartToBaseline(Extent line, WritingDirection axes) =>
        axes.HasFlippedLines ? line.Descent + Root.DominantBaseline : line.Ascent - Root.DominantBaseline;

    public bool StartsGrapheme(int position) => position >= Length || (Shaped.Flags[position] & UnitFlags.InsideGrapheme) == 0;

    /// <summary>The items that are, at least in part, on a line that holds the given text.</summary>
    public ReadOnlySpan<InlineItem> ItemsBetween(int start, int end)
    {
        ReadOnlySpan<InlineItem> items = Items;
        items = items[items.FirstIndex(start, static (item, at) => item.End > at || item.Anchor >= at)..];
        return items[..items.FirstIndex(Math.Max(end, 1), static (item, at) => item.Anchor >= at)];
    }

    /// <summary>The item that holds a unit.</summary>
    public InlineItem ItemAt(int position) => Items[Items.AsSpan().FirstIndex(position, static (item, at) => item.End > at)];

    /// <summary>How the text before a cursor ends. The start of the paragraph is as plain as its end.</summary>
    public SegmentEnding EndingBefore(LineCursor cursor) =>
        cursor.Segment > 0 && Segments[cursor.Segment - 1] is var last && last.End == cursor.Position ? last.Ending
        : cursor.Position == 0 ? SegmentEnding.Paragraph : SegmentEnding.Other;

    public int FirstObjectAt(int position) => Objects.AsSpan().FirstIndex(position, static (item, at) => item.Anchor >= at);

    /// <summary>The position in <see cref="SourceText"/> that a position of the content stands for.</summary>
    public int SourceOffset(int position) => position < Length && ItemsBetween(position, position + 1) is [var item, ..]
        ? item.SourceStart + Math.Max(0, position - item.Start)
        : SourceText.Length;

    /// <summary>A position, or the one before it if it follows a line break.</summary>
    public int BeforeLineBreak(int end) => end > 0 && Text.Span[end - 1] == Characters.LineBreak ? end - 1 : end;

    /// <summary>Where the white space starts that would hang, or be dropped, if a line held the given text.</summary>
    public int TrimEnd(int start, int end)
    {
        var text = Text.Span;
        if (end > start && text[end - 1] == Characters.LineBreak)
            end--;
        while (end > start && text[end - 1] is ' ' or '\t' or '\u3000'
            && (CollapsesSpaces || StyleAt(end - 1).WhiteSpace is not (WhiteSpace.Pre or WhiteSpace.BreakSpaces)))
        {
            end--;
        }
        return end;
    }
}
