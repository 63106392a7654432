using System.Text;

namespace Galley.Engine;

/// <summary>Describes nodes for people: one a line, three spaces a level, attributes by name, white space collapsed.</summary>
internal static class NodeDump
{
    private const int Indent = 3;

    public static string Of(MarkupNode root)
    {
        var dump = new StringBuilder();
        var open = new Stack<MarkupNode>();
        var nodes = root.Descendants(MarkupNodeKinds.All);
        foreach (var node in root is MarkupDocument ? nodes : nodes.Prepend(root))
        {
            while (open.TryPeek(out var parent) && parent != node.Parent)
                Close(open, dump);
            dump.Append(' ', open.Count * Indent).Append(Line(node)).Append('\n');
            if (HasChildren(node))
                open.Push(node);
        }

        while (open.Count > 0)
            Close(open, dump);
        return dump.ToString().TrimEnd('\n');
    }

    public static string Line(MarkupNode node) => node.Kind switch
    {
        MarkupNodeKinds.Element => $"<{node.Name}{Attributes(node)}{(HasChildren(node) ? ">" : " />")}",
        MarkupNodeKinds.Attribute => $"{node.Name}={Spacing.Quote(node.Text)}",
        MarkupNodeKinds.Text => Spacing.Quote(Spacing.Collapse(node.Text)),
        MarkupNodeKinds.CData => $"<![CDATA[{Spacing.Collapse(node.Text)}]]>",
        MarkupNodeKinds.Comment => $"<!--{Spacing.Collapse(node.Text)}-->",
        MarkupNodeKinds.Instruction => $"<?{node.Tag} {Spacing.Collapse(node.Text)}?>",
        _ => "#document",
    };

    private static bool HasChildren(MarkupNode node) => node.Children(MarkupNodeKinds.All).Any();

    private static string Attributes(MarkupNode element) => string.Concat(element.Attributes
        .OrderBy(attribute => attribute.Name.ToString(), StringComparer.Ordinal).Select(attribute => " " + Line(attribute)));

    private static void Close(Stack<MarkupNode> open, StringBuilder dump)
    {
        var name = open.Pop().Name;
        dump.Append(' ', open.Count * Indent).Append("</").Append(name.ToString()).Append(">\n");
    }
}
