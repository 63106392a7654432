using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>The nodes of a document in order, so that a node is a number and its descendants are the numbers after it.</summary>
/// <remarks>The DOM searches for a sibling. Here each step is one look-up, and nothing recurses.</remarks>
internal sealed class NodeTable
{
    public const int None = -1;
    public const MarkupNodeKinds TextKinds = MarkupNodeKinds.Text | MarkupNodeKinds.CData;

    private readonly IReadOnlySet<INode>? _cdataSections;
    private readonly ChunkedList<Row> _rows = new();

    public NodeTable(ParsedTree tree)
    {
        _cdataSections = tree.CDataSections;
        var open = new Stack<Cursor>();
        var cursor = new Cursor(Add(tree.Dom, None, None), tree.Dom.ChildNodes);
        while (true)
        {
            if (cursor.Next < cursor.Children.Length)
            {
                var child = cursor.Children[cursor.Next++];
                if (child.NodeType == NodeType.DocumentType)
                    continue;
                cursor.Last = Add(child, cursor.Parent, cursor.Last);
                if (child.NodeType != NodeType.Element)
                    continue;
                open.Push(cursor);
                cursor = new Cursor(cursor.Last, ChildrenOf(child));
            }
            else
            {
                _rows[cursor.Parent].End = _rows.Count;
                if (!open.TryPop(out cursor))
                    break;
            }
        }
    }

    public ref readonly Row this[int node] => ref _rows[node];

    public IElement Element(int node) => (Element)_rows[node].Dom;

    public int FirstChild(int node) => _rows[node].End > node + 1 ? node + 1 : None;

    public int NextSibling(int node) => node > 0 && _rows[node].End < _rows[_rows[node].Parent].End ? _rows[node].End : None;

    public bool IsText(int node) => node != None && (_rows[node].Kind & TextKinds) != 0;

    /// <summary>A text or CDATA node, and those that directly follow it.</summary>
    public IEnumerable<int> AdjacentText(int node)
    {
        for (; IsText(node); node = NextSibling(node))
            yield return node;
    }

    public string JoinedText(int node) => IsText(NextSibling(node))
        ? string.Concat(AdjacentText(node).Select(each => _rows[each].Dom.NodeValue))
        : _rows[node].Dom.NodeValue;

    /// <summary>The text of all that is below an element or the document, or of its children alone.</summary>
    public string Text(int node, bool isOwn = false)
    {
        var end = _rows[node].End;
        if (end == node + 2 && (_rows[node + 1].Kind & TextKinds) != 0)
            return _rows[node + 1].Dom.NodeValue;
        var text = new StringBuilder();
        for (var below = node + 1; below < end; below = isOwn ? _rows[below].End : below + 1)
        {
            if ((_rows[below].Kind & TextKinds) != 0)
                text.Append(_rows[below].Dom.NodeValue);
        }

        return text.ToString();
    }

    /// <summary>The HTML parser puts a template's content aside; a query should still find it.</summary>
    private static INodeList ChildrenOf(INode element) =>
        !element.HasChildNodes && element is IHtmlTemplateElement template ? template.Content.ChildNodes : element.ChildNodes;

    private int Add(INode node, int parent, int previous)
    {
        _rows.Add(new Row(node, KindOf(node), parent, previous) { End = _rows.Count + 1 });
        return _rows.Count - 1;
    }

    private MarkupNodeKinds KindOf(INode node) => node.NodeType switch
    {
        NodeType.Element => MarkupNodeKinds.Element,
        NodeType.Text => _cdataSections?.Contains(node) == true ? MarkupNodeKinds.CData : MarkupNodeKinds.Text,
        NodeType.Comment => MarkupNodeKinds.Comment,
        NodeType.ProcessingInstruction => MarkupNodeKinds.Instruction,
        _ => MarkupNodeKinds.Document,
    };

    public record struct Row(INode Dom, MarkupNodeKinds Kind, int Parent, int PreviousSibling)
    {
        /// <summary>The number after the last descendant.</summary>
        public int End { get; set; }
    }

    private record struct Cursor(int Parent, INodeList Children, int Next = 0, int Last = None);
}
