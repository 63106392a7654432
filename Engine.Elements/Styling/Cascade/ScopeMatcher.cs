using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Matches the selectors inside <c>@scope</c> (CSS Cascade 6, section 2.5).</summary>
internal sealed class ScopeMatcher(MatchContext context)
{
    /// <summary>Bounds the work for one element where a scope's roots nest. The nearest are kept.</summary>
    private const int MaxRoots = 16;
    private const int MaxRemembered = 100_000;

    private readonly Dictionary<(ScopeRule Scope, IElement? ImplicitRoot, IElement Element), Place> _places = [];

    /// <summary>The generations between an element and the nearest root from which it matches; null if there is none.</summary>
    public int? ProximityOf(IElement element, Selector selector, ScopeRule scope, IElement? implicitRoot)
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

    private Place PlaceOf(IElement element, ScopeRule scope, IElement? implicitRoot)
    {
        Stack<IElement> path = [];
        Place? place = null;
        for (var above = element; above is not null; above = above.ParentElement)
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

    private Place Enter(IElement element, Place parent, ScopeRule scope, IElement? implicitRoot)
    {
        var depth = parent.Depth + 1;
        Root[] outerRoots = scope.Outer is null ? [new(null, 0)] : PlaceOf(element, scope.Outer, implicitRoot).Roots;
        if (outerRoots.Length == 0)
            return new(depth, []);
        var isRoot = scope.Start is { } start
            ? Array.Exists(outerRoots, outer => Matches(start, element, outer.Element))
            : implicitRoot is null ? element.ParentElement is null : element == implicitRoot;
        Root[] roots = isRoot ? [new(element, depth), .. parent.Roots.Take(MaxRoots - 1)] : parent.Roots;
        return new(
            depth, scope.End.Length == 0 ? roots : Array.FindAll(roots, root => !Matches(scope.End, element, root.Element)));
    }

    private bool Matches(ReadOnlySpan<Selector> selectors, IElement element, IElement? root)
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

    private sealed record Root(IElement? Element, int Depth);
}
