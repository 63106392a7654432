namespace Galley.Engine;

/// <summary>Narrows any sequence of nodes, lazily. Add LINQ for the first one or for a predicate of your own.</summary>
public static class MarkupFilters
{
    /// <summary>The nodes with a name. In HTML its case does not count.</summary>
    /// <param name="nodes">The nodes to choose from.</param>
    /// <param name="tag">The local name, or the name as written with its prefix.</param>
    /// <param name="namespaceUri">The namespace that they must be in; when null, any.</param>
    public static IEnumerable<MarkupNode> WithTag(this IEnumerable<MarkupNode> nodes, string tag, string? namespaceUri = null)
    {
        ArgumentNullException.ThrowIfNull(tag);
        var hasPrefix = tag.Contains(':', StringComparison.Ordinal);
        return nodes.Where(node => (hasPrefix ? node.Name.ToString() : node.Tag).Equals(tag, node.Document.NameComparison)
            && (namespaceUri is null || node.Namespace == namespaceUri));
    }

    /// <summary>The elements that have a class among theirs.</summary>
    public static IEnumerable<MarkupNode> WithClass(this IEnumerable<MarkupNode> nodes, string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return nodes.Where(node => node["class"]?.Split(Spacing.WhiteSpace).Contains(name) == true);
    }

    /// <summary>The elements with an <c>id</c> or <c>xml:id</c>.</summary>
    public static IEnumerable<MarkupNode> WithId(this IEnumerable<MarkupNode> nodes, string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return nodes.Where(node => node["id"] == id || node["xml:id"] == id);
    }

    /// <summary>The elements that have an attribute; if a value is given, those whose attribute matches it.</summary>
    public static IEnumerable<MarkupNode> WithAttribute(
        this IEnumerable<MarkupNode> nodes, string name, string? value = null, TextMatch match = TextMatch.Equal)
    {
        ArgumentNullException.ThrowIfNull(name);
        return nodes.Where(node => node[name] is { } found && (value is null || Matches(found, value, match)));
    }

    /// <summary>The nodes whose text, with its white space collapsed, matches.</summary>
    public static IEnumerable<MarkupNode> WithText(
        this IEnumerable<MarkupNode> nodes, string text, TextMatch match = TextMatch.Equal)
    {
        ArgumentNullException.ThrowIfNull(text);
        return nodes.Where(node => Matches(node.GetText(TextSpacing.Collapsed), text, match));
    }

    private static bool Matches(string found, string sought, TextMatch match) => match switch
    {
        TextMatch.Equal => found == sought,
        TextMatch.Contains => found.Contains(sought, StringComparison.Ordinal),
        TextMatch.StartsWith => found.StartsWith(sought, StringComparison.Ordinal),
        TextMatch.EndsWith => found.EndsWith(sought, StringComparison.Ordinal),
        _ => throw new ArgumentOutOfRangeException(nameof(match)),
    };
}

/// <summary>How a value is compared with the one sought. Case always counts.</summary>
public enum TextMatch
{
    /// <summary>It is the same.</summary>
    Equal,

    /// <summary>It contains it.</summary>
    Contains,

    /// <summary>It starts with it.</summary>
    StartsWith,

    /// <summary>It ends with it.</summary>
    EndsWith,
}
