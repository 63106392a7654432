namespace Galley.Engine.Layout;

/// <summary>
/// Writes a PDF's tags (ISO 32000-1, 14.8) in one pass over the text's blocks, so that their order is the order of reading
/// whatever that of painting was. Plain divisions are left out, and elements that PDF's rules call for are put in.
/// </summary>
internal sealed class StructureTree : IDisposable
{
    private readonly PdfObjects _objects;
    private readonly ContentMarks _marks;
    private readonly AttributedString _text;
    private readonly Func<TextLink, bool> _isFollowed;
    private readonly bool _closesLevelGaps;
    private readonly PdfBuffer _scratch = new();
    private readonly List<EnteredBlock> _blocks = [];
    private readonly BlockPath _path = new();
    private readonly Stack<int> _headingLevels = [];
    private readonly List<PdfRef> _notes = [];
    private readonly StructureElement _root;
    private StructureElement _current;
    private TextLink? _link;
    private int _paragraph;

    /// <param name="objects">The file.</param>
    /// <param name="marks">The marks of all its pages.</param>
    /// <param name="isFollowed">Whether a link has annotations.</param>
    /// <param name="closesLevelGaps">Whether headings are numbered by their depth, as PDF/UA wants (7.4.2).</param>
    public StructureTree(PdfObjects objects, ContentMarks marks, Func<TextLink, bool> isFollowed, bool closesLevelGaps)
    {
        _objects = objects;
        _marks = marks;
        _text = marks.Text;
        _isFollowed = isFollowed;
        _closesLevelGaps = closesLevelGaps;
        _root = new(objects, "StructTreeRoot", null) { Id = objects.Reserve(), IsKept = true };
        _current = new(objects, "Document", _root);
    }

    public PdfRef Write(CancellationToken cancellation)
    {
        var document = _current;
        document.Keep();
        var marks = _marks.All;
        marks.Sort();
        var next = 0;
        for (; _paragraph < _text.Paragraphs.Length; _paragraph++)
        {
            cancellation.ThrowIfCancellationRequested();
            var paragraph = _text.Paragraphs[_paragraph];
            MoveTo(paragraph.Block);
            foreach (ref readonly var run in _text.RunsOf(paragraph))
            {
                for (; next < marks.Count && marks[next].Position < run.Range.End;)
                    next = Add(run, next);
            }

            if (_text.IsEnded(paragraph))
                CloseLooseText();
        }

        MoveTo(null);
        CloseLooseText();
        AddStrayLinks(next);
        document.Write(_scratch);
        return _objects.Write(
            $"<</Type /StructTreeRoot /K {document.Id} /ParentTree {WriteParentTree()} /ParentTreeNextKey {_marks.Streams.Count}"
            + $"{("IDTree", WriteNoteNames())}>>",
            _root.Id);
    }

    public void Dispose()
    {
        _scratch.Dispose();
        _root.Dispose();
    }

    private static bool IsCell(string type) => type is "TD" or "TH";

    /// <summary>Adds the marks of a figure or one of text, and gives the index of the next.</summary>
    private int Add(in TextRun run, int index)
    {
        var mark = _marks.All[index];
        var stream = _marks.Streams[mark.Stream];
        var link = run.Link is { } own && _isFollowed(own) ? own : null;
        if (_current.Type == "Link" && link != _link)
            Close();
        if (_current.Type != "Link")
            OpenForText();
        if (_current.Type != "Link" && (link is not null || stream.Annotation.Exists))
            Open("Link");
        _link = link;
        if (run.Attachment is null or BoxAttachment || stream.Annotation.Exists)
        {
            _current.Add(stream, mark.Id);
            return index + 1;
        }

        Open("Figure", altText: run.Attachment.AltText);
        for (; index < _marks.All.Count && (mark = _marks.All[index]).Position < run.Range.End
            && !_marks.Streams[mark.Stream].Annotation.Exists; index++)
        {
            _current.Add(_marks.Streams[mark.Stream], mark.Id);
        }

        Close();
        return index;
    }

