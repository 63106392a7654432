namespace Galley.Engine.Elements;

/// <summary>
/// Joins the fragments that elements give: it collapses white space across them, and ends paragraphs at blocks.
/// </summary>
public sealed class ParagraphBuilder
{
    private readonly AttributedStringBuilder _output = new();
    private readonly Stack<OpenBox> _boxes = new();
    private readonly WhiteSpaceCollapser _line;

    /// <summary>The display of the innermost open block.</summary>
    private Display _container = Display.Block;

    /// <summary>Where a floating initial ends, until text comes that may be the rest of its word.</summary>
    private int? _dropCapEnd;
    private ParagraphStyle? _shared;

    /// <param name="info">That of the document which the fragments come from.</param>
    /// <param name="resolver">Its cascade.</param>
    /// <param name="limits">Its limits.</param>
    /// <param name="surrounding">The style around them, if they are not the whole document.</param>
    internal ParagraphBuilder(DocumentInfo info, StyleResolver resolver, Limits limits, ComputedStyle? surrounding)
    {
        _line = new(_output);
        Resolver = resolver;
        Budget = new(limits);
        Counters = new(Budget);
        _output.Info = info;
        if (surrounding is not null)
            _output.ParagraphStyle = AfterFirstLine(ParagraphStyleOf(surrounding));
    }

    /// <summary>The link that appended text and attachments are part of.</summary>
    public TextLink? Link { get => _output.Link; set => _output.Link = value; }

