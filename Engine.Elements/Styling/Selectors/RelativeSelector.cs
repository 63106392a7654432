namespace Galley.Engine.Elements;

/// <summary>One step of <c>:has()</c>: an element from which a combinator leads to one that matches a compound.</summary>
internal sealed class RelativeSelector(Combinator combinator, Selector target) : SimpleSelector
{
    public override Specificity Specificity => target.Specificity;

    public override bool Matches(DomElement element, MatchContext context)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(
                static call => call.Self.Matches(call.element, call.context), (Self: this, element, context));
        return combinator switch
        {
            Combinator.NextSibling => element.NextElementSibling is { } next && target.Matches(next, context),
            Combinator.LaterSibling => context.Siblings.CountMatches(element, target, context, fromEnd: true) > 0,
            _ when element.ChildElementCount == 0 => false,
            _ => context.Recall(this, element) ?? context.Remember(this, element, HoldsMatch(element, context)),
        };
    }

    private bool HoldsMatch(DomElement element, MatchContext context)
    {
        for (var child = element.FirstElementChild; child is not null; child = child.NextElementSibling)
        {
            if (target.Matches(child, context) || (combinator == Combinator.Descendant && Matches(child, context)))
                return true;
        }
        return false;
    }
}
