using System.Buffers;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;

namespace Galley.Engine;

/// <summary>Writes events as HTML. Text and values stay text whatever they hold, but no element is filtered out.</summary>
/// <remarks>Raw HTML in Markdown is written as it stands.</remarks>
public sealed partial class HtmlEventWriter : IMarkupHandler
{
    private static readonly SearchValues<char> Special = SearchValues.Create("&<>\"");

    private readonly TextWriter _output;
    private string? _rawTextTag;
    private int _foreignDepth;
    private bool _skipsNewline;

    /// <summary>Makes a writer. The output is flushed at the end of the document, and left open.</summary>
    public HtmlEventWriter(TextWriter output) : this(output, null)
    {
    }

    /// <summary>Makes a writer for the content of an element.</summary>
    internal HtmlEventWriter(TextWriter output, string? parentTag)
    {
        ArgumentNullException.ThrowIfNull(output);
        _output = output;
        _rawTextTag = HoldsRawText(parentTag) ? parentTag : null;
    }

    /// <inheritdoc/>
    public void EndDocument() => _output.Flush();

    /// <inheritdoc/>
    public void Doctype(string name) => WriteRaw($"<!DOCTYPE {Safe(name)}>");

    /// <inheritdoc/>
    public void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes)
    {
        var tag = TagOf(name);
        WriteRaw("<");
        _output.Write(tag);
        foreach (var attribute in attributes)
        {
            _output.Write(' ');
            _output.Write(Safe(attribute.Name.ToString()));
            _output.Write("=\"");
            Escaping.Write(_output, attribute.Value, Special);
            _output.Write('"');
        }

        _output.Write(HtmlSyntax.IsVoid(tag) ? " />" : ">");
        _skipsNewline = HtmlSyntax.SkipsFirstNewline(tag);
        if (_foreignDepth > 0 || tag is "svg" or "math")
            _foreignDepth++;
        else if (HoldsRawText(tag))
            _rawTextTag = tag;
    }

    /// <inheritdoc/>
    public void EndElement(MarkupName name)
    {
        var tag = TagOf(name);
        _foreignDepth = Math.Max(0, _foreignDepth - 1);
        _rawTextTag = null;
        if (HtmlSyntax.IsVoid(tag))
            return;
        WriteRaw("</");
        _output.Write(tag);
        _output.Write('>');
    }

    /// <inheritdoc/>
    public void Characters(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        WriteRaw(_skipsNewline && text.StartsWith('\n') ? "\n" : "");

        // Entities mean nothing in a script or a sheet, but a backslash there keeps an end tag from being one.
        if (_rawTextTag is null)
            Escaping.Write(_output, text, Special);
        else
            _output.Write(text.Replace("</" + _rawTextTag, @"<\/" + _rawTextTag, StringComparison.OrdinalIgnoreCase));
    }

    /// <inheritdoc/>
    public void Comment(string text) => WriteRaw($"<!--{CommentEnd().Replace(text, "&gt;")}-->");

    /// <inheritdoc/>
    public void Instruction(string target, string data) => Comment($"?{target} {data}?");

    internal void WriteRaw(string html)
    {
        _skipsNewline = false;
        _output.Write(html);
    }

    private static bool HoldsRawText(string? tag) => HtmlSyntax.ContentMode(tag) is HtmlParseMode.Rawtext or HtmlParseMode.Script;

    private static string TagOf(MarkupName name) => Safe(name.ToString());

    private static string Safe(string name) => NotInName().Replace(name, "_");

    [GeneratedRegex("""[\s"'<>/=]""")]
    private static partial Regex NotInName();

    [GeneratedRegex(@"(?<=\A-?|--!?)>")]
    private static partial Regex CommentEnd();
}
