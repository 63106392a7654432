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
            MarkdownEventSource.Run(FrontMatter.Take(text, _handler, _options), _handler, _options, _cancellationToken);
        else if (format == MarkupFormat.Text)
            PlainTextSource.Run(text, new TagBalancer(_handler, _options));
        else if (format == MarkupFormat.Html)
            ReadHtml(new StringReader(text), null);
        else
            ReadXml(XmlEventSource.For(text, format, _options, _cancellationToken));
        End();
    }

    public void Read(Stream stream, MarkupFormat? given)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        var head = DecodingReader.ReadHead(stream);
        if (InputBytes.IsGzip(head))
        {
            var unpacked = InputBytes.Gunzip(ReadRest(head, stream), _options.Limits, _cancellationToken);
            stream = new MemoryStream(unpacked.ToArray());
            head = DecodingReader.ReadHead(stream);
        }

        var format = ForeignFormats.IsZip(head) ? MarkupFormat.Epub : given ?? FormatDetector.FromContent(head);
        if (format is MarkupFormat.Epub or MarkupFormat.Mail)
        {
            Replay(MarkupDocument.Load(ReadRest(head, stream), _options with { Format = format }, _cancellationToken));
            return;
        }

        ForeignFormats.Check(head, _options.Encoding);
        using var reader = new DecodingReader(head, stream, format, _options, _cancellationToken);
        format = FormatDetector.Refine(format, reader.Head);
        if (format is not (MarkupFormat.Html or MarkupFormat.Xml) || (format == MarkupFormat.Xml && _options.IsLenient))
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

    private ReadOnlySpan<byte> ReadRest(byte[] head, Stream stream) =>
        InputBytes.Read(stream, _options.Limits, _cancellationToken, head);

    private void Replay(MarkupDocument document)
    {
        Start(document.Format);
        foreach (var part in (document.Parts ?? document.Chapters).TakeWhile(_ => !_handler.IsDone))
        {
            _cancellationToken.ThrowIfCancellationRequested();
            NodeReplay.SendTree(part.Table, part.Number, _handler);
        }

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