    /// <summary>The links of headers and footers have no place in the text, but every annotation must be in the tree.</summary>
    private void AddStrayLinks(int first)
    {
        foreach (var mark in _marks.All[first..])
        {
            Open(_marks.Streams[mark.Stream].Annotation.Exists ? "Link" : "P");
            _current.Add(_marks.Streams[mark.Stream], mark.Id);
            Close();
        }
    }

    /// <summary>Text needs a paragraph of its own unless it is directly in a block whose element can hold text.</summary>
    private void OpenForText()
    {
        MakeWayFor("P");
        var holder = _blocks is [.., var innermost] ? innermost.TextHolder : null;
        var holdsText = _current.Type switch
        {
            "P" or "Lbl" or "Formula" or ['H', _] => true,
            "TD" or "TH" or "Caption" or "Note" => _current.Block == holder,
            "LBody" => _current.Parent!.Block == holder,
            _ => false,
        };
        if (!holdsText)
            Open("P");
    }

    private void CloseLooseText()
    {
        while (_current is { Block: null, Type: "Link" or "P" })
            Close();
    }

    /// <summary>Closes and opens blocks until the given one is the innermost.</summary>
    private void MoveTo(TextBlock? block)
    {
        var entered = _path.MoveTo(block, out var kept);
        while (_blocks.Count > kept)
            CloseBlock();
        foreach (var opened in entered)
            OpenBlock(opened);
    }

    private void OpenBlock(TextBlock block)
    {
        var outer = _blocks is [.., var last] ? last : default;
        var type = TypeOf(block, outer.Nearest);
        var isPartOfLine = block.Style.IsInlineLevel
            || block.Style.Display is Display.ListMarker or Display.RubyText or Display.Ruby;
        if (isPartOfLine && type is null or "Formula")
        {
            if (type is not null && _current.Type != "Link")
                OpenForText();
        }
        else
        {
            CloseLooseText();
        }

        if (type is not null)
            OpenElement(type, block, outer.Nearest);
        var element = type is null ? null : _current;
        _blocks.Add(
            new(block, element, element ?? outer.Nearest, isPartOfLine && type is null ? outer.TextHolder : block, isPartOfLine));
    }

    private void CloseBlock()
    {
        var open = _blocks[^1];
        _blocks.RemoveAt(_blocks.Count - 1);
        if (open.Element is { } element)
            CloseUpTo(element.Parent!);
        else if (!open.IsPartOfLine)
            CloseLooseText();
    }

    /// <summary>Null for a block that gets no element.</summary>
    private string? TypeOf(TextBlock block, StructureElement? around) => (block.Meaning, block.Style.Display, around?.Type) switch
    {
        (_, _, "Formula") => null,
        ({ Semantics.Part: BlockPart.Formula }, _, _) => "Formula",
        ({ Semantics.Part: BlockPart.Footnote }, _, _) => "Note",
        ({ Semantics.Part: BlockPart.Table }, _, _) => "Table",
        (_, Display.TableCaption, "Table") when around!.IsEmpty && _current == around => "Caption",
        (_, Display.TableRow, "Table") => "TR",
        (_, not Display.TableCell, "TR") or (_, Display.TableCell, "TR" or "Table") =>
            block.Meaning.Role == BlockRole.HeaderCell || block.Parent?.Parent?.Style.Display == Display.TableHeaderGroup
                ? "TH"
                : "TD",
        (_, Display.ListMarker, "LI") when around!.IsEmpty && _current == around => "Lbl",
        ({ Role: BlockRole.ListItem }, _, "L") => "LI",
        ({ Role: BlockRole.OrderedList or BlockRole.UnorderedList }, _, _) => "L",
        ({ Role: BlockRole.Heading } heading, _, _) => HeadingType(heading.Number),
        ({ Role: BlockRole.Paragraph or BlockRole.Preformatted }, _, _) => "P",
        ({ Role: BlockRole.Quotation }, _, _) => "BlockQuote",
        _ => null,
    };

    private static string HeadingType(int level) =>
        ((ReadOnlySpan<string>)["H1", "H2", "H3", "H4", "H5", "H6"])[Math.Clamp(level, 1, 6) - 1];

