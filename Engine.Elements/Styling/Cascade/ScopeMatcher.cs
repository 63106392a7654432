namespace Galley.Engine.Elements;

/// <summary>Matches the selectors inside <c>@scope</c> (CSS Cascade 6, section 2.5).</summary>
internal sealed class ScopeMatcher(MatchContext context)
{
    /// <summary>Bounds the work for one element where a scope's roots nest. The nearest are kept.</summary>
    private const int MaxRoots = 16;
    private const int MaxRemembered = 100_000;

    private readonly Dictionary<(ScopeRule Scope, DomElement? ImplicitRoot, DomElement Element), Place> _places = [];

    /// <summary>The generations between an element and the nearest root from which it matches; null if there is none.</summary>
    public int? ProximityOf(DomElement element, Selector selector, ScopeRule scope, DomElement? implicitRoot)
    {
        if (_places.Count > MaxRemembered)
            _places.Clear();
        var place = PlaceOf(element, scope, implicitRoot);
        foreach (var root in place.Roots)
        {
            if (Matches([selector], element, root.Element))
                return place.Depth - root.Depth;
        }
        return null;
    }

    private Place PlaceOf(DomElement element, ScopeRule scope, DomElement? implicitRoot)
    {
        Stack<DomElement> path = [];
        Place? place = null;
        for (var above = element; above is not null; above = above.Parent)
        {
            if (_places.TryGetValue((scope, implicitRoot, above), out place))
                break;
            path.Push(above);
        }
        place ??= new(0, []);
        foreach (var step in path)
            _places[(scope, implicitRoot, step)] = place = Enter(step, place, scope, implicitRoot);
        return place;
    }

    private Place Enter(DomElement element, Place parent, ScopeRule scope, DomElement? implicitRoot)
    {
        var depth = parent.Depth + 1;
        Root[] outerRoots = scope.Outer is null ? [new(null, 0)] : PlaceOf(element, scope.Outer, implicitRoot).Roots;
        if (outerRoots.Length == 0)
            return new(depth, []);
        var isRoot = scope.Start is { } start
            ? Array.Exists(outerRoots, outer => Matches(start, element, outer.Element))
            : implicitRoot is null ? element.Parent is null : element == implicitRoot;
        Root[] roots = isRoot ? [new(element, depth), .. parent.Roots.Take(MaxRoots - 1)] : parent.Roots;
        return new(
            depth, scope.End.Length == 0 ? roots : Array.FindAll(roots, root => !Matches(scope.End, element, root.Element)));
    }

    private bool Matches(ReadOnlySpan<Selector> selectors, DomElement element, DomElement? root)
    {
        context.ScopeRoot = root;
        var matches = false;
        foreach (var selector in selectors)
            matches = matches || selector.Matches(element, context);
        context.ScopeRoot = null;
        return matches;
    }

    /// <summary>An element's depth, and the roots in whose scope it is, the nearest first.</summary>
    private sealed record Place(int Depth, Root[] Roots);

    private sealed record Root(DomElement? Element, int Depth);
}
