using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>Finds the rules that match an element. Its buffers serve one element after another.</summary>
internal sealed class RuleMatcher(MatchContext context, Func<QueryContainers> containers, Action<Diagnostic> report)
{
    private const int Unscoped = int.MaxValue;

    private readonly List<int> _keys = [];
    private readonly List<(IndexedRule Rule, int Proximity)> _matches = [];
    private readonly ElementNames _ancestry = new();
    private ScopeMatcher? _scopes;
    private HashSet<StyleRule>? _invalid;

    // The present search.
    private DomElement _element = null!;
    private ComputedStyle _parent = null!;
    private PseudoElement _pseudo;
    private NameFilter _names;

    public MatchContext Context => context;

    /// <summary>The pseudo-elements that the last element may have, which spares most elements a search for each.</summary>
    public PseudoElementSet Pseudos { get; private set; }

    /// <summary>Adds the matching declarations to a list, from the weakest to the strongest.</summary>
    public void Match(DomElement element, PseudoElement pseudo, ComputedStyle parent, RuleIndex index, List<MatchedBlock> blocks)
    {
        _element = element;
        _pseudo = pseudo;
        _parent = parent;
        _matches.Clear();
        Pseudos = default;

        ElementNames.List(element, _keys);
        _names = _ancestry.FilterOf(element, _keys);
        Test(index.Find(NameKey.Universal));
        foreach (var key in _keys)
            Test(index.Find(key));

        if (!AreInOrder(CollectionsMarshal.AsSpan(_matches)))
            _matches.Sort(IndexedRule.Compare);
        foreach (var (rule, _) in _matches)
            blocks.Add(rule.Match);
    }

    private static bool AreInOrder(ReadOnlySpan<(IndexedRule Rule, int Proximity)> matches)
    {
        for (var index = 1; index < matches.Length; index++)
        {
            if (IndexedRule.Compare(matches[index - 1], matches[index]) > 0)
                return false;
        }

        return true;
    }

    private void Test(RuleBucket? bucket)
    {
        if (bucket is null)
            return;
        Test(bucket.Rules);
        if (bucket.Overflow is null)
            return;
        foreach (var rules in bucket.Overflow.CandidatesFor(_element))
            Test(rules);
    }

    private void Test(List<IndexedRule> rules)
    {
        foreach (var rule in CollectionsMarshal.AsSpan(rules))
        {
            if (!_names.MayHold(rule.Names))
                continue;
            if (rule.Selector is not { } selector)
                ReportInvalid(rule.Rule);
            else if (selector.Pseudo == _pseudo)
                TestForMatch(rule, selector);
            else if (_pseudo == PseudoElement.None && !Pseudos.Has(selector.Pseudo))
                TestForPseudo(rule, selector);
        }
    }

    private void TestForMatch(IndexedRule rule, Selector selector)
    {
        if (ProximityOf(rule, selector) is { } proximity
            && (rule.Rule.Context.Container is not { } query || containers().Hold(query, _element, _pseudo, _parent)))
        {
            _matches.Add((rule, proximity));
        }
    }

    /// <summary>Reset sheets style every <c>::before</c> and <c>::after</c>, but only <c>content</c> brings one about.</summary>
    private void TestForPseudo(IndexedRule rule, Selector selector)
    {
        if (ProximityOf(rule, selector) is not null
            && (selector.Pseudo is not (PseudoElement.Before or PseudoElement.After) || rule.Rule.Block.Parsed.SetsContent))
        {
            Pseudos = Pseudos.With(selector.Pseudo);
        }
    }

    /// <summary>Null if the selector does not match.</summary>
    private int? ProximityOf(IndexedRule rule, Selector selector) => rule.Rule.Context.Scope is { } scope
        ? (_scopes ??= new(context)).ProximityOf(_element, selector, scope, rule.Use.ScopeRoot)
        : selector.Matches(_element, context) ? Unscoped : null;

    private void ReportInvalid(StyleRule rule)
    {
        if ((_invalid ??= []).Add(rule) && rule.Fault is { } fault)
            report(fault);
    }
}
