using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>Substitutes <c>var()</c>, <c>env()</c>, <c>attr()</c> and <c>if()</c> for one document, within its limits.</summary>
internal sealed class VariableResolver(StyleEnvironment environment)
{
    /// <summary>Bounds the recursion here and in whatever reads the result. A deeper value is not valid.</summary>
    private const int MaxDepth = 96;

    /// <summary>Values up to this length are ordinary. Longer ones share a budget of so many times the limit.</summary>
    private const int OrdinaryLength = 2_000;
    private const int LongValueBudget = 8;

    private static readonly VariableValue Zero = new(CssTokenizer.Tokenize("0px"), 3, 0);

    /// <summary>The properties whose values are being worked out, each for the one before it.</summary>
    private readonly List<(VariableScope Scope, string Name, bool IsInCycle)> _chain = [];
    private readonly List<CssToken> _flat = [];

    /// <summary>That of the element whose style is being computed.</summary>
    private ValueContext? _context;
    private int _recursion;

    /// <summary>Whether the present expansion was given up. What was found on its way is then not to be kept.</summary>
    private bool _isTooDeep;

    /// <summary>The characters of all the long values that have been written out.</summary>
    public long Expanded { get; private set; }

    private int MaxLength => environment.Limits.MaxVariableExpansion;

    public static bool IsReference(CssToken token) =>
        token is { Kind: CssTokenKind.Function, Text: "var" or "env" or "attr" or "if" };

    /// <summary>Starts on an element with these declarations, and gives its scope.</summary>
    public VariableScope? Declare(List<CascadeStep> steps, ValueContext context)
    {
        _context = context;
        var inherited = context.Parent.State.Variables;
        return steps.Exists(static step => step.Variables is not null)
            ? new(inherited, steps.FindAll(static step => step.Variables is not null), context.Element)
            : inherited?.Inherited;
    }

    /// <summary>Computes the element's typed properties, once its font is known: they inherit as absolute lengths.</summary>
    public void ComputeRegistered(VariableScope? scope)
    {
        if (scope?.Registrations is not { } registrations || scope.Steps.Count == 0)
            return;
        scope.ForgetValues();
        foreach (var name in scope.Steps.SelectMany(step => step.Variables!.Keys))
        {
            _isTooDeep = false;
            if (registrations.GetValueOrDefault(name) is { Syntax.IsUniversal: false })
                scope.Remember(name, Find(name, scope));
        }
    }

    /// <summary>A value with its variables written out; null if one is missing and has no fallback.</summary>
    public ArraySegment<CssToken>? Expand(ArraySegment<CssToken> tokens, VariableScope? scope)
    {
        _isTooDeep = false;
        return Substitute(tokens, scope, _context?.Element) is { } value ? WriteOut(value) : default(ArraySegment<CssToken>?);
    }

    /// <summary>The computed value of a custom property; null if it has none.</summary>
    public CssToken[]? ValueOf(string name, VariableScope? scope)
    {
        _isTooDeep = false;
        return Find(name, scope) is { } value ? WriteOut(value) : null;
    }

    /// <summary>What <c>style()</c> says of an element (CSS Conditional 5, section 6.2). Null is unknown.</summary>
    public bool? QueryStyle(CssToken[] query, VariableScope? scope)
    {
        _isTooDeep = false;
        return TestStyle(query, scope);
    }

    private CssToken[] WriteOut(VariableValue value) =>
        value.Length > OrdinaryLength && (Expanded += value.Length) > (long)LongValueBudget * MaxLength
            ? throw TooLong()
            : Flatten(value.Tokens);

    private CssToken[] Flatten(CssToken[] tokens)
    {
        var start = _flat.Count;
        AddFlat(tokens);
        var flat = CollectionsMarshal.AsSpan(_flat)[start..].ToArray();
        _flat.RemoveRange(start, flat.Length);
        return flat;
    }

