using System.Collections.Concurrent;
using AngleSharp.Html.Dom;

namespace Galley.Engine.Elements;

/// <summary>The pseudo-classes that depend on an element's tag, which <c>states.css</c> defines as selectors.</summary>
internal static class ElementStates
{
    private static readonly ConcurrentDictionary<string, SimpleSelector> Parsed = [];
    private static readonly Dictionary<string, string> Definitions = ReadDefinitions();

    public static bool IsDisabled(DomElement element) => Named("disabled")!.Matches(element, new(isHtml: true));

    /// <summary>Null if it is not known.</summary>
    public static SimpleSelector? Named(string name) => name switch
    {
        "-galley-invalid-input" => new ValidityTest(validity => !validity.IsValid),
        "-galley-out-of-range" => new ValidityTest(validity => validity.IsRangeOverflow || validity.IsRangeUnderflow),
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

    /// <summary>Asks AngleSharp, which knows the constraints of each type of input.</summary>
    private sealed class ValidityTest(Func<IValidityState, bool> test) : SimpleSelector
    {
        public override bool Matches(DomElement element, MatchContext context) => test(DomCopier.InputLike(element).Validity);
    }
}
