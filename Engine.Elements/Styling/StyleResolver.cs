using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>The cascade of one document. Add its sheets first, then resolve its elements from the top down.</summary>
internal sealed class StyleResolver(StyleEnvironment environment, IStyleHost host, CancellationToken cancellation = default)
{
    /// <summary>The parent style of the root element.</summary>
    public ComputedStyle InitialStyle { get; } = new();

    /// <summary>Adds one of the document's sheets. The default and the app's come from the environment.</summary>
    public void AddSheet(string css, string? baseUrl = null, string? media = null) => _ = (environment, host, cancellation);

    /// <summary>Whether a media query list holds, as for <c>source</c> in a <c>picture</c>.</summary>
    public bool MatchesMedia(string media) => true;

    /// <summary>The pixels of a CSS length without percentages, as in <c>sizes</c>; null if it is not one.</summary>
    public float? ResolveLength(string length) => null;

    /// <summary>
    /// The style of an element. <paramref name="hints"/> are its presentational attributes, written as in a <c>style</c>
    /// attribute. The resolver itself reads <c>style</c>, <c>lang</c>, <c>dir</c> and <c>hidden</c>.
    /// </summary>
    public ComputedStyle Resolve(IElement element, ComputedStyle parent, string? hints = null) => parent;

    /// <summary>
    /// Null for <c>::before</c> and <c>::after</c> without content, and for <c>::first-letter</c> without rules. A marker always
    /// has a style. A first letter inherits from <paramref name="style"/>, which may be that of an inline around it.
    /// </summary>
    public ComputedStyle? ResolvePseudo(IElement element, ComputedStyle style, PseudoElement pseudo) => null;

    /// <summary>The style of a box that has no element: what it inherits, and the given CSS declarations.</summary>
    public ComputedStyle ResolveAnonymous(ComputedStyle parent, string declarations) => parent;

    /// <summary>Adds what the <c>@page</c> rules ask for.</summary>
    public DocumentInfo WithPageRules(DocumentInfo info) => info;
}
