using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Galley.Engine;

/// <summary>Writes tags that nest under one root, with quoted attributes and declared prefixes.</summary>
internal sealed partial class XmlTagRepairer(StringBuilder output, XmlTextRepairer text, XmlRepairLog log, Limits limits)
{
    private readonly OpenElements _open = new(limits);
    private readonly XmlNamespaceManager _prefixes = new(new NameTable());
    private (string Name, int Position)? _rootEnd;

    public bool HasRoot => _open.Count > 0;

    public bool IsInRoot => HasRoot && _rootEnd is null;

    /// <summary>Makes room for content, and says whether there is any. What follows the root is taken into it.</summary>
    public bool EnterRoot()
    {
        if (_rootEnd is var (name, _))
            log.Report($"What follows </{name}> was moved into it.");
        _rootEnd = null;
        return HasRoot;
    }

    public void Start(string name, string attributes)
    {
        EnterRoot();
        name = Name(name);
        _prefixes.PushScope();
        _open.Push(new MarkupName(name));
        output.Append('<').Append(name);
        foreach (var used in WriteAttributes(attributes).Append(name))
            DeclarePrefixOf(used);
        output.Append('>');
        if (attributes.EndsWith('/'))
            EndCurrent();
    }

    public void End(string name)
    {
        name = XmlSyntax.QualifiedName(name);
        if (IsInRoot && _open.Contains(name))
        {
            while (_open.Current.LocalName != name)
                EndUnclosed();
            EndCurrent();
        }
        else if (IsInRoot && _open.Count > 1 && !IsStrayHtml(name))
        {
            log.Report($"</{name}> was taken for </{_open.Current}>.");
            EndCurrent();
        }
        else
        {
            log.Report($"</{name}> closes nothing and was dropped.");
        }
    }

    public void EndAll()
    {
        while (IsInRoot)
            EndUnclosed();
        if (_rootEnd is var (name, position))
            output.Insert(position, $"</{name}>");
    }

    /// <summary>Leftovers of HTML pasted into a feed, which would otherwise end the element that holds it.</summary>
    private static bool IsStrayHtml(string name) => name == "p" || HtmlSyntax.IsVoid(name);

    private void EndUnclosed()
    {
        log.Report($"<{_open.Current}> was never closed.");
        EndCurrent();
    }

    /// <summary>The root's end tag is held back until it is known that nothing follows.</summary>
    private void EndCurrent()
    {
        if (_open.Count == 1)
        {
            _rootEnd = (_open.Current.LocalName, output.Length);
            return;
        }

        output.Append("</").Append(_open.Pop().LocalName).Append('>');
        _prefixes.PopScope();
    }

    private HashSet<string> WriteAttributes(string attributes)
    {
        HashSet<string> names = [];
        foreach (Match attribute in Attribute().Matches(attributes.EndsWith('/') ? attributes[..^1] : attributes))
        {
            var name = Name(attribute.Groups["name"].Value);
            var value = text.Escape(attribute.Groups["value"].Value).Replace("\"", "&quot;", StringComparison.Ordinal);
            output.Append(' ').Append('\n', attribute.Groups["space"].ValueSpan.Count('\n'));
            if (names.Contains(name) || !XmlSyntax.IsAllowed(name, value))
            {
                log.Report($"The repeated or forbidden attribute {name} was dropped.");
                continue;
            }

            if (!attribute.Groups["quote"].Success)
                log.Report($"The value of {name} was put in quotes.");
            if (name.Split(':') is ["xmlns", var prefix])
                _prefixes.AddNamespace(prefix, value);
            names.Add(name);
            output.Append(name).Append("=\"").Append(value).Append('"');
        }

        output.Append('\n', attributes.AsSpan(attributes.AsSpan().TrimEnd("/ \t\r\n").Length).Count('\n'));
        return names;
    }

    private void DeclarePrefixOf(string name)
    {
        if (name.Split(':') is not [var prefix, _] || _prefixes.LookupNamespace(prefix) is not null)
            return;
        log.Report($"The prefix {prefix} is not declared.");
        var uri = XmlSyntax.UndeclaredNamespace(prefix);
        _prefixes.AddNamespace(prefix, uri);
        output.Append(" xmlns:").Append(prefix).Append("=\"").Append(uri).Append('"');
    }

    private string Name(string written)
    {
        var name = XmlSyntax.QualifiedName(written);
        if (name != written)
            log.Report($"The name {written} was changed to {name}.");
        return name;
    }

    [GeneratedRegex(
        """
        \G (?<space>[\s=/"']*) (?<name>[^\s=/"']+)
        (\s*=\s* ((?<quote>")(?<value>[^"]*)"? | (?<quote>')(?<value>[^']*)'? | (?<value>\S*)))?
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Attribute();
}
