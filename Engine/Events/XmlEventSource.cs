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
    private readonly CancellationToken _cancellation;
    private readonly XmlReader _reader;

    public XmlEventSource(TextReader xml, MarkupOptions options, CancellationToken cancellation)
    {
        _options = options;
        _cancellation = cancellation;
        _reader = XmlReader.Create(xml, new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = _resolver,

            // Zero would mean no limit.
            MaxCharactersFromEntities = Math.Max(1, options.Limits.MaxEntityExpansion),
        });
    }

    public string? Version { get; private set; }

    public int Line => ((IXmlLineInfo)_reader).LineNumber;

    private MarkupName Name => new(_reader.LocalName, _reader.Prefix, _reader.NamespaceURI);

    public void Run(IMarkupHandler handler)
    {
        while (!handler.IsDone && Read(out var value))
        {
            _cancellation.ThrowIfCancellationRequested();
            ReportUnfetched();
            Send(value, handler);
        }
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>All reading happens here, so that an <see cref="XmlException"/> from a handler is not taken for ours.</summary>
    private bool Read(out string value)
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
            throw new MarkupException(cause, Math.Max(1, fault.LineNumber), Math.Max(1, fault.LinePosition), fault);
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
            case XmlNodeType.XmlDeclaration:
                Version = _reader.GetAttribute("version");
                break;
        }
    }

    private void SendElement(IMarkupHandler handler)
    {
        _options.Limits.CheckDepth(_reader.Depth + 1);
        var (name, isEmpty) = (Name, _reader.IsEmptyElement);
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
