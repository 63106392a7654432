namespace Galley.Engine.Elements;

/// <summary>The elements that the user action pseudo-classes match (Selectors 4 §9). A still page has none.</summary>
internal sealed record UserActions(DomNode? Hovered, DomNode? Active, DomNode? Focused)
{
    public static SimpleSelector Hover { get; } = new Selector(actions => actions.Hovered);

    public static SimpleSelector Activation { get; } = new Selector(actions => actions.Active);

    public static SimpleSelector Focus { get; } = new Selector(actions => actions.Focused);

    /// <summary>The elements that some rule has asked about. An action on any other changes no style.</summary>
    public HashSet<DomNode> Tested { get; } = [];

    private sealed class Selector(Func<UserActions, DomNode?> subject) : SimpleSelector
    {
        public override bool Matches(DomElement element, MatchContext context)
        {
            if (context.UserActions is not { } actions)
                return false;
            actions.Tested.Add(element);
            return subject(actions) == element;
        }
    }
}
