using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Pseudo-classes that take no selectors. Those that depend on tags are in <see cref="ElementStates"/>.</summary>
internal static class PseudoClasses
{
    /// <summary>For a state that a still page is never in.</summary>
    public static SimpleSelector Never { get; } = new Test((_, _) => false);

    public static SimpleSelector Root { get; } = new Test((element, _) => element.Parent is null);

    public static SimpleSelector Scope { get; } =
        new Test((element, context) => context.ScopeRoot is { } root ? element == root : element.Parent is null);

    /// <summary>Null if it is not known.</summary>
    public static SimpleSelector? Named(string name) => name switch
    {
        "root" => Root,
        "scope" => Scope,
        "current" or "past" or "future" or "target-current" or "picture-in-picture" or "active-view-transition" or "xr-overlay"
            or "-webkit-full-screen" or "-webkit-drag" or "window-inactive" or "horizontal" or "vertical" or "decrement"
            or "increment" or "start" or "end" or "single-button" or "double-button" or "no-button" or "corner-present" => Never,
        "first-child" => new Test((element, _) => element.Index == 0),
        "last-child" => new Test((element, _) => element.NextElementSibling is null),
        "first-of-type" => new NthSelector(0, 1, fromEnd: false, ofType: true),
        "last-of-type" => new NthSelector(0, 1, fromEnd: true, ofType: true),
        "only-child" => new Test((element, _) => element.Parent is not { ChildElementCount: > 1 }),
        "only-of-type" => new Test((element, context) => IsOnlyOfType(element, context.Siblings)),
        "empty" => new Test((element, _) => element is { ChildElementCount: 0, Text.IsEmpty: true }),
        "open" => new AttributeSelector("open", '\0', ""),
        "defined" => new Test((element, _) => !element.LocalName.Contains('-')),
        "hover" => UserActions.Hover,
        "active" => UserActions.Activation,
        "focus" or "focus-visible" => UserActions.Focus,
        "visited" or "focus-within" or "target" or "host" or "modal"
            or "fullscreen" or "popover-open" or "autofill" or "-webkit-autofill" or "user-valid" or "user-invalid" => Never,
        _ => ElementStates.Named(name),
    };

    /// <summary><c>:lang()</c> and <c>:dir()</c>, which go by the nearest attribute of that name.</summary>
    public static SimpleSelector Inherited(string attribute, string value, string fallback) => new Test((element, _) =>
    {
        string? found = null;
        for (var ancestor = element; ancestor is not null && found is null; ancestor = ancestor.Parent)
            found = ancestor.GetAttribute(NamespaceNames.XmlUri, attribute) ?? ancestor.GetAttribute(attribute);
        found ??= fallback;
        return found.StartsWith(value, StringComparison.OrdinalIgnoreCase) && found.AsSpan(value.Length) is [] or ['-', ..];
    });

    /// <summary>
    /// For <c>quirks.css</c>: only white space and slight elements lie between an element and an end of its parent.
    /// </summary>
    public static SimpleSelector AtEdge(SimpleSelector slight, bool fromEnd) => new Test((element, context) =>
    {
        const int MaxNodes = 32;
        var node = fromEnd ? element.NextSibling : element.Parent?.FirstChild;
        for (var count = 0; count < MaxNodes; count++, node = node.NextSibling)
        {
            if (node is null || node == element)
                return true;
            if (node is DomElement sibling ? !slight.Matches(sibling, context) : node is DomText { IsBlank: false })
                return false;
        }

        return false;
    });

    private static bool IsOnlyOfType(DomElement element, SiblingIndex siblings) =>
        siblings.PlaceOf(element, fromEnd: false, ofType: true) == 1
            && siblings.PlaceOf(element, fromEnd: true, ofType: true) == 1;

    private sealed class Test(Func<DomElement, MatchContext, bool> test) : SimpleSelector
    {
        public override bool Matches(DomElement element, MatchContext context) => test(element, context);
    }
}
