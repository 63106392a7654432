namespace Galley.Engine.Elements;

/// <summary>
/// In quirks mode, default margins vanish at the edges of a cell and at the start of the body (HTML, section 15.3.9). As in
/// Chromium, that reaches through every box whose margins collapse with its children's. <c>quirks.css</c> marks the elements.
/// </summary>
internal static class QuirkyMargins
{
    private static readonly Grammar<Edge> Edges = Grammar.Keywords<Edge>("none | adjoining | empty | container");

    private static readonly Longhand<Edge> Start = StyleParts.Element.Combined("-galley-quirky-start", Edges, _ => Edge.None);
    private static readonly Longhand<Edge> End = StyleParts.Element.Combined("-galley-quirky-end", Edges, _ => Edge.None);

    /// <summary>The first or last thing in its parent; such a thing whose two margins are one; a cell or the body.</summary>
    private enum Edge : byte { None, Adjoining, Empty, Container }

    public static Property[] All => [Start, End];

    /// <summary>Comes after the display and the borders.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (!values.Context.Environment.IsQuirks)
            return style;
        var box = style.Box;
        var start = values.Get(Start, Edge.None);
        var end = values.Get(End, Edge.None);
        var isInFlow = !box.IsOutOfFlow && !box.IsAtomicInline && !values.Context.Parent.State.BlockifiesChildren;
        var isAtStart = start is Edge.Adjoining or Edge.Empty && style.State.OpensQuirkyStart && isInFlow;
        var isAtEnd = end is Edge.Adjoining or Edge.Empty && style.State.OpensQuirkyEnd && isInFlow;
        var collapses = box is { Display: Display.Block or Display.ListItem or Display.Inline, IsScrollContainer: false };

        var losesBoth = (isAtStart && start == Edge.Empty) || (isAtEnd && end == Edge.Empty);
        var margin = box.Margin with
        {
            Top = (isAtStart || losesBoth) && values.IsFromDefaultSheet("margin-top") ? Length.Zero : box.Margin.Top,
            Bottom = (isAtEnd || losesBoth) && values.IsFromDefaultSheet("margin-bottom") ? Length.Zero : box.Margin.Bottom,
        };
        return style with
        {
            Box = box with { Margin = margin },
            State = style.State with
            {
                OpensQuirkyStart = start == Edge.Container
                    || (isAtStart && collapses && box.Padding.Top.IsZero && box.Border.Top.Width == 0),
                OpensQuirkyEnd = end == Edge.Container
                    || (isAtEnd && collapses && box.Padding.Bottom.IsZero && box.Border.Bottom.Width == 0 && box.Height.IsAuto),
                BodyColor = values.Role == StyleRole.Body ? style.Text.Color : style.State.BodyColor,
            },
        };
    }
}
