namespace Galley.Engine;

/// <summary>One document's way to a handler: picks the source, and sends what all sources have in common.</summary>
internal sealed class EventRun
{
    private readonly IMarkupHandler _handler;
    private readonly MarkupOptions _options;
    private readonly CancellationToken _cancellationToken;

    /// <summary>The faults met in decoding, before the document has started; null afterwards.</summary>
    private List<Diagnostic>? _earlyFaults = [];

    public EventRun(IMarkupHandler handler, MarkupOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(handler);
        options ??= MarkupOptions.Default;
        _handler = handler;
        _options = options with { Diagnostics = options.Diagnostics + SendFault };
        _cancellationToken = cancellationToken;
    }

    public void Read(string text, MarkupFormat format)
    {
        ArgumentNullException.ThrowIfNull(text);
        _options.Limits.CheckInputSize(text.Length);
        text = TextDecoder.WithoutMark(text);
        format = FormatDetector.Refine(format, text);
        Start(format);
        if (format == MarkupFormat.Markdown)
            MarkdownEventSource.Run(text, _handler, _options, _cancellationToken);
        else if (format == MarkupFormat.Html)
            ReadHtml(new StringReader(text), null);
        else
            ReadXml(XmlEventSource.For(text, format, _options, _cancellationToken));
        End();
    }

    public void Read(Stream stream, MarkupFormat? given)
    {
        using var reader = new DecodingReader(stream, given, _options, _cancellationToken);
        var format = FormatDetector.Refine(reader.Format, reader.Head);
        if (format is MarkupFormat.Markdown or MarkupFormat.Xhtml || (format == MarkupFormat.Xml && _options.IsLenient))
        {
            Read(reader.ReadToEnd(), format);
            return;
        }

        Start(format);
        if (format == MarkupFormat.Html)
            ReadHtml(reader, reader.ResetCount);
        else
            ReadXml(new XmlEventSource(reader, _options, _cancellationToken) { OnProgress = reader.ResetCount });
        End();
    }

    private void ReadHtml(TextReader reader, Action? onProgress)
    {
        var balancer = new TagBalancer(_handler, _options);
        HtmlEventSource.Run(reader, balancer, onProgress, _cancellationToken);
        balancer.EndAll();
    }

    private void ReadXml(XmlEventSource source)
    {
        using (source)
            source.Run(_handler);
    }

    private void Start(MarkupFormat format)
    {
        var faults = _earlyFaults;
        _earlyFaults = null;
        _handler.StartDocument(format);
        faults?.ForEach(SendFault);
    }

    private void End()
    {
        if (!_handler.IsDone)
            _handler.EndDocument();
    }

    private void SendFault(Diagnostic fault)
    {
        if (_earlyFaults is not null)
            _earlyFaults.Add(fault);
        else if (!_handler.IsDone)
            _handler.Fault(fault);
    }
}
