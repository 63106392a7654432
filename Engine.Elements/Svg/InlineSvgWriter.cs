using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Writes an inline drawing as an SVG file that stands alone: styled, and with what it uses from its page.</summary>
internal sealed partial class InlineSvgWriter(XmlWriter writer, StringBuilder file, GenerationBudget budget)
{
    private static readonly XmlWriterSettings Settings = new() { OmitXmlDeclaration = true };

    /// <summary>Those of the root that its box has taken.</summary>
    private static readonly string[] BoxAttributes = ["opacity", "overflow", "x", "y"];

    private readonly HashSet<string> _writtenIds = [];
    private readonly Queue<string> _wantedIds = [];

    /// <summary>What a <c>use</c> shows inherits from it, so there is a copy for each style that it is used in.</summary>
    private readonly Dictionary<(DomElement Target, ComputedStyle Style), string> _copyIds = [];
    private readonly Queue<(HtmlElement Copy, string Id)> _wantedCopies = [];
    private bool _isInCopy;

    public static string Write(SvgElement drawing, GenerationBudget budget) => Write(budget, markup => markup.WriteRoot(drawing));

    /// <summary>A file that fills any box, through the mask, clipping path or filter that an attribute names.</summary>
    public static string WriteEffect(SvgElement drawing, string attribute, string id) =>
        Write(new(drawing.Options.Limits), markup => markup.WriteMaskedRoot(drawing, attribute, id));

    private static string Write(GenerationBudget budget, Action<InlineSvgWriter> write)
    {
        var file = new StringBuilder();
        using (var writer = XmlWriter.Create(file, Settings))
            write(new(writer, file, budget));
        return file.ToString();
    }

    private static bool IsPlain(string name) => XmlSyntax.IsLocalName(name) && name != "xmlns";

