using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>What an element is made from. A subclass only passes it on to <see cref="HtmlElement"/>.</summary>
public readonly struct ElementContext
{
    internal ElementContext(DocumentContext document, INode dom, HtmlElement? parent) =>
        (Document, Dom, Parent) = (document, dom, parent);

    internal DocumentContext Document { get; }

    internal INode Dom { get; }

    internal HtmlElement? Parent { get; }
}