    private void OpenElement(string type, TextBlock block, StructureElement? nearest)
    {
        // What was put in for stray content ends where the next proper item, row or cell starts.
        if (type is "LI" or "TR" || (IsCell(type) && nearest!.Type == "TR"))
            CloseUpTo(nearest!);
        else if (IsCell(type) && IsCell(_current.Type))
            Close();
        MakeWayFor(type);
        if (type is ['H', _] && _closesLevelGaps)
            type = HeadingType(DepthOfHeading(block.Meaning.Number));
        Open(type, block, type == "Formula" ? block.Meaning.Semantics!.AltText ?? TextOf(block) : null);
        if (type == "L")
            _current.Attributes =
                $"/O /List /ListNumbering /{(block.Meaning.Role == BlockRole.OrderedList ? "Decimal" : "Disc")}";

        // A heading that stayed out of the tree would leave a gap in the levels.
        if (type == "Note" || (type is ['H', _] && _closesLevelGaps))
            _current.Keep();
        if (type == "Note")
            _notes.Add(_current.Id);
    }

    private int DepthOfHeading(int level)
    {
        while (_headingLevels.TryPeek(out var outer) && outer >= level)
            _headingLevels.Pop();
        _headingLevels.Push(level);
        return _headingLevels.Count;
    }

    private string TextOf(TextBlock block) => BlockText.Of(_text, block, _paragraph) is { Length: > 0 } words ? words : "\uFFFD";

    /// <summary>A list holds only items, an item a label and a body, a table rows, and a row cells.</summary>
    private void MakeWayFor(string type)
    {
        if (_current.Type == "L" && type != "LI")
            Open("LI");
        if (_current.Type == "LI" && type != "Lbl")
            Open("LBody");
        if (_current.Type == "Table" && type is not ("TR" or "Caption"))
            Open("TR");
        if (_current.Type == "TR" && !IsCell(type))
            Open("TD");
    }

    private void Open(string type, TextBlock? block = null, string? altText = null)
    {
        var table = type == "Table" ? new(_objects, _scratch) : type == "TR" || IsCell(type) ? _current.Table : null;
        _current = new(_objects, type, _current) { Block = block, AltText = altText, Table = table };
        if (type == "TR")
            table!.BeginRow(_current);
        else if (IsCell(type))
            table!.BeginCell(_current);
    }

    private void CloseUpTo(StructureElement outer)
    {
        while (_current != outer)
            Close();
    }

    private void Close()
    {
        var element = _current;
        _current = element.Parent!;
        if (element.Type == "Table")
            element.Table!.EndTable();
        if (element.Type == "TR")
            element.Table!.EndRow(element);
        else if (IsCell(element.Type))
            element.Table!.EndCell();
        else
            element.Write(_scratch);
    }

    private PdfRef WriteParentTree()
    {
        using var entries = new PdfBuffer();
        foreach (var stream in _marks.Streams)
        {
            var value = stream.Parents[0];
            if (!stream.Annotation.Exists)
            {
                _scratch.Clear();
                _objects.Pack(_scratch.Write($"[{stream.Parents}]").Span, value = _objects.Reserve());
            }

            entries.Write($"{stream.Key!.Value} {value} ");
        }

        return Pack($"<</Nums [{entries}]>>");
    }

    private PdfRef WriteNoteNames()
    {
        using var entries = new PdfBuffer();
        foreach (var note in _notes)
            entries.Write($"({StructureElement.NoteName(note)}) {note} ");
        return _notes.Count == 0 ? default : Pack($"<</Names [{entries}]>>");
    }

    private PdfRef Pack(PdfSource source)
    {
        using var body = source.Buffer;
        var id = _objects.Reserve();
        _objects.Pack(body.Span, id);
        return id;
    }

    /// <param name="Block">The block.</param>
    /// <param name="Element">Its element, if it has one.</param>
    /// <param name="Nearest">That, or else the element of the nearest block around it.</param>
    /// <param name="TextHolder">The block whose paragraph its text is part of.</param>
    /// <param name="IsPartOfLine">Whether it leaves the paragraph around it open.</param>
    private readonly record struct EnteredBlock(
        TextBlock Block, StructureElement? Element, StructureElement? Nearest, TextBlock? TextHolder, bool IsPartOfLine);
}
