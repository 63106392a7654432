using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>Writes attributed text as HTML that reads back to the same text and layout.</summary>
internal sealed class AttributedStringWriter
{
    private readonly WriterContext _context;
    private readonly AttributedString _text;
    private readonly TagWriter _tags;
    private readonly RunWriter _runs;

    /// <summary>The open blocks by depth, from the text as a whole.</summary>
    private readonly List<OpenBlock> _blocks = [];

    private AttributedStringWriter(WriterContext context)
    {
        _context = context;
        _text = context.Text;
        _tags = context.Tags;
        _runs = new(context);
        _blocks.Add(new(context.Structure.Root, 0));
    }

    public static string Write(AttributedString text, bool isDocument, CancellationToken cancellationToken)
    {
        var context = new WriterContext(text, isDocument, decoratesBoxes: true);
        var html = new AttributedStringWriter(context).Write(cancellationToken);
        return context.Differ.HasConflict
            ? new AttributedStringWriter(new(text, isDocument, decoratesBoxes: false)).Write(cancellationToken)
            : html;
    }

    private static ElementLook LookOf(BlockFacts facts, HtmlTag tag) =>
        new(tag, facts.Block?.Style ?? BoxStyle.Block) { Text = facts.Style?.Strut, Paragraph = facts.Style };

    private static string? Number(int number, bool isNeeded) => isNeeded ? number.ToString(CultureInfo.InvariantCulture) : null;

    /// <summary>Counts an item, and says whether a browser would give it another number than its own.</summary>
    private static bool IsOutOfSequence(BlockFacts item)
    {
        var list = item.Parent!;
        var number = item.Block!.Meaning.Number;
        var expected = list.LastNumber + (item.Display == Display.ListItem ? 1L : 0);
        list.LastNumber = number;
        return number != expected;
    }

    private string Write(CancellationToken cancellationToken)
    {
        var headPosition = _context.Classes is null ? 0 : OpenDocument();
        foreach (var paragraph in _text.Paragraphs)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var facts = _context.Structure.Of(paragraph.Block);
            EnterBlock(TextStructure.IsMarker(facts) ? facts.Parent! : facts, paragraph);
            if (!TextStructure.IsMarker(facts) && paragraph.RunCount > 0)
                WriteParagraph(paragraph, _blocks[^1], cancellationToken);
        }

        _tags.CloseDownTo(_context.Classes is null ? 0 : 2);
        _context.Anchors.WriteUpTo(_text.Length, _tags);

