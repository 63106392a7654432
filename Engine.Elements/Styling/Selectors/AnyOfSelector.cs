namespace Galley.Engine.Elements;

/// <summary>
/// A list of selectors as one test: <c>:is()</c>, <c>:where()</c>, <c>:not()</c> and the <c>&amp;</c> of nesting.
/// </summary>
internal sealed class AnyOfSelector(Selector[] selectors) : SimpleSelector
{
    private readonly bool _isCostly = Array.Exists(selectors, selector => selector.IsCostly);

    public bool IsNegated { get; init; }

    public bool IsWeightless { get; init; }

    public override Specificity Specificity =>
        IsWeightless || selectors.Length == 0 ? default : new(selectors.Max(selector => selector.Specificity.Value));

    public override bool Matches(DomElement element, MatchContext context)
    {
        if (!_isCostly)
            return MatchesAny(element, context) != IsNegated;

        // Without the memory, lists within lists would take exponential time.
        return context.Recall(this, element) ?? context.Remember(this, element, MatchesAny(element, context) != IsNegated);
    }

    private bool MatchesAny(DomElement element, MatchContext context)
    {
        if (_isCostly && StackGuard.IsLow)
        {
            return StackGuard.Continue(
                static call => call.Self.MatchesAny(call.element, call.context), (Self: this, element, context));
        }
        foreach (var selector in selectors)
        {
            if (selector.Pseudo == PseudoElement.None && selector.Matches(element, context))
                return true;
        }
        return false;
    }
}
