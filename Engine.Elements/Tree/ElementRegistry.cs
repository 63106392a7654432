namespace Galley.Engine.Elements;

/// <summary>Maps tag names to <see cref="HtmlElement"/> classes. Immutable.</summary>
public sealed class ElementRegistry
{
    /// <summary>The name under which the class for text is registered.</summary>
    public const string TextName = "#text";

    /// <summary>The name under which the class for tags that have none of their own is registered.</summary>
    public const string AnyName = "*";

    private readonly Dictionary<string, Func<ElementContext, HtmlElement>> _factories;

    internal ElementRegistry(Dictionary<string, Func<ElementContext, HtmlElement>> factories) => _factories = factories;

    /// <summary>No classes, so that every tag gets the one that its dialect has for it.</summary>
    public static ElementRegistry Empty { get; } = new([]);

    /// <summary>A copy with a class for a new tag, or in place of a built-in one.</summary>
    /// <param name="tag">The tag's name without a prefix, in any case.</param>
    /// <param name="factory">Makes the element, passing the context on to its base class.</param>
    public ElementRegistry With(string tag, Func<ElementContext, HtmlElement> factory)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(tag);
        ArgumentNullException.ThrowIfNull(factory);

        // HTML's names arrive in lower case, and XML's as they were written.
        return new(new(_factories) { [tag] = factory, [tag.ToLowerInvariant()] = factory });
    }

    internal Func<ElementContext, HtmlElement>? Find(string name) =>
        _factories.TryGetValue(name, out var factory) ? factory : null;

    /// <summary>These classes, and for the other tags those of another registry.</summary>
    internal ElementRegistry Over(ElementRegistry other) =>
        _factories.Count == 0 ? other : new(_factories.UnionBy(other._factories, entry => entry.Key).ToDictionary());
}

/// <summary>What an element is made from. A subclass only passes it on to <see cref="HtmlElement"/>.</summary>
public readonly struct ElementContext
{
    internal ElementContext(DocumentContext document, DomNode dom, HtmlElement? parent)
    {
        Document = document;
        Dom = dom;
        Parent = parent;
    }

    internal DocumentContext Document { get; }

    internal DomNode Dom { get; }

    internal HtmlElement? Parent { get; }
}
