using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using System.Xml;

namespace Galley.Engine;

/// <summary>Streams well-formed XML to a handler, holding one node at a time.</summary>
internal sealed partial class XmlEventSource : IDisposable
{
    private readonly List<MarkupAttribute> _attributes = [];
    private readonly EmptyResolver _resolver = new();
    private readonly MarkupOptions _options;
    private readonly CancellationToken _cancellationToken;
    private readonly XmlReader _reader;

    public XmlEventSource(TextReader xml, MarkupOptions options, CancellationToken cancellationToken)
    {
        _options = options;
        _cancellationToken = cancellationToken;
        _reader = XmlReader.Create(xml, new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = _resolver,

            // Zero would mean no limit.
            MaxCharactersFromEntities = Math.Max(1, options.Limits.MaxEntityExpansion),
        });
    }

    /// <summary>Called whenever all that was read so far has been passed on.</summary>
    public Action? OnProgress { get; init; }

    public string? Version { get; private set; }

    public int Line => ((IXmlLineInfo)_reader).LineNumber;

    private MarkupName Name => new(_reader.LocalName, _reader.Prefix, _reader.NamespaceURI);

    /// <summary>A source for a text in memory, which can be given HTML's entities or be repaired first.</summary>
    public static XmlEventSource For(string xml, MarkupFormat format, MarkupOptions options, CancellationToken cancellationToken)
    {
        if (format == MarkupFormat.Xhtml || options.IsLenient)
            xml = XhtmlEntities.Replace(xml);
        if (options.IsLenient)
            xml = XmlRepairer.Repair(xml, options, cancellationToken);
        return new XmlEventSource(new StringReader(xml), options, cancellationToken);
    }

    public void Run(IMarkupHandler handler)
    {
        while (!handler.IsDone && Read(handler, out var value))
        {
            _cancellationToken.ThrowIfCancellationRequested();
            ReportUnfetched();
            if (!handler.IsDone)
                Send(value, handler);
            OnProgress?.Invoke();
        }
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>All reading happens here, so that an <see cref="XmlException"/> from a handler is not taken for ours.</summary>
    private bool Read(IMarkupHandler handler, out string value)
    {
        try
        {
            var found = _reader.Read();
            value = _reader.Value;
            return found;
        }
        catch (XmlException fault) when (fault.Message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities)))
        {
            throw _options.Limits.EntitiesTooLarge();
        }
        catch (XmlException fault)
        {
            var cause = Place().Replace(fault.Message, "").ReplaceLineEndings(" ");
            var refusal = new MarkupException(cause, Math.Max(1, fault.LineNumber), Math.Max(1, fault.LinePosition), fault);
            handler.Fault(new Diagnostic(DiagnosticKind.Markup, refusal.Message));
            throw refusal;
        }
    }

    private void Send(string value, IMarkupHandler handler)
    {
        switch (_reader.NodeType)
        {
            case XmlNodeType.Element:
                SendElement(handler);
                break;
            case XmlNodeType.EndElement:
                handler.EndElement(Name);
                break;
            case XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when _reader.Depth > 0:
                handler.Characters(value);
                break;
            case XmlNodeType.CDATA:
                handler.CData(value);
                break;
            case XmlNodeType.Comment:
                handler.Comment(value);
                break;
            case XmlNodeType.ProcessingInstruction:
                handler.Instruction(_reader.Name, value);
                break;
            case XmlNodeType.DocumentType:
                handler.Doctype(_reader.Name);
                break;
            case XmlNodeType.XmlDeclaration:
                Version = _reader.GetAttribute("version");
                break;
        }
    }

    private void SendElement(IMarkupHandler handler)
    {
        _options.Limits.CheckDepth(_reader.Depth + 1);
        var name = Name;
        var isEmpty = _reader.IsEmptyElement;
        _attributes.Clear();
        while (_reader.MoveToNextAttribute())
            _attributes.Add(new MarkupAttribute(Name, _reader.Value));
        _reader.MoveToElement();
        handler.StartElement(name, CollectionsMarshal.AsSpan(_attributes));
        if (isEmpty && !handler.IsDone)
            handler.EndElement(name);
    }

    /// <summary>A DTD that is not read loses no content, but an entity does.</summary>
    private void ReportUnfetched()
    {
        while (_resolver.Asked.TryDequeue(out var address))
        {
            if (_reader.NodeType != XmlNodeType.DocumentType)
                _options.Report(DiagnosticKind.Markup, $"The external entity \"{address}\" was not fetched.");
        }
    }

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex Place();

    /// <summary>Answers every request for a DTD or an external entity with nothing.</summary>
    private sealed class EmptyResolver : XmlResolver
    {
        private static readonly Uri Nowhere = new("about:blank");

        public Queue<string?> Asked { get; } = new();

        public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
        {
            Asked.Enqueue(relativeUri);
            return Nowhere;
        }

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) => Stream.Null;
    }
}
