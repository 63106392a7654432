using System.Diagnostics.CodeAnalysis;

namespace Galley.Engine;

/// <summary>The name of an element or an attribute.</summary>
/// <param name="LocalName">The name without its prefix; in HTML, in lower case.</param>
/// <param name="Prefix">What stands before the colon, or empty.</param>
/// <param name="Namespace">The namespace's URI, or empty.</param>
public readonly record struct MarkupName(string LocalName, string Prefix = "", string Namespace = "")
{
    /// <summary>The name as it is written: <c>prefix:name</c>, or the local name alone.</summary>
    public override string ToString() => string.IsNullOrEmpty(Prefix) ? LocalName : $"{Prefix}:{LocalName}";
}

/// <summary>An attribute of an element.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value, with entities expanded.</param>
[SuppressMessage("Naming", "CA1711", Justification = "Markup's own word for it; a struct cannot be taken for a .NET attribute.")]
public readonly record struct MarkupAttribute(MarkupName Name, string Value)
{
    /// <summary>Makes an attribute in no namespace.</summary>
    public MarkupAttribute(string name, string value) : this(new MarkupName(name), value)
    {
    }
}
