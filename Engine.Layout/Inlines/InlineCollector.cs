using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Turns a paragraph's runs into flat lists of items, nodes and objects, and has its text shaped.</summary>
internal sealed class InlineCollector
{
    /// <summary>The lists are kept for the thread's next paragraph unless this one made them long.</summary>
    private const int LargestKept = 4096;

    [ThreadStatic]
    private static InlineCollector? _spare;

    private readonly List<InlineItem> _items = [];
    private readonly List<StyledSpan> _spans = [];
    private readonly InlineNesting _nesting = new();
    private FirstLineStyle? _firstLine;
    private int _length;
    private int _boxCount;
    private bool _textIsSlice;

    public static InlineContent Collect(
        ParagraphNode paragraph,
        AttributedString source,
        TextShaper shaper,
        Hyphenator? hyphenator,
        CancellationToken cancellation)
    {
        var content = Collect(paragraph, source, shaper, hyphenator, null, cancellation);
        if (content.Style.FirstLine is { } style)
        {
            // The second line goes on from a segment of the first, so both must have the same segments.
            var variant = Collect(paragraph, source, shaper, hyphenator, style, cancellation);
            content.FirstLine = variant.Segments.Count == content.Segments.Count ? variant : null;
        }

        content.HasPlainLines = content is
        {
            Objects: [],
            FirstLine: null,
            UniformExtent.Height: >= 0,
            IsRightToLeft: false,
            Style: { Align: TextAlign.Start, LastLineAlign: null, Wrapping: LineWrapping.Greedy },
            Style.IndentedLines: IndentedLines.First,
            HasClonedEdges: false,
        };
        return content;
    }

    private static InlineContent Collect(
        ParagraphNode paragraph,
        AttributedString source,
        TextShaper shaper,
        Hyphenator? hyphenator,
        FirstLineStyle? firstLine,
        CancellationToken cancellation)
    {
        var collector = _spare ?? new InlineCollector();
        _spare = null;
        collector._firstLine = firstLine;
        var content = collector.Read(paragraph, source, shaper, cancellation);
        cancellation.ThrowIfCancellationRequested();
        content.Segments = Segmenter.Split(content, hyphenator, shaper.Slabs);
        if (content.Items.Length + content.Nodes.Length <= LargestKept)
            _spare = collector.Cleared();
        return content;
    }

    private InlineContent Read(
        ParagraphNode paragraph, AttributedString source, TextShaper shaper, CancellationToken cancellation)
    {
        var first = source.Paragraphs[paragraph.Part(0)];
        var sourceText = source.Text.AsMemory(paragraph.Range.Start, paragraph.Range.Length);
        if (paragraph.OutlivesText)
            sourceText = sourceText.ToString().AsMemory();
        _length = _boxCount = 0;
        _textIsSlice = paragraph.PartCount == 1;
        _nesting.Begin(paragraph, shaper, first.Style.Strut ?? source.RunsOf(first)[0].Style, _firstLine);
        for (var index = 0; index < paragraph.PartCount; index++)
        {
            var part = source.Paragraphs[paragraph.Part(index)];
            _items.EnsureCapacity(_items.Count + part.RunCount);
            _spans.EnsureCapacity(_spans.Count + part.RunCount);
            var end = source.ContentEnd(part);
            foreach (ref readonly var run in source.RunsOf(part))
            {
                var length = Math.Clamp(end - run.Range.Start, 0, run.Range.Length);
                if (length > 0 || run.Range.IsEmpty)
                    AddRun(run, run.Range.Start - paragraph.Range.Start, source.Text.AsSpan(run.Range.Start, length), shaper);
            }
        }

        var text = _textIsSlice ? sourceText[.._length] : JoinText(sourceText.Span);
        if (_firstLine?.IsUpperCase is { } isUpperCase)
            text = (isUpperCase ? text.ToString().ToUpperInvariant() : text.ToString().ToLowerInvariant()).AsMemory();

        // What follows a final line break is on no line. Otherwise what follows the text is on its last line.
        var lastAnchor = text.Span is [.., Characters.LineBreak] ? _length : Math.Max(0, _length - 1);
        var hasQuirk = source.Info.Mode != DocumentMode.NoQuirks;
        var hasStrut = hasQuirk ? first.Block?.Style.Display == Display.ListItem : first.Style.Strut is not null;
        _nesting.End(_length, lastAnchor, hasStrut || _length == 0, hasQuirk);
        var spans = _spans.ToArray();
        var scopes = _nesting.BidiScopes(first.Style, _length);
        var shaped = shaper.Shape(text.Span, spans, first.Style.Direction, scopes, paragraph.IsVertical, cancellation);
        var items = ShapedItems.Split(CollectionsMarshal.AsSpan(_items), shaped, lastAnchor, _nesting.HasCentralBaseline);
        var nodes = NodesOf(CollectionsMarshal.AsSpan(_nesting.Nodes), shaper.Slabs);
        bool hasEmphasisMarks = false, hasTextJustify = false, keepsSpaces = false, mayBreakWords = false;
        foreach (var (_, style, _) in spans)
        {
            hasEmphasisMarks |= style.Emphasis.Marks is not null;
            hasTextJustify |= style.Justify != TextJustify.Auto;
            keepsSpaces |= !style.CollapsesSpaces;
            mayBreakWords |= style.OverflowWrap != OverflowWrap.Normal;
        }

        return new()
        {
            SourceText = sourceText,
            IsOutsideMarker = paragraph.IsOutsideMarker,
            HasLineHeightQuirk = hasQuirk,
            HasCentralBaseline = _nesting.HasCentralBaseline,
            HasCombinedText = paragraph.IsVertical && Array.Exists(spans, static span => span.Style.CombinesUpright),
            WritingMode = paragraph.WritingMode,
            HasEmphasisMarks = hasEmphasisMarks,
            HasClonedEdges = nodes.Length > 1
                && Array.Exists(nodes, static node => node.ClonesEdges && node.Style.HasInlineEdges),
            HasTextJustify = hasTextJustify,
            Text = text,
            Style = first.Style,
            Spans = spans,
            Shaped = shaped,
            Items = items,
            Nodes = nodes,
            Objects = [.. _nesting.Objects],
            UniformExtent = hasEmphasisMarks ? null : InlineBounds.UniformExtent(nodes, items),
            Overhang = InlineBounds.Overhang(nodes, items),
            PercentShift = InlineBounds.PercentShift(nodes),
            IsPhantom = _length == 0 && _boxCount > 0 && !_nesting.HasEdges,
            CollapsesSpaces = !keepsSpaces,
            MayBreakWords = mayBreakWords,
        };
    }

