namespace Galley.Engine;

/// <summary>Where Markdown's elements, text and raw HTML go.</summary>
/// <remarks>
/// An <see cref="HtmlEventWriter"/> gets raw HTML as it stands, and a line end around each block, as CommonMark prints it.
/// Any other handler gets the tokens of raw HTML as events, made to nest with the rest.
/// </remarks>
internal sealed class MarkdownOutput(IMarkupHandler handler, MarkupOptions options)
{
    private readonly Stack<(string Tag, bool IsBlock)> _open = new();
    private readonly HtmlEventWriter? _writer = handler as HtmlEventWriter;
    private readonly TagBalancer _events = new(handler, options);
    private bool _isAtLineStart = true;
    private int _openLinks;
    private bool _isInRawLink;

    public int Depth => _open.Count;

    public bool IsInLink => _openLinks > 0 || _isInRawLink;

    public void StartBlock(string tag, params ReadOnlySpan<MarkupAttribute> attributes)
    {
        EndLine();
        Start(tag, isBlock: true, attributes);
    }

    public void StartInline(string tag, params ReadOnlySpan<MarkupAttribute> attributes) =>
        Start(tag, isBlock: false, attributes);

    /// <summary>Ends elements until only so many are open.</summary>
    public void EndTo(int depth)
    {
        while (_open.Count > depth)
        {
            var (tag, isBlock) = _open.Pop();
            _openLinks -= tag == "a" ? 1 : 0;
            _isInRawLink &= !isBlock;
            if (_writer is null)
                _events.End(tag);
            else
                _writer.EndElement(new MarkupName(tag));
            _isAtLineStart = false;
            if (isBlock)
                EndLine();
        }
    }

    public void Text(string text)
    {
        _events.Text(text);
        _isAtLineStart = false;
    }

    public void Html(string html)
    {
        if (_writer is null)
            HtmlEventSource.Send(html.AsMemory(), _events);
        else
            _writer.WriteRaw(html);
        _isAtLineStart = html.EndsWith('\n');
        if (html is ['<', 'a' or 'A', ' ' or '\t' or '\n' or '>', .., '>'] or ['<', '/', 'a' or 'A', '>'])
            _isInRawLink = html[1] != '/';
    }

    public void EndLine()
    {
        if (!_isAtLineStart)
            _writer?.WriteRaw("\n");
        _isAtLineStart = true;
    }

    /// <summary>Ends what raw HTML left open.</summary>
    public void Finish() => _events.EndAll();

    private void Start(string tag, bool isBlock, ReadOnlySpan<MarkupAttribute> attributes)
    {
        options.Limits.CheckDepth(Depth + 1);
        _open.Push((tag, isBlock));
        _openLinks += tag == "a" ? 1 : 0;
        if (_writer is null)
            _events.Start(tag, attributes);
        else
            _writer.StartElement(new MarkupName(tag), attributes);
        _isAtLineStart = false;
    }
}
