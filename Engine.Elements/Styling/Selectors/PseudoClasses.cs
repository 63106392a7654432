using System.Collections.Concurrent;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Pseudo-classes that take no selectors. Those of forms are left to AngleSharp.</summary>
internal static class PseudoClasses
{
    private static readonly ConcurrentDictionary<string, Test> BorrowedTests = [];

    /// <summary>For a state that a still page is never in.</summary>
    public static SimpleSelector Never { get; } = new Test((_, _) => false);

    public static SimpleSelector Root { get; } = new Test((element, _) => element.ParentElement is null);

    public static SimpleSelector Scope { get; } =
        new Test((element, context) => context.ScopeRoot is { } root ? element == root : element.ParentElement is null);

    /// <summary>Null if it is not known.</summary>
    public static SimpleSelector? Named(string name) => name switch
    {
        "root" => Root,
        "scope" => Scope,
        "current" or "past" or "future" or "target-current" or "picture-in-picture" or "active-view-transition" or "xr-overlay"
            or "-webkit-full-screen" or "-webkit-drag" or "window-inactive" or "horizontal" or "vertical" or "decrement"
            or "increment" or "start" or "end" or "single-button" or "double-button" or "no-button" or "corner-present" => Never,
        "first-child" => new Test((element, _) => IsOutermost(element, fromEnd: false)),
        "last-child" => new Test((element, _) => IsOutermost(element, fromEnd: true)),
        "first-of-type" => new NthSelector(0, 1, fromEnd: false, ofType: true),
        "last-of-type" => new NthSelector(0, 1, fromEnd: true, ofType: true),
        "only-child" => new Test((element, _) => IsOutermost(element, fromEnd: false) && IsOutermost(element, fromEnd: true)),
        "only-of-type" => new Test((element, context) => IsOnlyOfType(element, context.Siblings)),
        "empty" => new Test((element, _) => element.ChildNodes.All(child => child is IComment or IText { Length: 0 })),
        "link" or "any-link" or "-webkit-any-link" =>
            new Test((element, _) => element.LocalName is "a" or "area" && element.HasAttribute("href")),
        "open" => new AttributeSelector("open", '\0', ""),
        "defined" => new Test((element, _) => !element.LocalName.Contains('-')),
        "hover" => UserActions.Hover,
        "active" => UserActions.Activation,
        "focus" or "focus-visible" => UserActions.Focus,
        "visited" or "focus-within" or "target" or "host" or "modal"
            or "fullscreen" or "popover-open" or "autofill" or "-webkit-autofill" or "user-valid" or "user-invalid" => Never,
        "disabled" => new Test((element, _) => ControlStates.IsDisabled(element) == true),
        "enabled" => new Test((element, _) => ControlStates.IsDisabled(element) == false),
        "placeholder-shown" => new Test((element, _) => ControlStates.ShowsPlaceholder(element)),
        "checked" or "default" or "indeterminate" or "required" or "optional" or "valid" or "invalid"
            or "in-range" or "out-of-range" or "read-only" or "read-write" =>
                Borrow($":{name}"),
        _ => null,
    };

    /// <summary><c>:lang()</c> and <c>:dir()</c>, which go by the nearest attribute of that name.</summary>
    public static SimpleSelector Inherited(string attribute, string value, string fallback) => new Test((element, _) =>
    {
        string? found = null;
        for (var ancestor = element; ancestor is not null && found is null; ancestor = ancestor.ParentElement)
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
        var nodes = element.Parent!.ChildNodes;
        for (var index = 0; index < MaxNodes; index++)
        {
            var node = nodes[fromEnd ? nodes.Length - 1 - index : index];
            if (node == element)
                return true;
            if (node is IElement sibling ? !slight.Matches(sibling, context) : node is IText text && !IsBlank(text))
                return false;
        }
        return false;

        static bool IsBlank(IText text) => !text.Data.AsSpan().ContainsAnyExcept(CssScanner.Spaces);
    });

    /// <summary>A test that AngleSharp runs. Its parser is slow to start, so that waits until an element is tested.</summary>
    private static Test Borrow(string text) => BorrowedTests.GetOrAdd(text, static text =>
    {
        var borrowed = new Lazy<ISelector>(() => new CssSelectorParser().ParseSelector(text)!);
        return new((element, _) => borrowed.Value.Match(element, null));
    });

    private static bool IsOutermost(IElement element, bool fromEnd)
    {
        var nodes = element.Parent?.ChildNodes;
        for (var index = 0; index < nodes?.Length; index++)
        {
            if (nodes[fromEnd ? nodes.Length - 1 - index : index] is { NodeType: NodeType.Element } outermost)
                return outermost == element;
        }
        return true;
    }

    private static bool IsOnlyOfType(IElement element, SiblingIndex siblings) =>
        siblings.PlaceOf(element, fromEnd: false, ofType: true) == 1
            && siblings.PlaceOf(element, fromEnd: true, ofType: true) == 1;

    private sealed class Test(Func<IElement, MatchContext, bool> test) : SimpleSelector
    {
        public override bool Matches(IElement element, MatchContext context) => test(element, context);
    }
}
