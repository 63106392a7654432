namespace Galley.Engine.Elements;

/// <summary>One selector of a rule; <paramref name="Order"/> is the rule's place among all the sheets.</summary>
internal sealed record IndexedRule(Selector Selector, MatchedBlock Match, int Order)
{
    /// <summary>Sorts the weakest first.</summary>
    public static int Compare(IndexedRule left, IndexedRule right)
    {
        if (left.Match.Origin != right.Match.Origin)
            return (int)left.Match.Origin - (int)right.Match.Origin;
        if (left.Match.Layer != right.Match.Layer)
            return left.Match.Layer - right.Match.Layer;
        var bySpecificity = left.Selector.Specificity.Value.CompareTo(right.Selector.Specificity.Value);
        return bySpecificity != 0 ? bySpecificity : left.Order - right.Order;
    }
}
