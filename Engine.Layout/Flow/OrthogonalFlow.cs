namespace Galley.Engine.Layout;

/// <summary>
/// Breaks a block at right angles to its page, such as vertical text in a horizontal document, along its own block axis. CSS
/// makes it monolithic, and a browser loses all of it that shrinking does not bring on to the paper.
/// </summary>
internal static class OrthogonalFlow
{
    /// <summary>Lays out a formatting root. Only one that is too wide to be shown whole is broken, a fragment a page.</summary>
    public static LayoutResult LayOut(in BoxModel box, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var node = box.Node;
        if (space.Fragmentainer.Container is not { Kind: FragmentainerKind.Page } || pass.LargestPicture is not { } largest
            || !WritingDirection.Of(node.Style).IsOrthogonalTo(space.Axes))
        {
            return pass.Layout(node, space, token);
        }

        var page = pass.Viewport(space.Axes);
        var room = Math.Max(1, (space.Inline.Available ?? page.Inline) - box.Margin.InlineSum);
        if (token is null && pass.Layout(node, space) is var whole
            && !(pass.ContextOf(node).CanBreak && IsTooWide(whole, room, largest.Inline * page.Inline)))
        {
            return whole;
        }

        var result = pass.Layout(node, SpaceOnPage(node, space, room, page), token);

        // The last fragment is as wide as the others, so that its lines start where theirs do.
        var fragment = space.Axes.ToLogical(result.Fragment.Size).Inline < room
            ? result.Fragment.WithBlockSize(room, 0, result.Fragment.Details)
            : result.Fragment;
        return new(fragment, space.Axes.ToLogical(fragment.Size), box.Margin)
        {
            Break = result.Token is null ? null : result.Break,
        };
    }

    /// <summary>A page shrinks for a wide box, but not for lines that overflow one towards its start.</summary>
    private static bool IsTooWide(in LayoutResult box, float room, float widest) => box.Size.Inline < box.ContentBlockSize
        ? box.Size.Inline > widest || (box.ContentBlockSize > room && !box.Fragment.Style.ClipsOverflow)
        : box.ContentBlockSize > widest;

    /// <summary>The lines take what is left of the page, unless that is so little that they had better go to the next.</summary>
    private static ConstraintSpace SpaceOnPage(BoxNode node, in ConstraintSpace space, float room, LogicalSize page)
    {
        var own = space.In(WritingDirection.Of(node.Style));
        var length = own.Inline.Available ?? page.Block;
        var place = space.Fragmentainer;
        return own with
        {
            Inline = own.Inline with
            {
                Available = place.IsAtStart || place.SpaceLeft >= length / 2 ? Math.Min(length, place.SpaceLeft) : length,
                PercentageBase = own.Inline.PercentageBase ?? length,
            },
            IgnoresOwnBlockSize = true,
            Fragmentainer = new(new(FragmentainerKind.Page, room), room),
        };
    }
}
