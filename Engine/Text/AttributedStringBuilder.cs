namespace Galley.Engine;

/// <summary>Makes an <see cref="AttributedString"/> without markup. White space stays as it is given.</summary>
public sealed class AttributedStringBuilder
{
    private readonly Stack<Enclosing> _enclosing = new();
    private TextStorage _storage = TextStorage.Rent();
    private TextBlock? _block;
    private InlineBox? _box;

    /// <summary>The block of an appended text's unfinished last paragraph, which further text joins.</summary>
    private TextBlock? _borrowedBlock;

    /// <summary>Whether the open paragraph began before a box that is now closed.</summary>
    private bool _isResumed;

    /// <summary>Whether the innermost inline box has no run yet.</summary>
    private bool _boxIsEmpty;

    /// <summary>The style of text that is appended without one.</summary>
    public TextStyle Style { get; set => field = Require.NotNull(value); } = TextStyle.Default;

    /// <summary>The style of the open paragraph and of those after it, until the open block ends.</summary>
    public ParagraphStyle ParagraphStyle { get; set => field = Require.NotNull(value); } = ParagraphStyle.Default;

    /// <summary>The link that appended text and attachments are part of.</summary>
    public TextLink? Link { get; set; }

    /// <summary>The title, the author and the canvas's background.</summary>
    public DocumentInfo Info { get; set => field = Require.NotNull(value); } = DocumentInfo.Empty;

    /// <summary>The length of the text so far.</summary>
    public int Length => _storage.Length;

    /// <summary>The text since the last paragraph or box began or ended.</summary>
    internal ReadOnlySpan<char> OpenText => _storage.OpenText;

    /// <summary>The innermost open inline box of the innermost open block.</summary>
    internal InlineBox? InlineBox => _box;

    /// <summary>Where the text so far ends, with the innermost open block if that has nothing in it yet.</summary>
    internal TextPlace Place => new(
        Length,
        !ParagraphHasText && _enclosing.TryPeek(out var open) && open.ParagraphCount == _storage.ParagraphCount ? _block : null);

    internal bool ParagraphHasText => _isResumed || !_storage.OpenText.IsEmpty;

    /// <summary>Appends text, in which <c>\n</c>, <c>\r\n</c> and <c>\r</c> end paragraphs.</summary>
    public AttributedStringBuilder Append(string text, TextStyle? style = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        style ??= Style;
        var rest = text.AsSpan();
        for (int end; (end = rest.IndexOfAny('\r', '\n')) >= 0; rest = rest[(end + (rest[end..].StartsWith("\r\n") ? 2 : 1))..])
        {
            AppendRun(rest[..end], style);
            Terminate(style);
        }
        AppendRun(rest, style);
        return this;
    }

    /// <summary>Appends an attachment.</summary>
    public AttributedStringBuilder Append(TextAttachment attachment, TextStyle? style = null)
    {
        ArgumentNullException.ThrowIfNull(attachment);
        if (attachment is BoxAttachment)
            throw new ArgumentException("A box is made with BeginBlock, or appended with its text.", nameof(attachment));

        var standsAlone = !attachment.Style.IsAnchoredInText;
        if (standsAlone)
            FinishParagraph();
        AddAttachment(attachment, style ?? Style);
        if (standsAlone)
            FinishParagraph();
        return this;
    }

    /// <summary>The innermost open block.</summary>
    internal TextBlock? Block => _block;

    /// <summary>Appends attributed text with its styles, links, anchors and boxes.</summary>
    public AttributedStringBuilder Append(AttributedString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Paragraphs is [{ Block: not null }, ..])
            FinishParagraph();
        foreach (var anchor in text.Anchors)
            _storage.AddAnchor(anchor.Name, Length + anchor.Position);

