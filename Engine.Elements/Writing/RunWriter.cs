namespace Galley.Engine.Elements;

/// <summary>Writes the runs of paragraphs, with their inline boxes and links.</summary>
internal sealed class RunWriter(WriterContext context)
{
    private static readonly BoxStyle Boxless = new() { Display = Display.Contents };

    private readonly TagWriter _tags = context.Tags;
    private readonly string _text = context.Text.Text;

    /// <summary>Whether a reader would drop a collapsible space here.</summary>
    public bool DropsSpace { get; set; }

    public void Write(in TextParagraph paragraph, BlockFacts block, CancellationToken cancellation)
    {
        var end = context.Text.ContentEnd(paragraph);
        var plainBox = block.HasItems ? Boxless : BoxStyle.Inline;
        for (var index = paragraph.FirstRun; index < paragraph.FirstRun + paragraph.RunCount; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var run = context.Text.Runs[index];
            if ((run.Range.Start == end && !run.Range.IsEmpty) || (block.IsMarkerInside && run.Range == block.Marker?.Range))
                continue;

            // The box that makes a break clear floats is the br itself.
            var isClearingBreak = run.Box?.Style.Clear > ClearSide.None && context.Structure.LastRunOf(run.Box) == index
                && _text.AsSpan(run.Range.Start, run.Range.Length) is [Characters.LineBreak];
            EnterBox(isClearingBreak ? run with { Box = run.Box!.Parent } : run);
            if (LinkToOpen(run) is { } link && run.Attachment is not BoxAttachment)
                OpenLink(new(HtmlTag.Link, plainBox) { Text = _tags.Inherited.Text, IsModelBox = false }, link, link, null);

            if (run.Attachment is not null)
                WriteAttachment(run.Attachment, run.Range.Start);
            else if (!run.Range.IsEmpty)
                WriteText(run with { Range = run.Range.Intersect(new(0, end)) }, end, plainBox);
        }
    }

    /// <summary>Closes the inline elements that have nothing in them from a run on.</summary>
    public void CloseFinished(int nextRun)
    {
        while (_tags.Subject is TextLink || (_tags.Subject is InlineBox box && context.Structure.LastRunOf(box) < nextRun))
            _tags.Close();
    }

    private void EnterBox(in TextRun run)
    {
        if (_tags.Subject is TextLink link)
        {
            if (link == run.Link && context.Text.GetRun(run.Range.Start - 1).Box == run.Box)
                return;
            _tags.Close();
        }

        var unopened = new Stack<InlineBox>();
        for (var box = run.Box; box != _tags.Subject as InlineBox;)
        {
            if (_tags.Subject is InlineBox open && open.Depth >= (box?.Depth ?? 0))
            {
                _tags.Close();
                continue;
            }
            unopened.Push(box!);
            box = box!.Parent;
        }

        foreach (var box in unopened)
            OpenBox(box, run);
    }

    /// <summary>A box that lies within one link is that link's element.</summary>
    private void OpenBox(InlineBox box, in TextRun first)
    {
        var style = box.Style.Display == Display.Inline ? box.Style : box.Style with { Display = Display.Inline };
        var look = new ElementLook(HtmlTag.Span, style) { Text = box.TextStyle };
        var id = context.Anchors.Take(first.Range.Start);
        if (LinkToOpen(first) is { } link && context.Text.Runs[context.Structure.LastRunOf(box)].Link == link)
            OpenLink(look with { Tag = HtmlTag.Link }, box, link, id);
        else
            _tags.Open(look, box, ("id", id));
    }

    private TextLink? LinkToOpen(in TextRun run) => _tags.IsInLink || WrittenUrls.Safe(run.Link?.Url) is null ? null : run.Link;

    private void OpenLink(ElementLook look, object subject, TextLink link, string? id) =>
        _tags.Open(look, subject, ("id", id), ("href", link.Url), ("title", link.Title));

    private void WriteAttachment(TextAttachment attachment, int position)
    {
        DropsSpace &= attachment.Style.IsOutOfFlow;

        // A box is written when its paragraphs come.
        if (attachment is BoxAttachment)
            return;
        context.Anchors.WriteUpTo(position, _tags);
        AttachmentWriter.Write(_tags, attachment);
    }

    private void WriteText(in TextRun run, int paragraphEnd, BoxStyle plainBox)
    {
        var style = run.Style;
        if (style.CollapsesSpaces && WouldLoseSpace(run.Range, paragraphEnd))
            style = style with { WhiteSpace = style.Wraps ? WhiteSpace.PreWrap : WhiteSpace.Pre };

        var depth = _tags.Depth;
        var box = style.Highlight.Alpha > 0 ? BoxStyle.Inline with { Background = new(style.Highlight) } : plainBox;
        var look = new ElementLook(HtmlTag.Span, box) { Text = style, IsModelBox = false };
        if (style.Highlight.Alpha > 0 || style with { Decorations = [] } != _tags.Inherited.Text with { Decorations = [] })
            _tags.Open(look, null);
        while (context.Differ.LacksDecorations(style, _tags.Inherited))
            _tags.Open(look with { Box = BoxStyle.Inline }, null);

        for (int start = run.Range.Start, end; start < run.Range.End; start = end)
        {
            context.Anchors.WriteUpTo(start, _tags);
            end = context.Anchors.NextPosition > start ? Math.Min(run.Range.End, context.Anchors.NextPosition) : run.Range.End;
            WriteCharacters(_text.AsSpan(start..end), run, canGenerate: plainBox != Boxless);
        }
        _tags.CloseDownTo(depth);
        DropsSpace = _text[run.Range.End - 1] == Characters.LineBreak
            || (style.CollapsesSpaces && _text[run.Range.End - 1] == ' ');
    }

    /// <summary>Text that was not read from HTML may hold spaces that a reader of HTML would collapse.</summary>
    private bool WouldLoseSpace(TextRange range, int paragraphEnd)
    {
        var text = _text.AsSpan(range.Start, range.Length);
        var endsLine = range.End == paragraphEnd || _text[range.End] == Characters.LineBreak;
        return (DropsSpace && text[0] == ' ') || (endsLine && text[^1] == ' ') || text.Contains('\t')
            || text.IndexOf("  ") >= 0 || text.IndexOf(" \u2028") >= 0 || text.IndexOf("\u2028 ") >= 0;
    }

    private void WriteCharacters(ReadOnlySpan<char> text, in TextRun run, bool canGenerate)
    {
        var clear = run.Box?.Style.Clear ?? ClearSide.None;
        var side = clear switch { ClearSide.Left => "left", ClearSide.Right => "right", _ => "both" };
        foreach (var line in text.Split(Characters.LineBreak))
        {
            if (line.Start.Value > 0)
                _tags.Html.Append(clear == ClearSide.None ? "<br>" : $"<br style=\"clear:{side}\">");

            if (run.IsGenerated && text[line] is [Characters.ZeroWidthSpace])
                _tags.Html.Append("<wbr>");
            else if (run.IsGenerated && !text[line].IsEmpty && canGenerate && context.Classes is not null)
                WriteGenerated(text[line].ToString(), context.Classes);
            else
                TagWriter.Escape(_tags.Html, text[line]);
        }
    }

    private void WriteGenerated(string text, StyleClasses classes)
    {
        classes.HasGeneratedText = true;
        _tags.Html.Append("<span");
        _tags.WriteAttribute(StyleClasses.GeneratedAttribute, text);
        _tags.Html.Append("></span>");
    }
}