    private void AddFlat(CssToken[] tokens)
    {
        foreach (var token in tokens)
        {
            if (token.Kind == CssTokenKind.Substitution)
                AddFlat(token.Children);
            else
                _flat.Add(token.Children.Length == 0 ? token : token with { Children = Flatten(token.Children) });
        }
    }

    private VariableValue? Find(string name, VariableScope? scope)
    {
        var registration = scope?.Registrations?.GetValueOrDefault(name);
        for (; scope is not null; scope = scope.Outer)
        {
            var declaration = scope.FindWinner(name);
            var keyword = declaration is null ? WideKeyword.Unset : Declaration.KeywordOf(declaration.Tokens);
            if (keyword == WideKeyword.None)
                return scope.TryRecall(name, out var known) ? known : Compute(name, declaration!, scope, registration);
            if (keyword == WideKeyword.Initial || (keyword == WideKeyword.Unset && registration is { Inherits: false }))
                break;
        }
        return registration?.Initial;
    }

    private VariableValue? Compute(
        string name, VariableDeclaration declaration, VariableScope scope, PropertyRegistration? registration)
    {
        if (ClosesCycle(name, scope))
            return null;
        _chain.Add((scope, name, false));
        var value = Substitute(declaration.Tokens, scope, scope.Element);
        if (_chain[^1].IsInCycle)
            value = null;
        _chain.RemoveAt(_chain.Count - 1);

        if (registration is { Syntax.IsUniversal: false })
        {
            // A value of the wrong type counts as unset.
            value = value is not null && registration.Syntax.Compute(WriteOut(value), _context ?? new()) is { } computed
                ? value with { Tokens = computed }
                : registration.Inherits ? Find(name, scope.Outer) : registration.Initial;
        }
        return _isTooDeep ? null : scope.Remember(name, value);
    }

    /// <summary>Whether a property is needed for its own value, which voids all those in the cycle.</summary>
    private bool ClosesCycle(string name, VariableScope scope)
    {
        var isInCycle = false;
        foreach (ref var link in CollectionsMarshal.AsSpan(_chain))
        {
            isInCycle |= link.Scope == scope && link.Name == name;
            link.IsInCycle |= isInCycle;
        }
        return isInCycle;
    }

    private VariableValue? Substitute(ArraySegment<CssToken> tokens, VariableScope? scope, ElementFacts? element)
    {
        var result = tokens.ToArray();
        var length = 0L;
        var depth = 0;
        for (var index = 0; index < result.Length; index++)
        {
            var token = result[index];
            length += token.Children.Length == 0 ? token.End - token.Start : token.Text.Length + "()".Length;
            if (token.Children.Length == 0)
                continue;
            if (SubstituteInside(token, scope, element) is not { Depth: < MaxDepth } inner)
                return null;
            var kind = IsReference(token) ? CssTokenKind.Substitution : token.Kind;
            result[index] = token with { Kind = kind, Children = inner.Tokens };
            length += inner.Length;
            depth = Math.Max(depth, inner.Depth + 1);
        }
        return depth > 0 && length > MaxLength && tokens.Holds(IsReference)
            ? throw TooLong()
            : new(result, length, depth);
    }

    private VariableValue? SubstituteInside(CssToken block, VariableScope? scope, ElementFacts? element)
    {
        if (_isTooDeep |= _recursion >= MaxDepth)
            return null;
        _recursion++;
        var value = block.IsFunction("if") ? Choose(block.Children, scope, element)
            : IsReference(block) ? Dereference(block, scope, element)
            : Substitute(block.Children, scope, element);
        _recursion--;
        return value;
    }

    private VariableValue? Dereference(CssToken reference, VariableScope? scope, ElementFacts? element)
    {
        var arguments = new ArraySegment<CssToken>(reference.Children);
        var comma = Array.FindIndex(reference.Children, static token => token.Is(','));
        var name = arguments[0].Text;
        var value = reference.Text switch
        {
            "var" => Find(name, scope),
            "attr" => AttributeSubstitution.ValueOf(comma < 0 ? arguments : arguments[..comma], element, hasFallback: comma >= 0),

            // The only variables of the environment are the insets of a screen's notch, and there is none.
            _ => name.StartsWith("safe-area-", StringComparison.Ordinal) ? Zero : null,
        };
        return value ?? (comma < 0 ? null : Substitute(arguments[(comma + 1)..], scope, element));
    }

