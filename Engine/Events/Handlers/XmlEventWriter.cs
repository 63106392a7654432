using System.Buffers;

namespace Galley.Engine;

/// <summary>Writes events from any source as well-formed XML, mending the names and characters that XML forbids.</summary>
public sealed class XmlEventWriter : IMarkupHandler
{
    private static readonly SearchValues<char> InText = SearchValues.Create("&<>\r");
    private static readonly SearchValues<char> InValue = SearchValues.Create("&<>\"\t\n\r");

    private readonly TextWriter _output;
    private readonly XmlStartTag _tag = new();
    private readonly Stack<string> _open = new();
    private bool _isInStartTag;

    /// <summary>Makes a writer. The output is flushed at the end of the document, and left open.</summary>
    public XmlEventWriter(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        _output = output;
    }

    /// <summary>The element written around all but XML, since it may have no single root. Null writes a fragment.</summary>
    public string? Root { get; init; } = "document";

    /// <inheritdoc/>
    public void StartDocument(MarkupFormat format)
    {
        if (Root is not null && format is not (MarkupFormat.Xml or MarkupFormat.Xhtml))
            StartElement(new MarkupName(Root), []);
    }

    /// <inheritdoc/>
    public void EndDocument()
    {
        while (_open.Count > 0)
            EndElement(default);
        _output.Flush();
    }

    /// <inheritdoc/>
    public void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes)
    {
        _open.Push(_tag.Enter(name, attributes));
        Write("<");
        _output.Write(_open.Peek());
        foreach (var (key, value) in _tag.Attributes)
        {
            _output.Write($" {key}=\"");
            WriteEscaped(value, InValue);
            _output.Write('"');
        }

        _isInStartTag = true;
    }

    /// <inheritdoc/>
    public void EndElement(MarkupName name)
    {
        if (!_open.TryPop(out var written))
            throw new InvalidOperationException($"</{name}> has no start tag.");
        _output.Write(_isInStartTag ? " />" : $"</{written}>");
        _isInStartTag = false;
        _tag.Leave();
    }

    /// <inheritdoc/>
    public void Characters(string text)
    {
        Write("");
        WriteEscaped(text, InText);
    }

    /// <inheritdoc/>
    public void CData(string text) =>
        Write($"<![CDATA[{XmlSyntax.Characters(text).Replace("]]>", "]]]]><![CDATA[>", StringComparison.Ordinal)}]]>");

    /// <inheritdoc/>
    public void Comment(string text) => Write($"<!--{XmlSyntax.CommentText(XmlSyntax.Characters(text))}-->");

    /// <inheritdoc/>
    public void Instruction(string target, string data)
    {
        ArgumentNullException.ThrowIfNull(target);
        var name = target.Equals("xml", StringComparison.OrdinalIgnoreCase) ? "_xml" : XmlSyntax.LocalName(target);
        Write($"<?{name} {XmlSyntax.Characters(data).Replace("?>", "? >", StringComparison.Ordinal)}?>");
    }

    /// <summary>A start tag is left open until it is known whether the element is empty.</summary>
    private void Write(string markup)
    {
        if (_isInStartTag)
            _output.Write('>');
        _isInStartTag = false;
        _output.Write(markup);
    }

    private void WriteEscaped(string text, SearchValues<char> special) =>
        Escaping.Write(_output, XmlSyntax.Characters(text), special);
}
