namespace Galley.Engine.Elements;

/// <summary>Substitutes the custom properties of one document, within its limits.</summary>
internal sealed class VariableResolver(Limits limits)
{
    /// <summary>Bounds the recursion here and in whatever reads the result. A deeper value is not valid.</summary>
    private const int MaxDepth = 96;

    /// <summary>Values up to this length are ordinary. Longer ones share a budget of so many times the limit.</summary>
    private const int OrdinaryLength = 2_000;
    private const int LongValueBudget = 8;

    private static readonly VariableValue Zero = new(CssTokenizer.Tokenize("0px"), 3, 0);

    private readonly Dictionary<string, VariableDeclaration> _pending = [];
    private readonly HashSet<string> _inCycle = [];
    private readonly List<string> _chain = [];
    private VariableScope? _scope;
    private int _recursion;

    /// <summary>The characters of all the long values that have been written out.</summary>
    public long Expanded { get; private set; }

    public static bool IsReference(CssToken token) => token is { Kind: CssTokenKind.Function, Text: "var" or "env" };

    /// <summary>The scope of an element with these declarations.</summary>
    public VariableScope? Declare(List<CascadeStep> steps, VariableScope? inherited)
    {
        _pending.Clear();
        _inCycle.Clear();
        foreach (var step in steps)
        {
            foreach (var declaration in step.Match.Block.Parsed.Variables)
            {
                if (declaration.IsImportant == step.IsImportant)
                    _pending[declaration.Name] = declaration;
            }
        }
        if (_pending.Count == 0)
            return inherited;
        _scope = new(inherited);
        foreach (var name in _pending.Keys.ToArray())
            Find(name);
        return _scope;
    }

    /// <summary>A value with its variables written out; null if one is missing and has no fallback.</summary>
    public ArraySegment<CssToken>? Expand(ArraySegment<CssToken> tokens, VariableScope? scope)
    {
        _scope = scope;
        if (Substitute(tokens) is not { } value)
            return null;
        if (value.Length > OrdinaryLength && (Expanded += value.Length) > (long)LongValueBudget * limits.MaxVariableExpansion)
            throw TooLong();
        return Flatten(value.Tokens);
    }

    private static CssToken[] Flatten(CssToken[] tokens)
    {
        List<CssToken> flat = [];
        AddTo(flat, tokens);
        return [.. flat];

        static void AddTo(List<CssToken> flat, CssToken[] tokens)
        {
            foreach (var token in tokens)
            {
                if (token.Kind == CssTokenKind.Substitution)
                    AddTo(flat, token.Children);
                else
                    flat.Add(token.Children.Length == 0 ? token : token with { Children = Flatten(token.Children) });
            }
        }
    }

    private VariableValue? Find(string name)
    {
        if (_chain.IndexOf(name) is >= 0 and var start)
        {
            _inCycle.UnionWith(_chain[start..]);
            return null;
        }
        if (!_pending.Remove(name, out var declaration))
            return _scope?.Find(name);
        if (Declaration.KeywordOf(declaration.Tokens) is not WideKeyword.None and var keyword)
            return _scope!.Values[name] = keyword == WideKeyword.Initial ? null : _scope.Find(name);
        _chain.Add(name);
        var value = Substitute(declaration.Tokens);
        _chain.RemoveAt(_chain.Count - 1);
        return _scope!.Values[name] = _inCycle.Contains(name) ? null : value;
    }

    private VariableValue? Substitute(ArraySegment<CssToken> tokens)
    {
        var result = tokens.ToArray();
        var (length, depth) = (0L, 0);
        for (var index = 0; index < result.Length; index++)
        {
            var token = result[index];
            length += token.Children.Length == 0 ? token.End - token.Start : token.Text.Length + "()".Length;
            if (token.Children.Length == 0)
                continue;
            if (SubstituteInside(token) is not { Depth: < MaxDepth } inner)
                return null;
            var kind = IsReference(token) ? CssTokenKind.Substitution : token.Kind;
            result[index] = token with { Kind = kind, Children = inner.Tokens };
            (length, depth) = (length + inner.Length, Math.Max(depth, inner.Depth + 1));
        }
        return depth > 0 && length > limits.MaxVariableExpansion && tokens.Holds(IsReference)
            ? throw TooLong()
            : new(result, length, depth);
    }

    private VariableValue? SubstituteInside(CssToken block)
    {
        if (_recursion >= MaxDepth)
            return null;
        _recursion++;
        var value = IsReference(block) ? Dereference(block) : Substitute(block.Children);
        _recursion--;
        return value;
    }

    private VariableValue? Dereference(CssToken reference)
    {
        // The only variables of the environment are the insets of a screen's notch, and there is none.
        var name = reference.Children[0].Text;
        var value = reference.Text == "var" ? Find(name) : name.StartsWith("safe-area-", StringComparison.Ordinal) ? Zero : null;
        return value ?? (reference.Children is [_, { Delimiter: ',' }, .. var fallback] ? Substitute(fallback) : null);
    }

    private LimitExceededException TooLong() =>
        new(nameof(Limits.MaxVariableExpansion), $"CSS variables expand to more than {limits.MaxVariableExpansion} characters");
}
