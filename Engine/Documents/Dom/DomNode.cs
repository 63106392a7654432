using System.Text;

namespace Galley.Engine;

/// <summary>A node of the tree that styles and elements read, which has only elements and text.</summary>
/// <remarks>It takes a fifth of the memory of AngleSharp's nodes, and is read without interface calls.</remarks>
internal abstract class DomNode
{
    public DomNode? NextSibling { get; set; }

    /// <summary>Its text and that of all in it.</summary>
    public abstract ReadOnlyMemory<char> Text { get; }
}

/// <summary>Text, which is most often a slice of the document's source.</summary>
internal sealed class DomText(ReadOnlyMemory<char> text) : DomNode
{
    public override ReadOnlyMemory<char> Text => text;

    public bool IsBlank => !text.Span.ContainsAnyExcept(" \t\n\r\f");

    public void Replace(string whole) => text = whole.AsMemory();
}

/// <param name="Name">As it was written, with any prefix.</param>
/// <param name="Value">Its value.</param>
/// <param name="NamespaceUri">Null for most. Without one, a colon is part of the local name.</param>
internal readonly record struct DomAttribute(string Name, string Value, string? NamespaceUri = null)
{
    public string LocalName => NamespaceUri is null ? Name : Name[(Name.IndexOf(':') + 1)..];
}

internal sealed class DomElement(string localName, string namespaceUri, DomAttribute[] attributes) : DomNode
{
    public string LocalName => localName;

    /// <summary>Empty for none.</summary>
    public string NamespaceUri => namespaceUri;

    public DomAttribute[] Attributes { get; set; } = attributes;

    public DomElement? Parent { get; private set; }

    public DomNode? FirstChild { get; private set; }

    public DomNode? LastChild { get; private set; }

    /// <summary>How many elements come before it in its parent.</summary>
    public int Index { get; private set; }

    public int ChildElementCount { get; private set; }

    public DomElement? FirstElementChild => ElementFrom(FirstChild);

    public DomElement? NextElementSibling => ElementFrom(NextSibling);

    public IEnumerable<DomNode> ChildNodes
    {
        get
        {
            for (var child = FirstChild; child is not null; child = child.NextSibling)
                yield return child;
        }
    }

    public IEnumerable<DomElement> Children => ChildNodes.OfType<DomElement>();

    /// <summary>Itself and all the elements in it, in document order.</summary>
    public IEnumerable<DomElement> Subtree
    {
        get
        {
            for (var element = this; element is not null; element = element.NextIn(this))
                yield return element;
        }
    }

    public override ReadOnlyMemory<char> Text => FirstChild is DomText { NextSibling: null } only ? only.Text : JoinText();

    public string? GetAttribute(string name)
    {
        foreach (ref var attribute in Attributes.AsSpan())
        {
            if (attribute.Name == name)
                return attribute.Value;
        }

        return null;
    }

    public string? GetAttribute(string namespaceUri, string localName) =>
        Array.Find(Attributes, attribute => attribute.NamespaceUri == namespaceUri && attribute.LocalName == localName).Value;

    public bool HasAttribute(string name) => GetAttribute(name) is not null;

    /// <summary>Itself or the nearest of its ancestors that passes a test.</summary>
    public DomElement? Closest(Func<DomElement, bool> test)
    {
        var element = this;
        while (element is not null && !test(element))
            element = element.Parent;
        return element;
    }

    /// <summary>The element after it in document order, among those in <paramref name="root"/>.</summary>
    public DomElement? NextIn(DomElement root, bool skipsChildren = false)
    {
        if (!skipsChildren && ChildElementCount > 0)
            return FirstElementChild;
        for (var element = this; element != root; element = element.Parent!)
        {
            if (element.NextElementSibling is { } next)
                return next;
        }

        return null;
    }

    public void Append(DomNode child)
    {
        if (LastChild is null)
            FirstChild = child;
        else
            LastChild.NextSibling = child;
        LastChild = child;
        if (child is DomElement element)
        {
            element.Parent = this;
            element.Index = ChildElementCount++;
        }
    }

    public void Prepend(DomElement child)
    {
        for (var later = FirstElementChild; later is not null; later = later.NextElementSibling)
            later.Index++;
        child.Parent = this;
        child.NextSibling = FirstChild;
        FirstChild = child;
        LastChild ??= child;
        ChildElementCount++;
    }

    private static DomElement? ElementFrom(DomNode? node)
    {
        while (node is DomText)
            node = node.NextSibling;
        return node as DomElement;
    }

    private ReadOnlyMemory<char> JoinText()
    {
        var text = new StringBuilder();
        Stack<DomNode?> pending = new([FirstChild]);
        while (pending.TryPop(out var node))
        {
            for (; node is DomText; node = node.NextSibling)
                text.Append(node.Text);
            if (node is DomElement element)
            {
                pending.Push(element.NextSibling);
                pending.Push(element.FirstChild);
            }
        }

        return text.ToString().AsMemory();
    }
}
