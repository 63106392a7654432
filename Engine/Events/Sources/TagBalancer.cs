namespace Galley.Engine;

/// <summary>Passes HTML tags on as events that nest: it adds the end tags that are left out and drops stray ones.</summary>
/// <remarks>It also holds back every event once the handler is done.</remarks>
internal sealed class TagBalancer(IMarkupHandler handler, MarkupOptions options)
{
    private readonly OpenElements _open = new(options.Limits);
    private bool _skipsNewline;

    public bool IsDone => handler.IsDone;

    public void Start(string tag, params ReadOnlySpan<MarkupAttribute> attributes)
    {
        while (_open.Count > 0 && IsEndedBy(_open.Current.LocalName, tag))
            EndCurrent();
        _open.Push(new MarkupName(tag));
        Next()?.StartElement(_open.Current, attributes);
        _skipsNewline = HtmlSyntax.SkipsFirstNewline(tag);
    }

    public void End(string tag)
    {
        if (!_open.Contains(tag))
        {
            options.Report(DiagnosticKind.Markup, $"</{tag}> closes nothing and was dropped.");
            return;
        }

        while (_open.Current.LocalName != tag)
            EndCurrent();
        EndCurrent();
    }

    public void EndAll()
    {
        while (_open.Count > 0)
            EndCurrent();
    }

    /// <summary>Text as it stands in HTML, where a line end after some start tags does not count.</summary>
    public void SourceText(string text) => Text(_skipsNewline && text.StartsWith('\n') ? text[1..] : text);

    public void Text(string text)
    {
        var target = Next();
        if (text.Length > 0)
            target?.Characters(text);
    }

    public void Comment(string text) => Next()?.Comment(text);

    public void Doctype(string name) => Next()?.Doctype(name);

    /// <summary>The HTML standard's optional end tags.</summary>
    private static bool IsEndedBy(string open, string tag) => open switch
    {
        "p" => IsBlock(tag) || IsTablePart(tag),
        "li" => tag is "li",
        "dt" or "dd" => tag is "dt" or "dd",
        "rt" or "rp" => tag is "rt" or "rp",
        "option" => tag is "option" or "optgroup",
        "optgroup" => tag is "optgroup",
        "td" or "th" or "caption" or "colgroup" => IsTablePart(tag),
        "tr" => tag is "tr" or "thead" or "tbody" or "tfoot",
        "thead" or "tbody" or "tfoot" => tag is "thead" or "tbody" or "tfoot",
        "head" => tag is "body" || IsBlock(tag),
        _ => false,
    };

    private static bool IsTablePart(string tag) => tag is "td" or "th" or "tr" or "thead" or "tbody" or "tfoot" or "colgroup";

    private static bool IsBlock(string tag) => tag is "address" or "article" or "aside" or "blockquote" or "center" or "dd"
        or "details" or "dialog" or "div" or "dl" or "dt" or "fieldset" or "figcaption" or "figure" or "footer" or "form"
        or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "header" or "hgroup" or "hr" or "li" or "main" or "menu" or "nav"
        or "ol" or "p" or "pre" or "search" or "section" or "summary" or "table" or "ul";

    private void EndCurrent()
    {
        var name = _open.Pop();
        Next()?.EndElement(name);
    }

    private IMarkupHandler? Next()
    {
        _skipsNewline = false;
        return handler.IsDone ? null : handler;
    }
}
