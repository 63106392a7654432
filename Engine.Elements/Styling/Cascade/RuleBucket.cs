using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>The rules whose subjects need one name.</summary>
internal sealed class RuleBucket
{
    /// <summary>Up to this many, trying each rule is quicker than a walk up the tree.</summary>
    private const int Crowded = 512;

    public List<IndexedRule> Rules { get; } = [];

    /// <summary>Those of a crowded bucket that can be told apart by something else.</summary>
    public CrowdedRules? Overflow { get; private set; }

    /// <summary>To be called once all its rules are in it.</summary>
    public void Complete()
    {
        if (Rules.Count > Crowded)
            Rules.RemoveAll((Overflow = new()).TryAdd);
    }
}

/// <summary>
/// Rules filed by a second thing that they need of the subject or an ancestor: an attribute's value, a class or an id.
/// </summary>
internal sealed class CrowdedRules
{
    private readonly Dictionary<int, List<IndexedRule>> _byKey = [];

    /// <summary>By an attribute's name key, the operators and the lengths of the values that it is compared with.</summary>
    private readonly Dictionary<int, HashSet<(char Operator, int Length)>> _tests = [];

    /// <summary>False if the rule needs nothing more.</summary>
    public bool TryAdd(IndexedRule rule)
    {
        var key = rule.SecondKey;
        if (rule.MayTestValue && rule.Selector?.ValueTest is { } test)
        {
            var name = NameKey.Of(NameKind.Attribute, test.Name);
            (CollectionsMarshal.GetValueRefOrAddDefault(_tests, name, out _) ??= []).Add((test.Operator, test.Value.Length));
            key = KeyOf(name, test.Value);
        }
        if (key != NameKey.Universal)
            (CollectionsMarshal.GetValueRefOrAddDefault(_byKey, key, out _) ??= []).Add(rule);
        return key != NameKey.Universal;
    }

    /// <summary>The rules that an element may match.</summary>
    public HashSet<List<IndexedRule>> CandidatesFor(DomElement element)
    {
        HashSet<List<IndexedRule>> found = [];
        List<int> keys = [];
        for (var owner = element; owner is not null; owner = owner.Parent)
        {
            ElementNames.List(owner, keys);
            if (_tests.Count > 0)
                AddValueKeys(owner, keys);
            foreach (var key in keys)
            {
                if (_byKey.TryGetValue(key, out var rules))
                    found.Add(rules);
            }
        }
        return found;
    }

    private static int KeyOf(int name, ReadOnlySpan<char> value) => (name * 31) + NameKey.Of(NameKind.None, value) | 1;

    /// <summary>Adds a key for each part of each attribute's value that some rule could be looking for.</summary>
    private void AddValueKeys(DomElement element, List<int> keys)
    {
        foreach (var attribute in element.Attributes)
        {
            var name = NameKey.Of(NameKind.Attribute, attribute.LocalName);
            if (!_tests.TryGetValue(name, out var tests))
                continue;
            var value = attribute.Value.AsSpan();
            foreach (var (operation, length) in tests)
            {
                var first = operation == '$' ? value.Length - length : 0;
                var last = operation is '*' or '~' or '$' ? value.Length - length : 0;
                for (var start = first; start <= last && length <= value.Length; start++)
                {
                    if (KeyOf(name, value.Slice(start, length)) is var key && _byKey.ContainsKey(key))
                        keys.Add(key);
                }
            }
        }
    }
}

/// <summary>One selector of a rule, with the rule's standing in the cascade.</summary>
internal sealed class IndexedRule
{
    private readonly int _index;
    private readonly int _layer;
    private readonly int _order;
    private readonly NameFilter _names;
    private Selector? _selector;

    /// <param name="rule">The rule.</param>
    /// <param name="selector">Which of its selectors.</param>
    /// <param name="use">Its sheet.</param>
    /// <param name="layer">The rank of its layer.</param>
    /// <param name="firstOrder">The number of rules in the sheets before its own.</param>
    public IndexedRule(StyleRule rule, FiledSelector selector, SheetUse use, int layer, int firstOrder)
    {
        Rule = rule;
        Use = use;
        _index = selector.Index;
        _layer = layer;
        _order = firstOrder + selector.Rule;

        var end = selector.Start;
        var sketch = SelectorSketch.Read(rule.SelectorText, ref end, rule.ParentSketch);
        _names = sketch.Names;
        SecondKey = sketch.SecondKey;
        MayTestValue = rule.SelectorText[selector.Start..end].Contains('=');
    }

    public StyleRule Rule { get; }

    public SheetUse Use { get; }

    /// <summary>Names that an element and its ancestors must have between them.</summary>
    public ref readonly NameFilter Names => ref _names;

    public int SecondKey { get; }

    public bool MayTestValue { get; }

    /// <summary>Null if it is not valid.</summary>
    public Selector? Selector => _selector ??= _index < Rule.Selectors.Length ? Rule.Selectors[_index] : null;

    public MatchedBlock Match => new(Rule.Block, Use.Origin, _layer, Use.BaseUrl);

    /// <summary>
    /// Sorts matches by the cascade, the weakest first. A rule's proximity is its distance from its scope's root.
    /// </summary>
    public static int Compare((IndexedRule Rule, int Proximity) first, (IndexedRule Rule, int Proximity) second)
    {
        var left = first.Rule;
        var right = second.Rule;
        var specificity = left._selector!.Specificity.Value.CompareTo(right._selector!.Specificity.Value);
        return left.Use.Origin != right.Use.Origin ? (int)left.Use.Origin - (int)right.Use.Origin
            : left._layer != right._layer ? left._layer - right._layer
            : specificity != 0 ? specificity
            : first.Proximity != second.Proximity ? second.Proximity.CompareTo(first.Proximity)
            : left._order - right._order;
    }
}
