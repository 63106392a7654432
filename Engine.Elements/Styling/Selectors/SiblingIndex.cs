using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>What selectors ask about the siblings of an element. A search for each would be quadratic in a long table.</summary>
internal sealed class SiblingIndex
{
    private readonly Dictionary<DomElement, Family> _families = [];

    /// <summary>Counted from one.</summary>
    public int PlaceOf(DomElement element, bool fromEnd, bool ofType)
    {
        var index = ofType ? FamilyOf(element).IndexInType[element.Index] : element.Index;
        return !fromEnd ? index + 1
            : ofType ? FamilyOf(element).CountsByType[element.LocalName] - index
            : (element.Parent?.ChildElementCount ?? 1) - index;
    }

    public DomElement? Before(DomElement element) => element.Index > 0 ? FamilyOf(element).Members[element.Index - 1] : null;

    /// <summary>How many siblings before an element, or after it, match. A family is counted once.</summary>
    public int CountMatches(DomElement element, Selector selector, MatchContext context, bool fromEnd)
    {
        var family = FamilyOf(element);
        if (!family.MatchesBefore.TryGetValue((selector, context.ScopeRoot), out var counts))
        {
            counts = new int[family.Members.Length + 1];
            for (var member = 0; member < family.Members.Length; member++)
                counts[member + 1] = counts[member] + (selector.Matches(family.Members[member], context) ? 1 : 0);
            family.MatchesBefore[(selector, context.ScopeRoot)] = counts;
        }

        return fromEnd ? counts[^1] - counts[element.Index + 1] : counts[element.Index];
    }

    /// <summary>Whether an earlier sibling matches. The first that does is looked for once.</summary>
    public bool FollowsMatch(DomElement element, Selector selector, MatchContext context)
    {
        if (element.Index == 0)
            return false;
        var family = FamilyOf(element);
        if (!family.FirstMatches.TryGetValue((selector, context.ScopeRoot), out var first))
        {
            while (first < family.Members.Length && !selector.Matches(family.Members[first], context))
                first++;
            family.FirstMatches[(selector, context.ScopeRoot)] = first;
        }

        return first < element.Index;
    }

    private Family FamilyOf(DomElement element) => element.Parent is { } parent
        ? CollectionsMarshal.GetValueRefOrAddDefault(_families, parent, out _) ??= new([.. parent.Children])
        : new([element]);

    private sealed class Family(DomElement[] members)
    {
        public DomElement[] Members => members;

        public int[] IndexInType => field ??= Array.ConvertAll(
            members, member => CollectionsMarshal.GetValueRefOrAddDefault(CountsByType, member.LocalName, out _)++);

        /// <summary>Filled with <see cref="IndexInType"/>.</summary>
        public Dictionary<string, int> CountsByType => field ??= [];

        public Dictionary<(Selector, DomElement? ScopeRoot), int> FirstMatches => field ??= [];

        public Dictionary<(Selector, DomElement? ScopeRoot), int[]> MatchesBefore => field ??= [];
    }
}