    /// <summary>The style of the open paragraph and of those after it, until the open block ends.</summary>
    public ParagraphStyle ParagraphStyle
    {
        get => _output.ParagraphStyle;
        set => _output.ParagraphStyle = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Whether the open paragraph has nothing in it yet.</summary>
    public bool IsAtParagraphStart => !_output.ParagraphHasText;

    internal int Length => _output.Length;

    internal TextPlace Place => _output.Place;

    internal DocumentInfo Info { get => _output.Info; set => _output.Info = value; }

    internal StyleResolver Resolver { get; }

    internal GenerationBudget Budget { get; private init; }

    internal Counters Counters { get; private init; }

    /// <summary>Where on a page the text is going to be.</summary>
    internal PageArea Area { get; init; }

    internal CounterStyles CounterStyles => field ??= new(Resolver.Definitions.CounterStyles, Resolver.ReportOnce);

    private bool IsAfterTablePart => _boxes.TryPeek(out var open) && open.IsAnonymousTable;

    /// <summary>The innermost open block.</summary>
    internal TextBlock? Block => _output.Block;

    internal int QuoteDepth { get; set; }

    /// <summary>The block whose <c>::first-letter</c> is still to come.</summary>
    internal DomElement? FirstLetterOwner { get; set; }

    /// <summary>Appends text, with the white space and the case that its style asks for.</summary>
    public void AppendText(ReadOnlySpan<char> text, ComputedStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        AppendText(text, style, RunKind.Source);
    }

    /// <summary>Breaks the line without ending the paragraph.</summary>
    public void AppendLineBreak(TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        EndAnonymousTable();
        FirstLetterOwner = null;
        _line.AppendLineBreak(style, RunKind.Source);
    }

    /// <summary>Appends an attachment. One whose box is a block gets a paragraph to itself.</summary>
    public void AppendAttachment(TextAttachment attachment, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(attachment);
        ArgumentNullException.ThrowIfNull(style);
        EndAnonymousTable();
        MakeWayFor(attachment.Style, style);
        _output.Append(attachment, style);
        PartItems(attachment.Style);
        if (!attachment.Style.IsOutOfFlow)
            FirstLetterOwner = null;
        if (!attachment.Style.IsAnchoredInText)
            PassFirstLine();
    }

    /// <summary>Ends the paragraph. An empty one is a blank line.</summary>
    public void EndParagraph()
    {
        _line.EndLine();
        _output.EndParagraph();
    }

    /// <summary>Names the present position, for <c>#name</c> links.</summary>
    public void AddAnchor(string name)
    {
        _output.AddAnchor(name);
        if (Info.IsPrint && Place.Block is not null)
            AddMark(new AnchorEvent(name));
    }

    /// <summary>Opens the box that a style's <c>display</c> asks for, until <see cref="EndBox"/>.</summary>
    public void BeginBox(ComputedStyle style, BlockMeaning meaning = default)
    {
        ArgumentNullException.ThrowIfNull(style);
        var box = style.Box;
        switch (box.Display)
        {
            case Display.Contents or Display.None:
                _boxes.Push(default);
                break;
            case Display.Inline when box.IsOutOfFlow:
                BeginBlock(box with { Display = Display.InlineBlock }, ParagraphStyleOf(style), meaning);
                break;

            // In the model an inline box that clears makes its line breaks do so, which CSS leaves to each br.
            case Display.Inline:
                BeginInline(box.Clear == ClearSide.None ? box : box with { Clear = ClearSide.None }, style.Text);
                break;

            // Only a base with its annotation is a ruby block; the element around several is part of the line.
            case Display.Ruby:
            case Display.RubyText when _container != Display.Ruby:
                BeginInline(box with { Display = Display.Inline }, style.Text);
                break;
            default:
                BeginBlock(box, ParagraphStyleOf(style), meaning);
                break;
        }
    }

    /// <summary>Closes the innermost box.</summary>
    public void EndBox()
    {
        EndAnonymousTable();
        if (!_boxes.TryPop(out var open))
            throw new InvalidOperationException("No box is open.");
        if (open.Inline is not null)
            _output.EndInline();
        else if (open.Block is not null)
            EndBlock(open.Block, open);
        while (_boxes.TryPeek(out var wrapper) && wrapper.Block is { ContinuesInline: true })
            EndBlock(wrapper.Block, _boxes.Pop());
    }

    internal static ParagraphStyle ParagraphStyleOf(ComputedStyle style) =>
        ReferenceEquals(style.Paragraph.Strut, style.Text) ? style.Paragraph : style.Paragraph with { Strut = style.Text };

    internal void AppendText(ReadOnlySpan<char> text, ComputedStyle style, RunKind kind)
    {
        if (IsAfterTablePart && style.Text.CollapsesSpaces && TextScanner.IsBlank(text))
            return;

        // Between the parts of a table or the items of a flex box, even preserved white space is nothing.
        if (!style.Text.CollapsesSpaces && !HoldsText(_container) && IsAtParagraphStart && TextScanner.IsBlank(text))
            return;
        EndAnonymousTable();
        if (SymbolFonts.Applies(style.Text.Font))
        {
            (var translated, style) = SymbolFonts.Translate(text, style);
            text = translated;
        }

        if (FirstLetterOwner is not null)
            text = FirstLetters.Append(this, text, style, kind);
        if (_dropCapEnd is not null && !text.IsEmpty)
            FollowDropCap(text[0]);
        _line.Append(TextCasing.Transform(text, style, _output.OpenText), style.Text, kind);
    }

    /// <summary>Appends the whole text of another document, which is blocks.</summary>
    internal void Append(AttributedString document)
    {
        FinishParagraph();
        _output.Append(document);
    }

    /// <summary>A builder for a running element, which goes on with the counters of this one.</summary>
    internal ParagraphBuilder Aside(ComputedStyle? surrounding) =>
        new(DocumentInfo.Empty, Resolver, Limits.Default, surrounding)
        {
            Budget = Budget,
            Counters = Counters,
            Area = PageArea.Running,
        };

    internal void AddMark(PageEvent change) => AddMark(change, Place);

    internal void AddMark(PageEvent change, TextPlace place) => _output.AddMark(new(place.Position, place.Block, change));

    /// <summary>The instance that was last shared, if it is equal: the markers of a long list then have one style.</summary>
    internal ParagraphStyle Share(ParagraphStyle style) => style == _shared ? _shared : _shared = style;

    internal void AppendBreakOpportunity(TextStyle style) => _line.AppendBreakOpportunity(style);

    /// <summary>Appends a marker's text as it is. White space after it collapses away.</summary>
    internal void AppendMarker(string text, TextStyle style, RunKind kind) => _output.AppendRun(text, style, kind);

    internal void BeginInline(BoxStyle box, TextStyle text)
    {
        // Transforms and containment do not apply to an inline box, though they do to a picture with the same style.
        if (box.Transform != TransformStyle.None || box.Containment != Containment.None)
            box = box with { Transform = TransformStyle.None, Containment = Containment.None };
        EndAnonymousTable();

        // Among the parts of a table, even an empty inline box makes an anonymous cell.
        if ((_container.IsTable() || _container.IsTableTrack()) && IsAtParagraphStart)
        {
            BeginBlock(BoxStyle.Block, ParagraphStyle);
            EndBox();
        }

        _output.BeginInline(box, text);
        _boxes.Push(new() { Inline = box });
    }

    internal void BeginBlock(BoxStyle box, ParagraphStyle paragraph, BlockMeaning meaning = default)
    {
        var isTablePart = box.Display.IsTableTrack() || box.Display is Display.TableCell or Display.TableCaption;
        if (!isTablePart)
            EndAnonymousTable();

        if (isTablePart && _output.InlineBox is not null)
            BeginAnonymousTable(box, paragraph);
        else if (!box.IsAnchoredInText && _output.InlineBox is not null)
            ContinueInlineBoxes(paragraph);
        OpenBlock(box, paragraph, meaning);
    }

    private void OpenBlock(BoxStyle box, ParagraphStyle paragraph, BlockMeaning meaning = default)
    {
        MakeWayFor(box, ParagraphStyle.Strut ?? TextStyle.Default);
        var takesFirstLine = IsAtParagraphStart && box is { Display: Display.Block, IsOutOfFlow: false };
        if (takesFirstLine && ParagraphStyle.FirstLine is { } firstLine)
            paragraph = paragraph with { FirstLine = firstLine };
        _boxes.Push(new() { Block = box, Container = _container, LineTail = _line.Tail, FirstLetterOwner = FirstLetterOwner });
        _output.BeginBlock(box, meaning);
        _output.ParagraphStyle = paragraph;
        _container = box.Display;
        _line.Tail = LineTail.Nothing;
        if (box.IsAnchoredInText || box.Display is not (Display.Block or Display.ListItem or Display.FlowRoot))
            FirstLetterOwner = null;
    }

    /// <summary>Ends the paragraph if there is anything in it.</summary>
    internal void FinishParagraph()
    {
        EndAnonymousTable();
        _line.EndLine();
        _output.FinishParagraph();
    }

    internal AttributedString Build()
    {
        EndAnonymousTable();
        _line.EndLine();
        return _output.BuildLast();
    }

    /// <summary>False for flex boxes and grids, and for tables and their parts other than captions and cells.</summary>
    private static bool HoldsText(Display display) =>
        !display.HasItems() && !display.IsTable() && !display.IsTableTrack();

    private static ParagraphStyle AfterFirstLine(ParagraphStyle style) =>
        style is { Indent.IsZero: true, FirstLine: null }
            ? style
            : style with { Indent = style.IndentedLines == IndentedLines.First ? 0 : style.Indent, FirstLine = null };

    /// <summary>A block ends the line, an atomic inline is content in it, and a float or positioned box is neither.</summary>
    private void MakeWayFor(BoxStyle box, TextStyle style)
    {
        if (!box.IsAnchoredInText)
            _line.EndLine();
        else if (!box.IsOutOfFlow)
            _line.BeginContent(style);
        PartItems(box);
    }

    /// <summary>In a flex box or a grid, the text on either side of a positioned child makes two items.</summary>
    private void PartItems(BoxStyle child)
    {
        if (child.IsAbsolute && _container.HasItems())
            FinishParagraph();
    }

    /// <summary>The parts of a table that are in an inline box get an inline table (CSS 2, 17.2.1).</summary>
    private void BeginAnonymousTable(BoxStyle part, ParagraphStyle paragraph)
    {
        var table =
            BoxStyle.Block.WrittenAs(part) with { Display = Display.InlineTable, Table = part.Table with { IsFixed = false } };
        OpenBlock(table, paragraph);
        _boxes.Push(_boxes.Pop() with { IsAnonymousTable = true });
    }

    private void EndAnonymousTable()
    {
        if (!IsAfterTablePart)
            return;
        var table = _boxes.Pop();
        EndBlock(table.Block!, table);
    }

    /// <summary>
    /// A block takes the place and effects of the inline boxes around it (CSS 2, 9.2.1.1), so a block stands in for each.
    /// </summary>
    private void ContinueInlineBoxes(ParagraphStyle paragraph)
    {
        var around = new Stack<BoxStyle>();
        for (var inline = _output.InlineBox; inline is not null; inline = inline.Parent)
        {
            if (inline.Style is not { Position: Positioning.Static, Opacity: 1 } || inline.Style.Effects != EffectStyle.None)
                around.Push(inline.Style);
        }

        foreach (var style in around)
        {
            var continuation = BoxStyle.Block.WrittenAs(style) with
            {
                ContinuesInline = true,
                ChildAlignment = style.ChildAlignment,
                Position = style.Position,
                Inset = style.Inset,
                ZIndex = style.ZIndex,
                Opacity = style.Opacity,
                Effects = style.Effects,
            };
            OpenBlock(continuation, paragraph);
        }
    }

    private void FollowDropCap(char next)
    {
        if (_dropCapEnd == _output.Length && !char.IsWhiteSpace(next))
            _output.RunOnFromFloat();
        _dropCapEnd = null;
    }

    private void EndBlock(BoxStyle box, in OpenBox open)
    {
        var isDropCap = box.IsFloating && open.LineTail == LineTail.Nothing && FirstLetters.IsAllOf(_output.OpenText);
        _line.EndLine();
        _output.EndBlock();
        _dropCapEnd = isDropCap ? _output.Length : null;
        _container = open.Container;
        _line.Tail = open.LineTail;
        PartItems(box);

        var isAside = box.IsOutOfFlow || box.Display == Display.ListMarker;
        FirstLetterOwner = isAside ? open.FirstLetterOwner : null;

        if (!isAside && !box.IsInlineLevel)
            PassFirstLine();
    }

    /// <summary>The first line of the open block was in a child. Among items, each text has a first line of its own.</summary>
    private void PassFirstLine()
    {
        if (!_container.HasItems())
            _output.ParagraphStyle = AfterFirstLine(ParagraphStyle);
    }

    /// <summary>An inline box, a block with what it interrupted, or by default an element without a box.</summary>
    private readonly record struct OpenBox(
        BoxStyle? Inline, BoxStyle? Block, Display Container, LineTail LineTail, DomElement? FirstLetterOwner)
    {
        public bool IsAnonymousTable { get; init; }
    }
}

internal enum PageArea : byte { Flow, Running, MarginBox }