        // A parser moves the file's last line end into the body, where it must not make a line.
        var ending = _tags.Inherited.Text.WhiteSpace is WhiteSpace.Normal or WhiteSpace.NoWrap ? "\n" : "";
        _tags.CloseDownTo(0);
        if (_context.Classes is not null)
            _tags.Html.Insert(headPosition, DocumentHead.Of(_text, _context.Classes)).Append(ending);
        return _tags.Html.ToString();
    }

    /// <summary>Opens <c>html</c> and <c>body</c>, as the text's own if it has them. Gives the place for the head.</summary>
    private int OpenDocument()
    {
        var root = SoleDocumentIn(_context.Structure.Root);
        var body = root is null ? null : SoleDocumentIn(root);
        var look = body is null ? new(HtmlTag.Html, BoxStyle.Block) : LookOf(root!, HtmlTag.Html);
        if (_text.Info.Background.IsVisible)
            look = look with { Box = look.Box with { Background = _text.Info.Background } };

        if (_text.Info.ViewportOverflow is var (x, y) && (x, y) != default)
            look = look with { Box = look.Box with { OverflowX = x, OverflowY = y } };

        _tags.Html.Append(_text.Info.Mode switch
        {
            DocumentMode.Quirks => "<!DOCTYPE html PUBLIC \"-//W3C//DTD HTML 4.01 Transitional//EN\">\n",
            DocumentMode.LimitedQuirks =>
                "<!DOCTYPE html PUBLIC \"-//W3C//DTD HTML 4.01 Transitional//EN\" \"http://www.w3.org/TR/html4/loose.dtd\">\n",
            _ => "<!DOCTYPE html>\n",
        });
        _tags.Open(look, null);
        var headPosition = _tags.Html.Length;
        _tags.Open(body is null ? new(HtmlTag.Body, BoxStyle.Block) : LookOf(body, HtmlTag.Body), body);
        if (body is not null)
            _blocks.AddRange(new(root!, 0), new(body, 1));
        return headPosition;

        static BlockFacts? SoleDocumentIn(BlockFacts parent) =>
            parent is { HasText: false, Children: [{ Block.Meaning.Role: BlockRole.Document, Marker: null } only] } ? only : null;
    }

    /// <summary>Closes and opens blocks until one is the innermost.</summary>
    private void EnterBlock(BlockFacts target, in TextParagraph paragraph)
    {
        var unopened = new Stack<BlockFacts>();
        for (var facts = target; facts != _blocks[^1].Facts;)
        {
            if (_blocks.Count > (facts.Block?.Depth ?? 0))
            {
                _tags.CloseDownTo(_blocks[^1].OuterDepth);
                _runs.DropsSpace = _blocks[^1].DroppedSpace;
                _blocks.RemoveAt(_blocks.Count - 1);
                continue;
            }
            unopened.Push(facts);
            facts = facts.Parent!;
        }

        foreach (var facts in unopened)
        {
            if (!facts.Block!.Style.IsAnchoredInText)
                EndParagraph(_blocks[^1], paragraph.FirstRun);
            _blocks.Add(new(facts, _tags.Depth) { DroppedSpace = _runs.DropsSpace });
            OpenElement(facts, paragraph.Range.Start);
        }
    }

    private void OpenElement(BlockFacts facts, int position)
    {
        // Reading makes it again from an inline box that is still open.
        if (facts.Block!.Style.ContinuesInline && _tags.Subject is InlineBox)
            return;
        var meaning = facts.Block.Meaning;
        var tag = facts.Tag = BlockTags.Choose(facts);
        var look = LookOf(facts, tag);
        if (meaning.Math is not null && tag == MathTags.Choose(facts))
        {
            OpenMath(facts, look with { Text = facts.Block.Style.Math.Text }, position);
            return;
        }

        if (facts.Display == Display.ListItem || facts.Marker is not null)
        {
            var box = look.Box with { Display = Display.ListItem };
            look = look with { Box = box, ExtraCss = ListItemCss.Of(facts, _text), Marker = facts.Marker?.Style };
        }
        else if (facts.Display == Display.Inline && !look.Box.IsOutOfFlow)
        {
            look = look with { Box = look.Box with { Display = Display.InlineBlock } };
        }

        // A fragment does without the plain boxes of the document that it came from.
        if (meaning.Role == BlockRole.Document && !facts.HasText
            && _context.Differ.Diff(look, _tags.Inherited).Declarations.Length == 0)
            return;

        var isCell = tag == HtmlTag.Cell || tag == HtmlTag.HeaderCell;
        _tags.Open(
            look,
            facts,
            ("id", tag.Display is Display.TableColumn or Display.TableColumnGroup ? null : _context.Anchors.Take(position)),
            (isCell ? "colspan" : "span", Number(meaning.ColumnSpan, meaning.ColumnSpan > 1)),
            ("rowspan", Number(meaning.RowSpan, meaning.RowSpan > 1)),
            ("value", Number(meaning.Number, tag == HtmlTag.ListItem && IsOutOfSequence(facts))));
    }

    private void OpenMath(BlockFacts facts, ElementLook look, int position)
    {
        var meaning = facts.Block!.Meaning;
        if (meaning.Math!.Kind == MathKind.AnonymousRow)
            return;
        _tags.Open(
            look,
            facts,
            [
                ("id", _context.Anchors.Take(position)),
                ("columnspan", Number(meaning.ColumnSpan, meaning.ColumnSpan > 1)),
                ("rowspan", Number(meaning.RowSpan, meaning.RowSpan > 1)),
                .. MathTags.AttributesOf(facts.Block),
            ]);
    }

    private void WriteParagraph(in TextParagraph paragraph, OpenBlock block, CancellationToken cancellationToken)
    {
        var isBlank = false;
        if (!block.IsInParagraph)
        {
            block.IsInParagraph = true;
            _runs.DropsSpace = true;
            isBlank = paragraph is { RunCount: 1, Range.Length: 1 } && _text.IsEnded(paragraph);
            if (block.Facts.WrapsParagraphs && !_context.Structure.IsBlockAttachment(paragraph))
                OpenWrapper(_context.Structure.StyleOf(paragraph), block);
        }

        _runs.Write(paragraph, block.Facts, cancellationToken);

        // A line break would make a line as well, but it would add to the text.
        if (isBlank)
            _tags.Html.Append("&#8203;");
        if (!_text.IsEnded(paragraph))
            return;

        // Without a space, a floating letter would be read as the start of the next word.
        if (paragraph.Block is { Style.IsFloating: true } && _tags.Inherited.Text.CollapsesSpaces
            && FirstLetters.IsAllOf(_text.Text.AsSpan(paragraph.Range.Start, paragraph.Range.Length - 1)))
            _tags.Html.Append(' ');
        EndParagraph(block, paragraph.FirstRun + paragraph.RunCount);
    }

    private void OpenWrapper(ParagraphStyle style, OpenBlock block)
    {
        while (_tags.Subject is InlineBox or TextLink)
            _tags.Close();

        var clips = style.IsClipped || style.Ellipsis is not null;
        var box = clips ? BoxStyle.Block with { OverflowX = Overflow.Hidden, OverflowY = Overflow.Hidden } : BoxStyle.Block;
        block.WrapperDepth = _tags.Depth;
        _tags.Open(new(HtmlTag.Div, box) { Text = style.Strut, Paragraph = style, IsModelBox = false }, null);
    }

    /// <summary>An inline box that goes on after a block stays open around it.</summary>
    private void EndParagraph(OpenBlock block, int nextRun)
    {
        _runs.CloseFinished(nextRun);
        if (block.WrapperDepth is { } depth)
            _tags.CloseDownTo(depth);
        block.IsInParagraph = false;
        block.WrapperDepth = null;
    }

    /// <summary>A block whose element is open, and how many elements were open before it.</summary>
    private sealed record OpenBlock(BlockFacts Facts, int OuterDepth)
    {
        /// <summary>What <see cref="RunWriter.DropsSpace"/> was in the line that the block interrupts.</summary>
        public bool DroppedSpace { get; init; }

        public bool IsInParagraph { get; set; }

        /// <summary>How many elements were open before the one around the open paragraph, if it has one.</summary>
        public int? WrapperDepth { get; set; }
    }
}
