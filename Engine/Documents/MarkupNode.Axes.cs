namespace Galley.Engine;

public partial class MarkupNode
{
    /// <summary>The element or document that holds the node; null for the document.</summary>
    public MarkupNode? Parent => At(_attribute is null ? Document.Table[Number].Parent : Number);

    /// <summary>The next element with the same parent, if any.</summary>
    public MarkupNode? NextSibling => FollowingSiblings().FirstOrDefault();

    /// <summary>The previous element with the same parent, if any.</summary>
    public MarkupNode? PreviousSibling => PrecedingSiblings().FirstOrDefault();

    /// <summary>The children, in order: elements, unless other kinds are chosen.</summary>
    public IEnumerable<MarkupNode> Children(MarkupNodeKinds kinds = MarkupNodeKinds.Element) =>
        Walk(Document.Table.FirstChild(Number), Document.Table.NextSibling, kinds);

    /// <summary>All that is below the node, in document order: elements, unless other kinds are chosen.</summary>
    public IEnumerable<MarkupNode> Descendants(MarkupNodeKinds kinds = MarkupNodeKinds.Element)
    {
        var end = Document.Table[Number].End;
        return Walk(Document.Table.FirstChild(Number), node => node + 1 < end ? node + 1 : NodeTable.None, kinds);
    }

    /// <summary>The elements around the node, the nearest first.</summary>
    public IEnumerable<MarkupNode> Ancestors()
    {
        for (var node = Parent; node is { Kind: MarkupNodeKinds.Element }; node = node.Parent)
            yield return node;
    }

    /// <summary>The parent's other children, in order.</summary>
    public IEnumerable<MarkupNode> Siblings(MarkupNodeKinds kinds = MarkupNodeKinds.Element) =>
        PrecedingSiblings(kinds).Reverse().Concat(FollowingSiblings(kinds));

    /// <summary>The siblings after the node, the nearest first.</summary>
    public IEnumerable<MarkupNode> FollowingSiblings(MarkupNodeKinds kinds = MarkupNodeKinds.Element) =>
        Walk(Document.Table.NextSibling(Number), Document.Table.NextSibling, kinds);

    /// <summary>The siblings before the node, the nearest first.</summary>
    public IEnumerable<MarkupNode> PrecedingSiblings(MarkupNodeKinds kinds = MarkupNodeKinds.Element) =>
        Walk(Document.Table[Number].PreviousSibling, node => Document.Table[node].PreviousSibling, kinds);

    internal MarkupNode? At(int number) => number switch
    {
        NodeTable.None => null,
        0 => Document,
        _ => new MarkupNode(Document, number),
    };

    /// <summary>An attribute has its element's number, but neither its children nor its siblings.</summary>
    private IEnumerable<MarkupNode> Walk(int first, Func<int, int> next, MarkupNodeKinds kinds)
    {
        for (var node = _attribute is null ? first : NodeTable.None; node != NodeTable.None; node = next(node))
        {
            if ((Document.Table[node].Kind & kinds) != 0)
                yield return new MarkupNode(Document, node);
        }
    }
}