        var copier = new BoxCopier(_block, _box);
        foreach (var mark in text.Marks)
            AddMark(new(Length + mark.Position, mark.Block is null ? null : copier.Copy(mark.Block), mark.Event));
        for (var index = 0; index < text.Paragraphs.Length; index++)
            AppendCopy(text, index, copier);
        return this;
    }

    /// <summary>Breaks the line without ending the paragraph.</summary>
    public AttributedStringBuilder AppendLineBreak(TextStyle? style = null)
    {
        AppendRun([Characters.LineBreak], style ?? Style);
        return this;
    }

    /// <summary>Ends the paragraph. An empty one is a blank line.</summary>
    public AttributedStringBuilder EndParagraph()
    {
        Terminate(ParagraphStyle.Strut ?? Style);
        return this;
    }

    /// <summary>Names the present position, for <c>#name</c> links.</summary>
    public AttributedStringBuilder AddAnchor(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        _storage.AddAnchor(name, Length);
        return this;
    }

    /// <summary>
    /// Opens a block. A float, an inline-block or a positioned block hangs in the open paragraph; any other ends it.
    /// </summary>
    public AttributedStringBuilder BeginBlock(BoxStyle style, BlockMeaning meaning = default)
    {
        ArgumentNullException.ThrowIfNull(style);
        var block = new TextBlock(style, meaning, _block);
        if (style.IsAnchoredInText)
        {
            AddAttachment(new BoxAttachment(block), _box?.TextStyle ?? ParagraphStyle.Strut ?? Style);
            CloseParagraph();
        }
        else if (style.Display == Display.RubyText && ParagraphHasText)
        {
            // A base and its annotation read as part of one line.
            CloseParagraph();
        }
        else
        {
            FinishParagraph();
        }

        _enclosing.Push(new(_box, ParagraphStyle, _storage.ParagraphCount));
        _block = block;
        _box = null;
        _boxIsEmpty = false;
        return this;
    }

    /// <summary>Closes the innermost block, and any inline box that is still open in it.</summary>
    public AttributedStringBuilder EndBlock()
    {
        var block = _block ?? throw new InvalidOperationException("No block is open.");
        var enclosing = _enclosing.Pop();

        // What reads as part of a line has no "\n" after it.
        var isInLine = ReadsAsPartOfLine(block);
        if (ParagraphHasText && (isInLine || block.Meaning.Math is not null))
            CloseParagraph();
        else
            FinishParagraph();
        if (_storage.ParagraphCount == enclosing.ParagraphCount)
            CloseParagraph();
        if (!isInLine && block.Meaning.Math is { Kind: MathKind.Formula })
            _storage.AddParagraphEnd(enclosing.ParagraphCount);

        _block = block.Parent;
        _box = enclosing.Box;
        _boxIsEmpty = false;
        ParagraphStyle = enclosing.ParagraphStyle;
        _isResumed = block.Style.IsAnchoredInText;
        return this;
    }

    /// <summary>Opens an inline box, whose height comes from <paramref name="textStyle"/>.</summary>
    public AttributedStringBuilder BeginInline(BoxStyle style, TextStyle? textStyle = null)
    {
        ArgumentNullException.ThrowIfNull(style);
        _box = new InlineBox(style, textStyle ?? Style, _box);
        _boxIsEmpty = true;
        return this;
    }

    /// <summary>Closes the innermost inline box.</summary>
    public AttributedStringBuilder EndInline()
    {
        var box = _box ?? throw new InvalidOperationException("No inline box is open in this block.");

        // After a block inside it, its end edge needs a run to stand at.
        if (_boxIsEmpty || (!ParagraphHasText && box.Style.HasInlineEdge(atStart: false)))
            Add([], new TextRun { Style = box.TextStyle, Box = box });
        _box = box.Parent;
        return this;
    }

    /// <summary>The text so far. The builder can go on.</summary>
    public AttributedString Build() => _storage.ToAttributedString(ParagraphStyle, _borrowedBlock ?? _block, Info);

    /// <summary>The text, after which the builder is of no more use: its storage serves the next one.</summary>
    internal AttributedString BuildLast()
    {
        var text = Build();
        _storage.Release();
        _storage = new();
        return text;
    }

    internal void AddMark(PageMark mark) => _storage.AddMark(mark);

    /// <summary>Appends text that holds no <c>\n</c>.</summary>
    internal void AppendRun(ReadOnlySpan<char> text, TextStyle style, RunKind kind = RunKind.Source)
    {
        if (!text.IsEmpty)
            Add(text, new TextRun { Style = style, Box = _box, Link = Link, Kind = kind });
    }

    /// <summary>
    /// Takes back a space that turned out to be at the end of a line. One before a float or a box stays, and hangs.
    /// </summary>
    internal void RemoveTrailingSpace()
    {
        if (_storage.OpenText is [.., ' '])
            _storage.RemoveLast();
    }

    /// <summary>Lets the text of the float that has just ended read on into what follows it.</summary>
    internal void RunOnFromFloat() => _storage.RemoveParagraphEnd();

    /// <summary>Ends the paragraph if it holds anything that takes room.</summary>
    internal void FinishParagraph()
    {
        var takesRoom = ParagraphHasText || (_boxIsEmpty && _box is { Style.HasInlineEdges: true });

        // An inline box that a block interrupts before any text still starts on this line.
        if (_boxIsEmpty && (takesRoom || _box!.Style.HasInlineEdge(atStart: true)))
            Add([], new TextRun { Style = _box!.TextStyle, Box = _box });
        foreach (var run in takesRoom ? [] : _storage.OpenRuns)
            takesRoom |= run.Box is { Style.HasInlineEdges: true };

        if (takesRoom)
            EndParagraph();
        else
            _storage.DropOpenRuns();
    }

    private static bool ReadsAsPartOfLine(TextBlock block) =>
        block.Style.IsInlineLevel || block.Style.Display is Display.ListMarker or Display.RubyText
        || block.Parent?.Style is { Control: ControlKind.Field, IsInlineLevel: true };

    private void AppendCopy(AttributedString text, int index, BoxCopier copier)
    {
        var paragraph = text.Paragraphs[index];
        var joinsOpenParagraph = ParagraphHasText && paragraph.Block is null;
        foreach (var run in text.RunsOf(paragraph))
        {
            var copy = copier.Copy(run, paragraph.Block is not null);
            Add(text.Text.AsSpan(run.Range.Start, run.Range.Length), copy with { Link = run.Link ?? Link });
        }

        var style = joinsOpenParagraph || paragraph.Style == ParagraphStyle.Default ? ParagraphStyle : paragraph.Style;
        if (paragraph.Block is not null)
            _borrowedBlock = copier.Copy(paragraph.Block);
        if (index < text.Paragraphs.Length - 1 || paragraph.Range.IsEmpty || text.IsEnded(paragraph))
            CloseParagraph(style);
        else
            ParagraphStyle = style;
    }

    private void AddAttachment(TextAttachment attachment, TextStyle style) =>
        Add([Characters.Attachment], new TextRun { Style = style, Box = _box, Link = Link, Attachment = attachment });

    private void Add(ReadOnlySpan<char> text, in TextRun run)
    {
        _storage.Add(text, run);
        _boxIsEmpty = false;
    }

    private void Terminate(TextStyle style)
    {
        _storage.Add([Characters.ParagraphEnd], new TextRun { Style = style });
        CloseParagraph();
    }

    private void CloseParagraph(ParagraphStyle? style = null)
    {
        _storage.CloseParagraph(style ?? ParagraphStyle, _borrowedBlock ?? _block);
        _borrowedBlock = null;
        _isResumed = false;
    }

    /// <summary>What a block interrupted, to go on with when it ends.</summary>
    private readonly record struct Enclosing(InlineBox? Box, ParagraphStyle ParagraphStyle, int ParagraphCount);
}
