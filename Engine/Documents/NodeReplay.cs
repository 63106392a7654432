using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Sends parsed nodes to a handler as events.</summary>
internal static class NodeReplay
{
    public static string Markup(IEnumerable<MarkupNode> nodes, MarkupDocument document)
    {
        using var markup = new StringWriter();
        IMarkupHandler writer = document.IsXml ? new XmlEventWriter(markup) : HtmlWriterFor(nodes.FirstOrDefault(), markup);
        Send(nodes, document.Format, writer);
        return markup.ToString();
    }

    public static void Send(IEnumerable<MarkupNode> nodes, MarkupFormat format, IMarkupHandler handler)
    {
        handler.StartDocument(format);
        foreach (var node in nodes)
        {
            if (node is MarkupDocument { Dom.Doctype: { } doctype } && !handler.IsDone)
                handler.Doctype(doctype.Name);
            if (node.Kind != MarkupNodeKinds.Attribute)
            {
                foreach (var root in node.JoinsAdjacentText ? node.Document.Table.AdjacentText(node.Number) : [node.Number])
                    SendTree(node.Document.Table, root, handler);
            }
            else if (!handler.IsDone)
            {
                handler.Characters(node.Text);
            }
        }

        if (!handler.IsDone)
            handler.EndDocument();
    }

    /// <summary>The inner markup of a script or a sheet is its text, unescaped.</summary>
    private static HtmlEventWriter HtmlWriterFor(MarkupNode? first, TextWriter output) =>
        first is { Kind: MarkupNodeKinds.Text, Parent: { } parent } && parent.Namespace == NamespaceNames.HtmlUri
            ? new HtmlEventWriter(output, parent.Tag)
            : new HtmlEventWriter(output);

    public static void SendTree(NodeTable table, int root, IMarkupHandler handler)
    {
        var open = new Stack<int>();
        for (var node = root; node < table[root].End && !handler.IsDone; node++)
        {
            SendNode(table[node], handler);
            if (table[node].Kind == MarkupNodeKinds.Element)
                open.Push(node);
            while (!handler.IsDone && open.TryPeek(out var element) && table[element].End == node + 1)
                handler.EndElement(MarkupNode.NameOf(table[open.Pop()].Dom));
        }
    }

    private static void SendNode(in NodeTable.Row row, IMarkupHandler handler)
    {
        switch (row.Kind)
        {
            case MarkupNodeKinds.Element:
                var attributes = ((IElement)row.Dom).Attributes
                    .Select(attribute => new MarkupAttribute(MarkupNode.NameOf(attribute), attribute.Value));
                handler.StartElement(MarkupNode.NameOf(row.Dom), [.. attributes]);
                break;
            case MarkupNodeKinds.Text:
                handler.Characters(row.Dom.NodeValue);
                break;
            case MarkupNodeKinds.CData:
                handler.CData(row.Dom.NodeValue);
                break;
            case MarkupNodeKinds.Comment:
                handler.Comment(row.Dom.NodeValue);
                break;
            case MarkupNodeKinds.Instruction:
                handler.Instruction(row.Dom.NodeName, row.Dom.NodeValue);
                break;
        }
    }
}
