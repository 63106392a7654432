using System.Text;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Reads the parser's tree without recursion, and without the name juggling of its own look-ups.</summary>
internal static class DomWalk
{
    public static bool IsText(INode node) => node.NodeType is NodeType.Text or NodeType.CharacterData;

    public static string? Attribute(IElement? element, string name)
    {
        if (element is null)
            return null;

        var attributes = element.Attributes;
        for (int index = 0, count = attributes.Length; index < count; index++)
        {
            if (attributes[index] is { } attribute && attribute.Name == name)
                return attribute.Value;
        }
        return null;
    }

    public static Dictionary<string, string> Attributes(IElement? element)
    {
        var attributes = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var attribute in element?.Attributes ?? Enumerable.Empty<IAttr>())
            attributes.TryAdd(attribute.Name, attribute.Value);
        return attributes;
    }

    /// <summary>The text of a node and of all in it, or the value of an attribute. A comment has none.</summary>
    public static string Text(INode node)
    {
        if (IsText(node) || node.NodeType == NodeType.Attribute)
            return node.NodeValue;
        if (node.ChildNodes is [var only] && IsText(only))
            return only.NodeValue;

        var text = new StringBuilder();
        Visit(node, text, static (descendant, text) =>
        {
            if (IsText(descendant))
                text.Append(descendant.NodeValue);
            return true;
        });
        return text.ToString();
    }

    /// <summary>Visits the descendants in document order. The visitor says whether to go into each.</summary>
    public static void Visit<TState>(INode root, TState state, Func<INode, TState, bool> visitor)
    {
        var enclosing = new Stack<(INodeList Nodes, int Next)>();
        var (nodes, next) = (root.ChildNodes, 0);
        while (next < nodes.Length || enclosing.Count > 0)
        {
            if (next == nodes.Length)
            {
                (nodes, next) = enclosing.Pop();
                continue;
            }

            var node = nodes[next++];
            if (visitor(node, state) && node.HasChildNodes)
            {
                enclosing.Push((nodes, next));
                (nodes, next) = (node.ChildNodes, 0);
            }
        }
    }
}
