using System.Diagnostics.CodeAnalysis;

namespace Galley.Engine;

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
