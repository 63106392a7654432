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
