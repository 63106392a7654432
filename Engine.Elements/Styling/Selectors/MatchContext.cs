namespace Galley.Engine.Elements;

/// <summary>What matching has learnt about one document, so that it takes linear time.</summary>
internal sealed class MatchContext(bool isHtml)
{
    private const int MaxRemembered = 100_000;

    private Dictionary<(object Test, DomElement Element, DomElement? ScopeRoot), bool>? _results;

    public bool IsHtml => isHtml;

    public StringComparison NameComparison => IsHtml ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public UserActions? UserActions { get; init; }

    /// <summary>In quirks mode, classes and ids match in any case.</summary>
    public bool IsQuirks { get; init; }

    /// <summary>What <c>:scope</c> matches; null for the root.</summary>
    public DomElement? ScopeRoot { get; set; }

    public SiblingIndex Siblings => field ??= new();

    public bool? Recall(object test, DomElement element) =>
        _results?.TryGetValue((test, element, ScopeRoot), out var result) == true ? result : null;

    public bool Remember(object test, DomElement element, bool result)
    {
        if (_results is not { Count: < MaxRemembered })
            _results = [];
        return _results[(test, element, ScopeRoot)] = result;
    }
}
