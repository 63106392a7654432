namespace Galley.Engine.Elements;

/// <summary>Parses the selectors whose names may have a namespace prefix: those of tags and of attributes.</summary>
internal sealed class NameSelectorParser(Dictionary<string, string> namespaces)
{
    /// <summary>What a compound starts with, which may be nothing. Null if it is not valid.</summary>
    public TypeSelector? ReadType(ValueReader reader)
    {
        var start = reader.Position;
        var uri = namespaces.GetValueOrDefault("");
        if (!ReadPrefix(reader, ref uri))
            return null;
        var hasPrefix = reader.Position > start;
        var name = reader.Read(CssTokenKind.Name);
        if (name is null && !reader.Accept('*') && hasPrefix)
            return null;
        return name is null && uri is null ? TypeSelector.Any : new(name, uri);
    }

    public AttributeSelector? ReadAttribute(ValueReader reader)
    {
        var uri = "";
        if (!ReadPrefix(reader, ref uri) || reader.Read(CssTokenKind.Name) is not { } name)
            return null;
        if (reader.IsAtEnd)
            return new(name, '\0', "") { NamespaceUri = uri };
        var operation = reader.Next().Delimiter;
        if (operation != '=' && !(operation is '~' or '|' or '^' or '$' or '*' && reader.Accept('=')))
            return null;
        var value = reader.Read(CssTokenKind.String) ?? reader.Read(CssTokenKind.Name);
        var ignoresCase = reader.Choose("s", "i") ?? false;
        return value is not null && reader.IsAtEnd
            ? new(name, operation, value) { NamespaceUri = uri, IgnoresCase = ignoresCase }
            : null;
    }

    /// <summary>Changes the namespace if there is a prefix. False if that was never declared.</summary>
    private bool ReadPrefix(ValueReader reader, ref string? uri)
    {
        var start = reader.Position;
        var prefix = reader.Accept('*') ? null : reader.Read(CssTokenKind.Name) ?? "";
        if (!reader.Accept('|') || reader.Current.Is('='))
        {
            reader.Position = start;
            return true;
        }
        uri = prefix;
        return string.IsNullOrEmpty(prefix) || namespaces.TryGetValue(prefix, out uri);
    }
}
