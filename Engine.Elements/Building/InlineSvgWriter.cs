using System.Text;
using System.Xml;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Writes an inline drawing as an SVG file that stands alone.</summary>
internal sealed class InlineSvgWriter
{
    public const string Namespace = "http://www.w3.org/2000/svg";

    private const string LinkNamespace = "http://www.w3.org/1999/xlink";

    private static readonly XmlWriterSettings Settings = new() { Encoding = new UTF8Encoding(false), OmitXmlDeclaration = true };

    private readonly XmlWriter _writer;
    private readonly HashSet<string> _writtenIds = [];
    private readonly Queue<string> _wantedIds = [];

    private InlineSvgWriter(XmlWriter writer) => _writer = writer;

    /// <summary>
    /// The file, with the text's colour for <c>currentColor</c> and with what it uses from elsewhere in the document.
    /// </summary>
    public static byte[] Write(HtmlElement drawing, GenerationBudget budget)
    {
        using var file = new MemoryStream();
        long ownLength;
        using (var writer = XmlWriter.Create(file, Settings))
        {
            var markup = new InlineSvgWriter(writer);
            markup.WriteStart(drawing.DomElement!);
            if (!drawing.HasAttribute("color"))
                writer.WriteAttributeString("color", "#" + drawing.Style.Text.Color.ToString()[3..]);
            markup.WriteChildren(drawing.Dom);
            writer.Flush();
            ownLength = file.Length;
            markup.WriteBorrowed(drawing.Document);
            writer.WriteEndElement();
        }
        budget.Spend(file.Length - ownLength);
        return file.ToArray();
    }

    /// <summary>The words that the drawing would show.</summary>
    public static string VisibleText(HtmlElement drawing) =>
        string.Join(' ', drawing.DomElement!.GetElementsByTagNameNS(Namespace, "text").Select(DomWalk.Text));

    private static bool IsPlain(IAttr attribute) =>
        XmlSyntax.IsLocalName(attribute.Name) && attribute.Name != "xmlns" && string.IsNullOrEmpty(attribute.NamespaceUri);

    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));

    private void WriteBorrowed(DocumentContext document)
    {
        while (_wantedIds.TryDequeue(out var id))
        {
            if (_writtenIds.Contains(id) || document.FindById(id) is not { NamespaceUri: Namespace } borrowed)
                continue;
            _writer.WriteStartElement("defs", Namespace);
            WriteElement(borrowed);
            _writer.WriteEndElement();
        }
    }

    private void WriteElement(IElement element)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(WriteElement, element);
        }
        else if (XmlSyntax.IsLocalName(element.LocalName))
        {
            WriteStart(element);
            WriteChildren(element);
            _writer.WriteEndElement();
        }
    }

    private void WriteChildren(INode parent)
    {
        foreach (var child in parent.ChildNodes)
        {
            if (child is IElement element)
                WriteElement(element);
            else if (DomWalk.IsText(child))
                _writer.WriteString(Legal(child.NodeValue));
        }
    }

    private void WriteStart(IElement element)
    {
        _writer.WriteStartElement(element.LocalName, Namespace);
        string? link = null;
        foreach (var attribute in element.Attributes)
        {
            if (attribute.LocalName is "href" or "xlink:href")
                link ??= attribute.Value;
            else if (IsPlain(attribute))
                _writer.WriteAttributeString(attribute.Name, Legal(attribute.Value));
        }

        if (link is not null)
            _writer.WriteAttributeString("xlink", "href", LinkNamespace, Legal(link));
        if (link is ['#', .. var wanted])
            _wantedIds.Enqueue(wanted);
        if (DomWalk.Attribute(element, "id") is { } id)
            _writtenIds.Add(id);
    }
}
