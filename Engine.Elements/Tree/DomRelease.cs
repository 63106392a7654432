using System.Runtime.CompilerServices;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Lets go of the parts of a DOM that have been built. A huge table has no room for both its DOM and its text.</summary>
internal static class DomRelease
{
    public const int FewestChildren = 30_000;

    private const int ChildrenBetweenChecks = 8_192;

    /// <summary>Leaves a node its first child, for <c>:empty</c>, and all of them if one can be found by its id.</summary>
    public static void Empty(INode node, int remaining)
    {
        var hasId = new StrongBox<bool>();
        DomWalk.Visit(
            node, hasId, static (inner, found) => !(found.Value |= DomWalk.Attribute(inner as IElement, "id") is not null));
        while (!hasId.Value && node.ChildNodes.Length > 1)
            node.RemoveChild(node.LastChild!);

        // Near a heap limit the collector keeps the freed memory for small objects, and then refuses the text's large arrays.
        if (remaining % ChildrenBetweenChecks == 0 && GC.GetGCMemoryInfo() is var heap
            && heap.TotalCommittedBytes > heap.TotalAvailableMemoryBytes * 0.7)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