    private static string Legal(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        ? string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)))
        : text;

    private static string? LinkOf(HtmlElement element) => (element.GetAttribute("href") ?? element.GetAttribute("xlink:href")
        ?? element.DomElement!.GetAttribute(NamespaceNames.XLinkUri, "href"))?.Trim();

    private static OrderedDictionary<string, string> AttributesOf(HtmlElement element)
    {
        OrderedDictionary<string, string> attributes = [];
        foreach (var (name, value) in element.Attributes)
        {
            var isSpent = name is "href" || (name is "style" or "class" && element.Document.ReadsStyles);
            if (IsPlain(name) && !isSpent && !SvgPartElement.IsCascaded(name, value))
                attributes[name] = value;
        }
        return attributes;
    }

    [GeneratedRegex("""url\(\s*["']?#([^"')]+)""")]
    private static partial Regex Reference();

    private void WriteRoot(SvgElement root)
    {
        var attributes = AttributesOf(root);
        foreach (var name in BoxAttributes)
            attributes.Remove(name);
        SvgStyleWriter.AddToRoot(attributes, root);
        if (root.Overflows)
            attributes[IMeasuredDrawing.OverflowAttribute] = attributes["overflow"] = "visible";
        if (root.Style.Box.Background.IsVisible)
            attributes.TryAdd("style", "isolation:auto");
        WriteStart(root, attributes);
        WriteChildren(root);
        FinishRoot(root);
    }

    private void WriteMaskedRoot(SvgElement root, string attribute, string id)
    {
        OrderedDictionary<string, string> attributes = [];
        SvgStyleWriter.AddToRoot(attributes, root);
        attributes["width"] = attributes["height"] = "100%";
        WriteStart(root, attributes);
        writer.WriteStartElement("rect", NamespaceNames.SvgUri);
        writer.WriteAttributeString("style", "fill:black;fill-opacity:1;stroke:none");
        writer.WriteAttributeString("width", "100%");
        writer.WriteAttributeString("height", "100%");
        writer.WriteAttributeString(attribute, $"url(#{Legal(id)})");
        writer.WriteEndElement();
        _wantedIds.Enqueue(id);
        if (attribute == "clip-path")
            WriteInViewportOf(root);
        FinishRoot(root);
    }

    /// <summary>Percentages in a clipping path are of the drawing that holds it, and not of the box that it clips.</summary>
    private void WriteInViewportOf(SvgElement root)
    {
        var box = root.Style.Box;
        writer.WriteStartElement("svg", NamespaceNames.SvgUri);
        writer.WriteAttributeString("width", box.Width.IsAuto ? "300" : Side(box.Width));
        writer.WriteAttributeString("height", box.Height.IsAuto ? "150" : Side(box.Height));
        if (root.GetAttribute("viewBox") is { } viewBox)
            writer.WriteAttributeString("viewBox", Legal(viewBox));
        WriteNextWanted(root);
        writer.WriteEndElement();

        static string Side(Length length) => length.IsFixed ? CssValues.Number(length.Pixels) : "100%";
    }

    /// <summary>Adds the copies, and what is wanted from elsewhere in the page.</summary>
    private void FinishRoot(SvgElement root)
    {
        writer.WriteStartElement("defs", NamespaceNames.SvgUri);
        while (_wantedCopies.Count + _wantedIds.Count > 0)
        {
            writer.Flush();
            var start = file.Length;
            WriteNextWanted(root);
            writer.Flush();
            budget.Spend(file.Length - start);
        }
        writer.WriteEndElement();
        writer.WriteEndElement();
    }

    private void WriteNextWanted(SvgElement root)
    {
        _isInCopy = _wantedCopies.TryDequeue(out var wanted);
        if (_isInCopy)
            WriteElement(wanted.Copy, wanted.Id);
        else if (_wantedIds.Dequeue() is var id && !_writtenIds.Contains(id) && Borrow(root, id) is { } resource)
            WriteElement(resource, id);
    }

    private static SvgPartElement? Borrow(HtmlElement user, string id) =>
        user.Document.FindById(id) is { NamespaceUri: SvgPartElement.Namespace } target
            ? user.Document.Create(target, user) as SvgPartElement
            : null;

    private void WriteElement(HtmlElement element, string? id)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(call => WriteElement(call.element, call.id), (element, id));
            return;
        }

        element.Document.CancellationToken.ThrowIfCancellationRequested();
        var attributes = AttributesOf(element);
        attributes.Remove("id");
        if (id is not null)
            attributes["id"] = id;
        SvgStyleWriter.AddToPart(attributes, element);
        WriteStart(element, attributes);
        if (element is ForeignObjectElement)
            WriteForeignContent(element);
        else
            WriteChildren(element);
        writer.WriteEndElement();
    }

    private void WriteChildren(HtmlElement parent)
    {
        foreach (var child in parent.EnumerateChildren())
        {
            if (child.DomElement is null)
                writer.WriteString(Legal(TextCasing.Transform(child.Text, parent.Style, "").ToString()));
            else if (child is StyleElement && !child.Document.ReadsStyles)
                writer.WriteElementString("style", NamespaceNames.SvgUri, Legal(child.Text));
            else if (child is SvgPartElement { Name: not "symbol" } && IsPlain(child.Name))
                WriteElement(child, _isInCopy ? null : child.GetAttribute("id"));
        }
    }

    private void WriteStart(HtmlElement element, OrderedDictionary<string, string> attributes)
    {
        writer.WriteStartElement(element.Name, NamespaceNames.SvgUri);
        foreach (var (name, value) in attributes)
        {
            writer.WriteAttributeString(name, Legal(value));
            foreach (var reference in value.Contains('#') ? Reference().Matches(value) : Enumerable.Empty<Match>())
                _wantedIds.Enqueue(reference.Groups[1].Value);
        }

        if (attributes.TryGetValue("id", out var id))
            _writtenIds.Add(id);
        if (element.DomElement!.GetAttribute("xml:space") is { } space)
            writer.WriteAttributeString("xml", "space", null, space == "preserve" ? "preserve" : "default");
        if (Follow(element, LinkOf(element)) is { } link)
            writer.WriteAttributeString("xlink", "href", NamespaceNames.XLinkUri, Legal(link));
    }

    /// <summary>Asks for what a link leads to, and gives the link that leads there in the file.</summary>
    private string? Follow(HtmlElement element, string? link)
    {
        if (link is not ['#', .. var id] || element.Name == "a")
            return link;
        if (element.Name != "use")
        {
            _wantedIds.Enqueue(id);
            return link;
        }

        if (Borrow(element, id) is not { } copy || IsInside(element, copy))
        {
            element.Document.ReportOnce(
                DiagnosticKind.Image, $"The SVG element {Urls.Describe(link)} is missing or uses itself, and is left out.");
            return null;
        }
        if (!_copyIds.TryGetValue((copy.DomElement!, element.Style), out var copyId))
        {
            _copyIds[(copy.DomElement!, element.Style)] = copyId = $"galley-use-{_copyIds.Count}";
            _wantedCopies.Enqueue((copy, copyId));
        }
        return "#" + copyId;
    }

    private static bool IsInside(HtmlElement? element, HtmlElement other)
    {
        while (element is not null && element.Dom != other.Dom)
            element = element.Parent;
        return element is not null;
    }

    /// <summary>The HTML is written with its styles in it, and so must inherit nothing from the drawing.</summary>
    private void WriteForeignContent(HtmlElement element)
    {
        var cancellation = element.Document.CancellationToken;
        var html = budget.Spend(AttributedStringWriter.Write(element.ToAttributedString(), isDocument: false, cancellation));
        var page = MarkupDocument.ParseHtml(
            $"<div style='all:initial;display:block'>{html}</div>", new() { Limits = element.Options.Limits }, cancellation);
        WriteHtml(page.Nodes.Body!.FirstElementChild!);
    }

    private void WriteHtml(DomNode node)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(WriteHtml, node);
        }
        else if (node is DomElement element && IsPlain(element.LocalName))
        {
            writer.WriteStartElement(element.LocalName, NamespaceNames.HtmlUri);
            foreach (var attribute in element.Attributes.Where(attribute => IsPlain(attribute.Name)))
                writer.WriteAttributeString(attribute.Name, Legal(attribute.Value));
            foreach (var child in element.ChildNodes)
                WriteHtml(child);
            writer.WriteEndElement();
        }
        else if (node is DomText)
        {
            writer.WriteString(Legal(node.Text.ToString()));
        }
    }
}
