using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Writes a tree of elements one node a line.</summary>
internal static class ElementDump
{
    private const int IndentWidth = 3;

    public static string Of(HtmlElement root, DumpDetails details)
    {
        var dump = new StringBuilder();
        var pending = new Stack<(HtmlElement Element, bool IsEnd)>([(root, false)]);
        while (pending.TryPop(out var next))
        {
            var element = next.Element;
            dump.Append(dump.Length > 0 ? "\n" : "").Append(' ', (element.Depth - root.Depth) * IndentWidth);
            if (next.IsEnd)
            {
                dump.Append("</").Append(element.Name).Append('>');
                continue;
            }

            dump.Append(Heading(element));
            if (details.HasFlag(DumpDetails.Class))
                dump.Append(' ').Append(element.GetType().Name);
            if (details.HasFlag(DumpDetails.Style) && element.DomElement is not null)
                dump.Append(" { ").Append(element.Style).Append(" }");

            var children = ShownChildren(element);
            if (children.Count > 0)
                pending.Push((element, true));
            for (var index = children.Count - 1; index >= 0; index--)
                pending.Push((children[index], false));
        }
        return dump.ToString();
    }

    /// <summary>An element's start tag, or its text in quotes.</summary>
    public static string Heading(HtmlElement element)
    {
        if (element.DomElement is null)
            return Spacing.Quote(Spacing.Collapse(element.Text));

        var attributes = element.Attributes.OrderBy(attribute => attribute.Key, StringComparer.Ordinal)
            .Select(attribute => $" {attribute.Key}={Spacing.Quote(element.DescribeAttribute(attribute.Key, attribute.Value))}");
        return $"<{element.Name}{string.Concat(attributes)}{(ShownChildren(element).Count == 0 ? " />" : ">")}";
    }

    /// <summary>White space is shown only between two inline things, where it may be a space in the text.</summary>
    private static List<HtmlElement> ShownChildren(HtmlElement element)
    {
        var children = element.Children;
        return [.. children.Where((child, index) => !IsBlank(child) || (IsInline(index - 1) && IsInline(index + 1)))];

        bool IsInline(int index) => index < 0 || index == children.Count
            ? element.Style.Box.Display == Display.Inline
            : children[index].DomElement is null || children[index].Style.Box.IsInlineLevel;
    }

    private static bool IsBlank(HtmlElement element) => element.DomElement is null && TextScanner.IsBlank(element.Text);
}

/// <summary>What <see cref="HtmlElement.Describe"/> adds to each line.</summary>
[Flags]
public enum DumpDetails
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The name of the node's class.</summary>
    Class = 1,

    /// <summary>The element's resolved style.</summary>
    Style = 2,
}