    /// <summary>Paragraphs without inline boxes mostly have the same root as the one before, and share its array.</summary>
    private static InlineNode[] NodesOf(ReadOnlySpan<InlineNode> nodes, Slabs? slabs)
    {
        if (nodes is not [var root] || slabs is null)
            return nodes.ToArray();
        if (slabs.LastRoot is not InlineNode[] last || !ReferenceEquals(last[0].TextStyle, root.TextStyle) || last[0] != root)
            slabs.LastRoot = last = [root];
        return last;
    }

    private void AddRun(in TextRun run, int sourceStart, ReadOnlySpan<char> text, TextShaper shaper)
    {
        _nesting.MoveTo(run.Box, _length);
        var style = _firstLine?.Apply(run.Style) ?? run.Style;
        var font = shaper.PrimaryFont(style);
        var item = new InlineItem
        {
            RunKind = run.Kind,
            SourceStart = sourceStart,
            Node = _nesting.Current,
            Style = style,
            Font = font,
            Link = run.Link,
            Extent = font.WithLeading(style),
        };

        if (run.Attachment is { } attachment)
        {
            AddAttachment(item with { Box = _boxCount++, Extent = Extent.None }, attachment.Style);
        }
        else if (text.IsEmpty)
        {
            Add(item with { Kind = InlineKind.Empty }, 0);
        }
        else if (run.Kind == RunKind.Bullet)
        {
            _textIsSlice = false;
            _nesting.Objects.Add(new(InlineKind.Bullet, _length, item.SourceStart));
            Add(item with { Kind = InlineKind.Bullet }, text.Length);
        }
        else
        {
            // As in Chromium, glyphs do not kern across <wbr>, and each run of combined text is a character of its own.
            if (style.CombinesUpright || (run.Kind == RunKind.Generated && text is [Characters.ZeroWidthSpace]))
                _nesting.BreakShaping();
            AddText(item, text);
        }
    }

    private void AddAttachment(InlineItem item, BoxStyle style)
    {
        var kind = style.IsAbsolute ? InlineKind.Absolute : style.IsFloating ? InlineKind.Float : InlineKind.Atomic;
        _nesting.Objects.Add(new(kind, _length, item.Box));
        _textIsSlice &= kind == InlineKind.Atomic;
        if (kind == InlineKind.Atomic)
            Add(item with { Kind = kind, Node = _nesting.AddAtomic(item, style) }, 1);
        else
            Add(item with { Kind = kind }, 0);
    }

    private void AddText(InlineItem item, ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            var tab = text.IndexOf('\t');
            var length = tab < 0 ? text.Length : Math.Max(1, tab);
            if (tab == 0)
                _nesting.Objects.Add(new(InlineKind.Tab, _length, 0));
            Add(item with { Kind = tab == 0 ? InlineKind.Tab : InlineKind.Text }, length);
            item = item with { SourceStart = item.SourceStart + length };
            text = text[length..];
        }
    }

    private void Add(in InlineItem item, int length)
    {
        _items.Add(item with { Start = _length, End = _length + length, Anchor = _length });
        _length += length;
        _nesting.NoteItem(hasUnits: length > 0);
        if (length == 0)
            return;

        var startsAfresh = _nesting.TakeShapingBreak();
        if (!startsAfresh && _spans.Count > 0 && ReferenceEquals(_spans[^1].Style, item.Style))
            _spans[^1] = _spans[^1] with { End = _length };
        else
            _spans.Add(new(_length, item.Style, startsAfresh));
    }

    private ReadOnlyMemory<char> JoinText(ReadOnlySpan<char> source)
    {
        var text = new char[_length];
        foreach (var item in _items)
        {
            var target = text.AsSpan(item.Start..item.End);
            if (item.Kind != InlineKind.Bullet)
            {
                source.Slice(item.SourceStart, target.Length).CopyTo(target);
                continue;
            }

            // A bullet is a shape, so no font is asked for its character.
            target.Fill(Characters.ZeroWidthSpace);
            target[0] = Characters.Attachment;
        }
        return text;
    }

    private InlineCollector Cleared()
    {
        _items.Clear();
        _spans.Clear();
        _nesting.Clear();
        return this;
    }
}
