using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Finds the rules that match an element. Its buffers serve one element after another.</summary>
internal sealed class RuleMatcher(IDocument? document, UserActions? actions = null)
{
    /// <summary>Past this many classes, care is taken that one which is repeated is not matched again.</summary>
    private const int ManyClasses = 32;

    private readonly MatchContext _context = new(document) { UserActions = actions };
    private readonly List<IndexedRule> _matches = [];
    private NameFilter? _namesAbove;

    /// <summary>The rules from the weakest to the strongest, valid until the next call.</summary>
    public List<IndexedRule> Match(IElement element, RuleBuckets rules)
    {
        _matches.Clear();
        _namesAbove = null;
        Test(element, rules.Universal);
        Test(element, rules.Find(SelectorKeyKind.Tag, element.LocalName.ToLowerInvariant()));
        var attributes = element.Attributes;
        for (var index = 0; index < attributes.Length; index++)
            MatchByAttribute(element, attributes[index]!, rules);
        if (_matches.Count > 1)
            _matches.Sort(IndexedRule.Compare);
        return _matches;
    }

    private void MatchByAttribute(IElement element, IAttr attribute, RuleBuckets rules)
    {
        var name = attribute.LocalName;
        if (name == "class" && rules.Has(SelectorKeyKind.Class))
            MatchByClass(element, attribute.Value, rules);
        else if (name == "id" && rules.Has(SelectorKeyKind.Id))
            Test(element, rules.Find(SelectorKeyKind.Id, attribute.Value));
        if (rules.Has(SelectorKeyKind.Attribute))
            Test(element, rules.Find(SelectorKeyKind.Attribute, name.ToLowerInvariant()));
    }

    private void MatchByClass(IElement element, string classes, RuleBuckets rules)
    {
        HashSet<RuleBucket>? seen = null;
        var count = 0;
        foreach (var word in new AttributeWords(classes))
        {
            if (rules.Find(SelectorKeyKind.Class, word) is { } bucket && (++count <= ManyClasses || (seen ??= []).Add(bucket)))
                Test(element, bucket);
        }
    }

    private void MatchByAncestors(IElement element, RuleBuckets rules)
    {
        HashSet<RuleBucket?> buckets = [];
        for (var above = element.ParentElement; above is not null; above = above.ParentElement)
        {
            buckets.Add(rules.Find(SelectorKeyKind.Id, above.GetAttribute("id")));
            foreach (var word in new AttributeWords(above.GetAttribute("class")))
                buckets.Add(rules.Find(SelectorKeyKind.Class, word));
        }
        foreach (var bucket in buckets)
            Test(element, bucket);
    }

    private void Test(IElement element, RuleBucket? candidates)
    {
        if (candidates is null)
            return;
        if (candidates.ByAncestor is { } byAncestor)
            MatchByAncestors(element, byAncestor);
        foreach (var rule in candidates.Rules)
        {
            var selector = rule.Selector;
            if (selector.SearchesAncestors && !(_namesAbove ??= _context.NamesAbove(element)).MayHold(selector.AncestorNames))
                continue;
            if (selector.Matches(element, _context))
                _matches.Add(rule);
        }
    }
}
