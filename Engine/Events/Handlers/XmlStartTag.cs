using System.Xml;

namespace Galley.Engine;

/// <summary>Works out the names and attributes of start tags so that every prefix is declared and no attribute repeats.</summary>
/// <remarks>
/// <see cref="XmlWriter"/> refuses what needs mending here: HTML has names such as <c>o:p</c> with no namespace,
/// and <c>xmlns</c> attributes that say nothing about the elements' own.
/// </remarks>
internal sealed class XmlStartTag
{
    private const string Xmlns = "xmlns";

    private readonly XmlNamespaceManager _scope = new(new NameTable());
    private readonly HashSet<(string Namespace, string LocalName)> _written = [];

    public OrderedDictionary<string, string> Attributes { get; } = [];

    /// <summary>Returns the element's name, and leaves what goes with it in <see cref="Attributes"/>.</summary>
    public string Enter(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes)
    {
        _scope.PushScope();
        _written.Clear();
        Attributes.Clear();
        foreach (var (key, value) in attributes)
        {
            if (Split(key) is (Xmlns, var prefix))
                Declare(prefix, value);
            else if (Split(key) is ("", Xmlns))
                Declare("", value);
        }

        var element = Qualify(name, isElement: true);
        foreach (var (key, value) in attributes)
        {
            if (Split(key) is not ((Xmlns, _) or ("", Xmlns)) && Qualify(key, isElement: false) is var attribute
                && XmlSyntax.IsAllowed(attribute.ToString(), value) && _written.Add((attribute.Namespace, attribute.LocalName)))
            {
                Attributes[attribute.ToString()] = value;
            }
        }

        return element.ToString();
    }

    public void Leave() => _scope.PopScope();

    private static (string Prefix, string LocalName) Split(MarkupName name) =>
        XmlSyntax.QualifiedName(name.ToString()).Split(':') switch
        {
            [var prefix, var local] => (prefix, local),
            var whole => ("", whole[0]),
        };

    private MarkupName Qualify(MarkupName name, bool isElement)
    {
        var (prefix, local) = Split(name);
        if (prefix == Xmlns)
            return new MarkupName($"{prefix}_{local}");
        if (prefix.Length == 0 && !isElement)
            return new MarkupName(local);

        // In HTML a colon is part of the local name, so the namespace is not that of the prefix.
        var isParsedWithPrefix = prefix == name.Prefix;
        if (isParsedWithPrefix && !string.IsNullOrEmpty(name.Namespace) && _scope.LookupNamespace(prefix) != name.Namespace)
            Declare(prefix, name.Namespace);
        if (_scope.LookupNamespace(prefix) is null)
            Declare(prefix, XmlSyntax.UndeclaredNamespace(prefix));
        return new MarkupName(local, prefix, _scope.LookupNamespace(prefix)!);
    }

    private void Declare(string prefix, string uri)
    {
        var attribute = prefix.Length == 0 ? Xmlns : $"{Xmlns}:{prefix}";
        if (!XmlSyntax.IsAllowed(attribute, uri))
            return;
        _scope.AddNamespace(prefix, uri);
        Attributes[attribute] = uri;
    }
}
