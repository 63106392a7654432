using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A read-only view of one node of a <see cref="MarkupDocument"/>. Two views of the same node are equal.</summary>
public partial class MarkupNode
{
    internal MarkupNode(INode dom, MarkupDocument? document)
    {
        Dom = dom;
        Document = document ?? (MarkupDocument)this;
    }

    /// <summary>The document that the node belongs to.</summary>
    public MarkupDocument Document { get; }

    internal INode Dom { get; }
}
