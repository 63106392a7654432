using System.Text.RegularExpressions;
using AngleSharp.Css.Dom;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Matches a CSS selector with AngleSharp, which is told of namespaces and case through pseudo-classes.</summary>
/// <remarks>Its own <c>prefix|name</c> knows no caller's prefixes, and searches the document for each element.</remarks>
internal sealed partial class CssQuery
{
    private readonly string _text;
    private readonly NamespaceBindings _namespaces;
    private readonly CancellationToken _cancellationToken;
    private readonly ISelector _selector;

    public CssQuery(string text, NamespaceBindings namespaces, CancellationToken cancellationToken)
    {
        _text = text;
        _namespaces = namespaces;
        _cancellationToken = cancellationToken;
        var plain = text.Contains('|', StringComparison.Ordinal) ? PrefixedName().Replace(text, Rewrite) : text;
        var exact = Tag().Replace(
            plain, match => match.Groups["tag"].Success ? match + NameSelector.ForTag(match.Value) : match.Value);
        _selector = NameSelector.Parser.ParseSelector(exact) ?? throw Fault("it cannot be read.");
    }

    public IReadOnlyList<MarkupNode> Select(MarkupNode scope)
    {
        List<MarkupNode> found = [];
        var table = scope.Document.Table;
        var end = scope.Kind == MarkupNodeKinds.Attribute ? 0 : table[scope.Number].End;
        var scopeElement = scope.Dom as IElement ?? scope.Document.Dom.DocumentElement;
        for (var node = scope.Number + 1; node < end; node++)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            if (table[node].Kind == MarkupNodeKinds.Element && _selector.Match(table.Element(node), scopeElement))
                found.Add(new MarkupNode(scope.Document, node));
        }

        return found;
    }

    private string Rewrite(Match match)
    {
        if (match.Groups["name"] is not { Success: true, Value: var name })
            return match.Value;
        var prefix = match.Groups["prefix"].Value;
        var uri = prefix is "" or "*" ? "" : _namespaces.Find(prefix) ?? throw Fault($"the prefix \"{prefix}\" is not declared.");
        if (!match.Groups["attribute"].Success)
            return prefix == "*" ? name : name + NameSelector.ForNamespace(uri);

        // An attribute is found by the name that it is written with.
        return prefix is "" or "*" ? $"[{name}" : $"[{_namespaces.LookupPrefix(uri) ?? prefix}|{name}";
    }

    private QueryException Fault(string cause) => new("CSS selector", _text, cause);

    /// <summary>Strings and escapes match too, so that a bar in them is passed over.</summary>
    [GeneratedRegex(
        """
        "(\\.|[^"\\])*" | '(\\.|[^'\\])*' | \\.
        | (?<attribute>\[\s*)? (?<![\w|-]) (?<prefix>[\w-]*|\*) \| (?<name>(\\.|[\w-])+|\*)
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PrefixedName();

    /// <summary>Strings, escapes, attributes and arguments that are not selectors match too, so as to be passed over.</summary>
    [GeneratedRegex(
        """
        "(\\.|[^"\\])*" | '(\\.|[^'\\])*' | \\([0-9a-f]{1,6}\s?|.)[\w-]* | /\*.*?\*/
        | \[ ("(\\.|[^"\\])*" | '(\\.|[^'\\])*' | \\. | [^\[\]"'\\])* \]
        | :nth-[\w-]+\( [^()]*? (\sof(?=\s)|\))
        | :(?!(not|is|where|has|matches)\() [\w-]+\( [^()"']* \)
        | (?<=^|[\s>+~,(]) (?<tag>[\w-]+) (?![\w\\-])
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant)]
    private static partial Regex Tag();
}