    /// <summary>The value of the first branch of <c>if()</c> whose condition holds (CSS Values 5, section 7.3).</summary>
    private VariableValue? Choose(CssToken[] branches, VariableScope? scope, ElementFacts? element)
    {
        foreach (var branch in branches.SplitAt(';'))
        {
            var condition = branch.SplitAt(':')[0];
            if (condition.Count < branch.Count && ((condition is [var only] && only.Is("else")) || Holds(condition)))
                return Substitute(branch[(condition.Count + 1)..], scope, element);
        }
        return new([], 0, 0);

        bool Holds(ArraySegment<CssToken> condition) => Conditions.Evaluate(condition, test => test.Text switch
        {
            "style" => TestStyle(test.Children, scope),
            "media" => MediaQueries.Match([test with { Kind = CssTokenKind.Parentheses }], environment),
            "supports" => SupportsConditions.Hold([test with { Kind = CssTokenKind.Parentheses }], null),
            _ => null,
        }) == true;
    }

    /// <summary>As in Chromium, only custom properties can be queried.</summary>
    private bool? TestStyle(CssToken[] query, VariableScope? scope)
    {
        if (Conditions.IsCondition(query))
            return Conditions.Evaluate(query, feature => TestStyle(feature.Children, scope));
        if (query is not [{ Kind: CssTokenKind.Name, Text: ['-', '-', ..] name }, .. var rest])
            return null;
        var actual = Find(name, scope);
        if (rest is not [{ Delimiter: ':' }, .. var value])
            return rest is [] ? actual is not null : null;
        if (actual is null || Substitute(value, scope, null) is not { } substituted)
            return false;
        var wanted = WriteOut(substituted);
        var syntax = scope?.Registrations?.GetValueOrDefault(name)?.Syntax;
        return TokenLists.AreAlike(WriteOut(actual), syntax?.Compute(wanted, new()) ?? wanted);
    }

    private LimitExceededException TooLong() =>
        new(nameof(Limits.MaxVariableExpansion), $"CSS variables expand to more than {MaxLength} characters");
}

/// <summary>Reads an attribute as a string, a number with a unit, or a value of a type (CSS Values 5, section 7.7).</summary>
file static class AttributeSubstitution
{
    /// <summary>Null where the fallback applies.</summary>
    public static VariableValue? ValueOf(ArraySegment<CssToken> arguments, ElementFacts? element, bool hasFallback)
    {
        if (arguments is not [{ Kind: CssTokenKind.Name } name, .. { Count: <= 1 } type])
            return null;
        if ((element?.Attribute(name.Text) ?? (type.Count == 0 && !hasFallback ? "" : null)) is not { } text)
            return null;
        var tokens = type.Count == 0 || type[0].Is("raw-string") ? [new(CssTokenKind.String, text)] : Read(text, type[0]);
        return tokens is null ? null : new(tokens, text.Length, 0);
    }

    private static CssToken[]? Read(string text, CssToken type)
    {
        var tokens = CssTokenizer.Tokenize(text);
        if (type.IsFunction("type"))
        {
            // An attribute may not become a URL, by which a sheet could send the document's data elsewhere.
            return !TokenLists.Holds(tokens, token => token.Kind == CssTokenKind.Url || VariableResolver.IsReference(token))
                && ValueSyntax.Parse(type.Children)?.Compute(tokens, new()) is not null ? tokens : null;
        }
        return tokens is not [{ Kind: CssTokenKind.Number } number] ? null
            : type.Is("number") ? tokens
            : type.Is('%') ? [number with { Kind = CssTokenKind.Percentage }]
            : type.Kind != CssTokenKind.Name ? null
            : [number with { Kind = CssTokenKind.Dimension, Text = type.Text.ToLowerInvariant() }];
    }
}
