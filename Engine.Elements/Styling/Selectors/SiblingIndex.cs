using System.Runtime.InteropServices;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>
/// The places of elements among their siblings. The DOM searches for these, which is quadratic in a long table.
/// </summary>
internal sealed class SiblingIndex
{
    private readonly Dictionary<IElement, Place> _places = [];

    /// <summary>Counted from one.</summary>
    public int PlaceOf(IElement element, bool fromEnd, bool ofType)
    {
        var (family, index, indexInType) = Find(element);
        return (fromEnd, ofType) switch
        {
            (false, false) => index + 1,
            (false, true) => indexInType + 1,
            (true, false) => family.Members.Count - index,
            (true, true) => family.CountsByType[element.LocalName] - indexInType,
        };
    }

    public IElement? Before(IElement element) =>
        Find(element) is { Index: > 0 } place ? place.Family.Members[place.Index - 1] : null;

    public IElement? After(IElement element) => Find(element) is var (family, index, _) && index + 1 < family.Members.Count
        ? family.Members[index + 1]
        : null;

    /// <summary>How many siblings before an element, or after it, match. A family is counted once.</summary>
    public int CountMatches(IElement element, Selector selector, MatchContext context, bool fromEnd)
    {
        var (family, index, _) = Find(element);
        if (!family.MatchesBefore.TryGetValue((selector, context.ScopeRoot), out var counts))
        {
            counts = new int[family.Members.Count + 1];
            for (var member = 0; member < family.Members.Count; member++)
                counts[member + 1] = counts[member] + (selector.Matches(family.Members[member], context) ? 1 : 0);
            family.MatchesBefore[(selector, context.ScopeRoot)] = counts;
        }
        return fromEnd ? counts[^1] - counts[index + 1] : counts[index];
    }

    /// <summary>Whether an earlier sibling matches. The first that does is looked for once.</summary>
    public bool FollowsMatch(IElement element, Selector selector, MatchContext context)
    {
        var (family, index, _) = Find(element);
        if (!family.FirstMatches.TryGetValue((selector, context.ScopeRoot), out var first))
        {
            while (first < family.Members.Count && !selector.Matches(family.Members[first], context))
                first++;
            family.FirstMatches[(selector, context.ScopeRoot)] = first;
        }
        return first < index;
    }

    private Place Find(IElement element)
    {
        if (_places.TryGetValue(element, out var place))
            return place;
        var family = new Family();
        foreach (var sibling in element.Parent?.ChildNodes.OfType<IElement>() ?? [element])
        {
            var indexInType = CollectionsMarshal.GetValueRefOrAddDefault(family.CountsByType, sibling.LocalName, out _)++;
            _places[sibling] = new(family, family.Members.Count, indexInType);
            family.Members.Add(sibling);
        }
        return _places[element];
    }

    private readonly record struct Place(Family Family, int Index, int IndexInType);

    private sealed class Family
    {
        public List<IElement> Members { get; } = [];

        public Dictionary<string, int> CountsByType { get; } = [];

        public Dictionary<(Selector, IElement? ScopeRoot), int> FirstMatches => field ??= [];

        public Dictionary<(Selector, IElement? ScopeRoot), int[]> MatchesBefore => field ??= [];
    }
}
