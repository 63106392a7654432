namespace Galley.Engine.Elements;

/// <summary>Rules filed by the rarest name that an element needs to match them, so that it is tested against few.</summary>
internal sealed class RuleBuckets
{
    private readonly Dictionary<string, RuleBucket>.AlternateLookup<ReadOnlySpan<char>>[] _byKind =
        [Create(), Create(), Create(), Create()];

    /// <summary>The rules that any element may match.</summary>
    public RuleBucket Universal { get; } = new();

    public void Add(IndexedRule rule) => (rule.Selector.Key is { } key ? For(key) : Universal).Add(rule);

    public RuleBucket For(SelectorKey key) => Find(key.Kind, key.Name) ?? (_byKind[(int)key.Kind].Dictionary[key.Name] = new());

    public bool Has(SelectorKeyKind kind) => _byKind[(int)kind].Dictionary.Count > 0;

    public RuleBucket? Find(SelectorKeyKind kind, ReadOnlySpan<char> name) =>
        _byKind[(int)kind].TryGetValue(name, out var bucket) ? bucket : null;

    private static Dictionary<string, RuleBucket>.AlternateLookup<ReadOnlySpan<char>> Create() =>
        new Dictionary<string, RuleBucket>().GetAlternateLookup<ReadOnlySpan<char>>();
}

/// <summary>One selector of a rule; <paramref name="Order"/> is the rule's place among all the sheets.</summary>
internal sealed record IndexedRule(Selector Selector, MatchedBlock Match, int Order)
{
    /// <summary>Sorts the weakest first.</summary>
    public static int Compare(IndexedRule left, IndexedRule right) =>
        left.Match.Origin != right.Match.Origin ? (int)left.Match.Origin - (int)right.Match.Origin
        : left.Match.Layer != right.Match.Layer ? left.Match.Layer - right.Match.Layer
        : left.Selector.Specificity.Value.CompareTo(right.Selector.Specificity.Value) is not 0 and var order ? order
        : left.Order - right.Order;
}
