using System.Collections.Concurrent;

namespace Galley.Engine.Elements;

/// <summary>The pseudo-classes that depend on an element's tag, which <c>states.css</c> defines as selectors.</summary>
internal static class ElementStates
{
    private static readonly ConcurrentDictionary<string, SimpleSelector> Parsed = [];
    private static readonly Dictionary<string, string> Definitions = ReadDefinitions();

    public static bool IsDisabled(DomElement element) => Test("disabled")(element);

    public static bool IsChecked(DomElement element) => Test("checked")(element);

    /// <summary>A test for a state that is known, apart from any cascade.</summary>
    public static Func<DomElement, bool> Test(string name)
    {
        var state = Named(name)!;
        var context = new MatchContext(isHtml: true);
        return element => state.Matches(element, context);
    }

    /// <summary>Null if it is not known.</summary>
    public static SimpleSelector? Named(string name) => name switch
    {
        "-galley-mismatched" => new Condition(InputConstraints.IsMismatched),
        "-galley-out-of-range" => new Condition(InputConstraints.IsOutOfRange),
        "-galley-overruled" => new Condition(ControlGroups.IsOverruled),
        "-galley-unanswered" => new Condition(ControlGroups.IsUnanswered),
        "-galley-lacks-answer" => new Condition(ControlGroups.LacksRequiredAnswer),
        "-galley-chosen" => new Condition(ControlGroups.IsChosen),
        "-galley-default-button" => new Condition(ControlGroups.IsDefaultButton),
        _ => Definitions.ContainsKey(name)
            ? Parsed.GetOrAdd(name, static name => new State(new(new SelectorParser(Definitions[name], [], null).Parse()!)))
            : null,
    };

    private static Dictionary<string, string> ReadDefinitions()
    {
        Dictionary<string, string> definitions = [];
        foreach (var rule in StyleSheet.ReadEmbedded("states.css").Split("@custom-selector :").AsSpan(1))
        {
            var space = rule.AsSpan().IndexOfAny(CssScanner.Spaces);
            definitions.Add(rule[..space], rule[space..rule.IndexOf(';')].Trim());
        }

        return definitions;
    }

    private sealed class State(AnyOfSelector definition) : SimpleSelector
    {
        public override bool Matches(DomElement element, MatchContext context) => definition.Matches(element, context);
    }

    private sealed class Condition(Func<DomElement, bool> test) : SimpleSelector
    {
        public override bool Matches(DomElement element, MatchContext context) => test(element);
    }
}
