using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Makes siblings of the elements past <see cref="Limits.FlattenedDepth"/>, with all text kept in order.</summary>
internal static class TreeFlattener
{
    public static void Flatten(IDocument document, int deepest, MarkupOptions options)
    {
        if (deepest <= Limits.FlattenedDepth)
            return;
        options.Report(DiagnosticKind.Clamped, $"Elements nested more than {Limits.FlattenedDepth} deep were made siblings.");
        var pending = new Stack<(Node Parent, int Depth)>([((Node)document, 0)]);
        while (pending.TryPop(out var next))
        {
            if (next.Depth == Limits.FlattenedDepth - 1)
            {
                LiftDescendants(next.Parent);
                continue;
            }

            foreach (var child in ((INode)next.Parent).ChildNodes)
            {
                if (child is Element element)
                    pending.Push((element, next.Depth + 1));
            }
        }
    }

    /// <summary>Each element keeps the text before its first child element; all else follows it.</summary>
    private static void LiftDescendants(Node parent)
    {
        var pending = new Stack<Node>();
        Detach(parent, pending);
        while (pending.TryPop(out var node))
        {
            parent.AddNode(node);
            Detach(node, pending);
        }
    }

    private static void Detach(Node parent, Stack<Node> pending)
    {
        var children = ((INode)parent).ChildNodes;
        var kept = children.TakeWhile(child => child is not IElement).Count();
        for (var index = children.Length - 1; index >= kept; index--)
        {
            pending.Push((Node)children[index]);
            parent.RemoveNode(index, pending.Peek());
        }
    }
}
