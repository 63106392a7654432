namespace Galley.Engine.Elements;

/// <summary>One test of one element.</summary>
internal abstract class SimpleSelector
{
    public virtual Specificity Specificity => Specificity.Class;

    public abstract bool Matches(DomElement element, MatchContext context);
}

/// <summary>Ids, classes and tags counted in one number that sorts as they do.</summary>
internal readonly record struct Specificity(long Value)
{
    public static Specificity Tag => new(1);

    public static Specificity Class => new(1L << 20);

    public static Specificity Id => new(1L << 40);

    /// <summary>Stops short of overflow, which nested rules could otherwise reach.</summary>
    public static Specificity operator +(Specificity left, Specificity right) =>
        new(Math.Min(left.Value + right.Value, 1L << 60));
}

/// <summary>A tag and a namespace; null for any.</summary>
internal sealed class TypeSelector(string? name, string? namespaceUri) : SimpleSelector
{
    public static TypeSelector Any { get; } = new(null, null);

    public override Specificity Specificity => name is null ? default : Specificity.Tag;

    public override bool Matches(DomElement element, MatchContext context) =>
        (name is null || element.LocalName.Equals(name, context.NameComparison))
        && (namespaceUri is null || element.NamespaceUri == namespaceUri);
}
