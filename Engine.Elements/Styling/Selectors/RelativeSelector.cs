using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>One step of <c>:has()</c>: an element from which a combinator leads to one that matches a compound.</summary>
internal sealed class RelativeSelector(Combinator combinator, Selector target) : SimpleSelector
{
    public override Specificity Specificity => target.Specificity;

    public override bool Matches(IElement element, MatchContext context)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(
                static call => call.Self.Matches(call.element, call.context), (Self: this, element, context));
        return combinator switch
        {
            Combinator.NextSibling => context.Siblings.After(element) is { } next && target.Matches(next, context),
            Combinator.LaterSibling => context.Siblings.CountMatches(element, target, context, fromEnd: true) > 0,
            _ when !element.HasChildNodes => false,
            _ => context.Recall(this, element) ?? context.Remember(this, element, HoldsMatch(element, context)),
        };
    }

    private bool HoldsMatch(IElement element, MatchContext context)
    {
        var nodes = element.ChildNodes;
        for (var index = 0; index < nodes.Length; index++)
        {
            if (nodes[index] is IElement child
                && (target.Matches(child, context) || (combinator == Combinator.Descendant && Matches(child, context))))
                return true;
        }
        return false;
    }
}
