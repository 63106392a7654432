namespace Galley.Engine.Elements;

/// <summary>
/// The tree of blocks and the reach of inline boxes, which attributed text holds only by way of its paragraphs.
/// </summary>
internal sealed class TextStructure
{
    private readonly AttributedString _text;
    private readonly Dictionary<TextBlock, BlockFacts> _blocks = [];
    private readonly Dictionary<InlineBox, int> _lastRuns = [];

    /// <summary>The blocks with something in flow so far, and whether the last such thing was a paragraph of text.</summary>
    private readonly Dictionary<BlockFacts, bool> _endsInText = [];

    public TextStructure(AttributedString text)
    {
        _text = text;
        var interrupted = new HashSet<BlockFacts>();
        foreach (var paragraph in text.Paragraphs)
        {
            var facts = Of(paragraph.Block);
            if (IsMarker(facts))
                facts.Parent!.Marker ??= paragraph.RunCount > 0 ? text.Runs[paragraph.FirstRun] : null;
            else if (!interrupted.Remove(facts))
                AddParagraph(facts, paragraph);

            foreach (var run in text.RunsOf(paragraph))
            {
                facts.HasCustomAttachment |= run.Attachment is CustomAttachment { Renderer: not CheckMark };
                facts.HasWords |= !IsBoxOrGap(run, paragraph);
            }
            if (text.RunsOf(paragraph) is [.., { Attachment: BoxAttachment }])
                interrupted.Add(facts);
        }
        FindLastRuns();
    }

    public BlockFacts Root { get; } = new(null, null) { WrapsParagraphs = true };

    /// <summary>Whether a block is the marker of the list item around it, and so is written as that item's style.</summary>
    public static bool IsMarker(BlockFacts facts) => facts is { Display: Display.ListMarker, Parent.Display: Display.ListItem };

    public BlockFacts Of(TextBlock? block)
    {
        var unknown = new Stack<TextBlock>();
        BlockFacts? facts = null;
        for (; block is not null && !_blocks.TryGetValue(block, out facts); block = block.Parent)
            unknown.Push(block);

        facts ??= Root;
        foreach (var child in unknown)
        {
            if (!child.Style.IsAnchoredInText && child.Style.Display != Display.ListMarker)
                _endsInText[facts] = false;
            facts.Children.Add(_blocks[child] = new(child, facts));
            facts = facts.Children[^1];
        }
        return facts;
    }

    /// <summary>The index of the last run in an inline box, which may come after blocks.</summary>
    public int LastRunOf(InlineBox box) => _lastRuns[box];

    /// <summary>Whether a paragraph is only there to hold an attachment that is a block.</summary>
    public bool IsBlockAttachment(in TextParagraph paragraph)
    {
        foreach (var run in _text.RunsOf(paragraph))
        {
            if (!run.Range.IsEmpty)
                return run.Attachment is { Style.IsAnchoredInText: false };
        }
        return false;
    }

    /// <summary>
    /// A paragraph's style with a strut, since every element has one. Where the text has none, it is one that adds no height.
    /// </summary>
    public ParagraphStyle StyleOf(in TextParagraph paragraph)
    {
        if (paragraph.Style.Strut is not null || paragraph.RunCount == 0)
            return paragraph.Style;

        var smallest = _text.Runs[paragraph.FirstRun].Style;
        var isUniform = true;
        foreach (var run in _text.RunsOf(paragraph))
        {
            if (run.Range is { Length: 1, Start: var at } && at > paragraph.Range.Start
                && _text.Text[at] == Characters.ParagraphEnd)
                break;
            isUniform &= run.Style.Font == smallest.Font && run.Style.LineHeight == smallest.LineHeight;
            if (run.Style.Font.Size < smallest.Font.Size)
                smallest = run.Style;
        }

        var lineHeight = isUniform ? smallest.LineHeight : LineHeight.FromPixels(0);
        return paragraph.Style with { Strut = smallest with { LineHeight = lineHeight, Decorations = [], Highlight = default } };
    }

    private bool IsBoxOrGap(in TextRun run, in TextParagraph paragraph) =>
        run is { Box: null, IsGenerated: false } && run.Style == paragraph.Style.Strut && (run.Attachment is BoxAttachment
            || (run.Link is null && TextScanner.IsBlank(_text.Text.AsSpan(run.Range.Start, run.Range.Length))));

    private void AddParagraph(BlockFacts facts, in TextParagraph paragraph)
    {
        var style = StyleOf(paragraph);
        var isFirst = !_endsInText.TryGetValue(facts, out var followsText);
        var isText = paragraph.RunCount > 0 && !IsBlockAttachment(paragraph);
        facts.HasText = facts.HasText || paragraph.RunCount > 0;
        _endsInText[facts] = isText;

        // CSS indents only the first line of a block.
        var expected = isFirst ? style : (facts.Style ?? style) with { Indent = 0 };
        facts.WrapsParagraphs |= isText && (followsText || style != expected || style.IsClipped
            || (style.Ellipsis is not null && facts.Block?.Style.OverflowX == Overflow.Visible));
        facts.Style = facts.WrapsParagraphs ? null : facts.Style ?? style;

        if (isFirst && facts.Block is not null
            && _text.RunsOf(paragraph) is [{ Kind: RunKind.Marker or RunKind.Bullet } marker, ..])
        {
            facts.Marker = marker;
            facts.IsMarkerInside = true;
        }
    }

    private void FindLastRuns()
    {
        for (var index = _text.Runs.Length - 1; index >= 0; index--)
        {
            var box = _text.Runs[index].Box;
            while (box is not null && _lastRuns.TryAdd(box, index))
                box = box.Parent;
        }
    }
}
