using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Turns balanced XML events into a DOM on which AngleSharp's selectors work.</summary>
internal sealed class XmlTreeBuilder : IMarkupHandler
{
    private readonly XmlTree _document = new();
    private readonly HashSet<INode> _sections = new(ReferenceEqualityComparer.Instance);
    private readonly MarkupOptions _options;
    private readonly Func<int> _currentLine;
    private readonly SourceLines? _lines;
    private Node _current;
    private int _depth;
    private int _deepest;

    public XmlTreeBuilder(MarkupOptions options, Func<int> currentLine)
    {
        _options = options;
        _currentLine = currentLine;
        _lines = options.IsLean ? null : new SourceLines(null);
        _current = _document;
    }

    public void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes)
    {
        var element = _document.CreateElement(name);
        foreach (var (key, value) in attributes)
            element.AddAttribute(new Attr(NullIfEmpty(key.Prefix), key.LocalName, value, NullIfEmpty(key.Namespace)));
        _lines?.Add(element, _currentLine());
        _current.AddNode(element);
        _current = element;
        _deepest = Math.Max(_deepest, ++_depth);
    }

    public void EndElement(MarkupName name)
    {
        _current = (Node)((INode)_current).Parent!;
        _depth--;
    }

    public void Characters(string text) => _current.AddNode((Node)_document.CreateTextNode(text));

    public void CData(string text)
    {
        Characters(text);
        _sections.Add(((INode)_current).LastChild!);
    }

    public void Comment(string text) => _current.AddNode((Node)_document.CreateComment(text));

    public void Instruction(string target, string data) =>
        _current.AddNode((Node)_document.CreateProcessingInstruction(target, data));

    public ParsedTree Finish(string? version)
    {
        TreeFlattener.Flatten(_document, _deepest, _options);
        return new ParsedTree(_document) { Version = version, CDataSections = _sections, Lines = _lines };
    }

    private static string? NullIfEmpty(string text) => text.Length == 0 ? null : text;
}
