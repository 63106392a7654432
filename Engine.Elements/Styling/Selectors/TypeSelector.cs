using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>A tag and a namespace; null for any.</summary>
internal sealed class TypeSelector(string? name, string? namespaceUri) : SimpleSelector
{
    public static TypeSelector Any { get; } = new(null, null);

    public override Specificity Specificity => name is null ? default : Specificity.Tag;

    public override bool Matches(IElement element, MatchContext context) =>
        (name is null || element.LocalName.Equals(name, context.NameComparison))
        && (namespaceUri is null || (element.NamespaceUri ?? "") == namespaceUri);
}
