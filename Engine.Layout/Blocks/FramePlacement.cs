using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// The last step of layout: gives every fragment the frame's coordinates and its ink, and lays out absolute boxes.
/// </summary>
internal sealed class FramePlacement(LayoutPass pass, SKRect viewport)
{
    public static void Place(BoxFragment root, LayoutPass pass)
    {
        // In print, the initial containing block is the first page.
        var viewport = pass.PageSize is { } page ? SKRect.Create(page) : root.Bounds;
        new FramePlacement(pass, viewport).PlaceChildren(root, default, viewport);
    }

    /// <summary>Works out a fragment's ink, and its children's reach, from their ink.</summary>
    public static void GatherInk(Fragment parent)
    {
        var (ink, reach) = (OwnInk(parent), float.NegativeInfinity);
        var children = parent.Children;
        foreach (var child in children)
        {
            ink = SKRect.Union(ink, child.Ink);
            child.ReachDown = reach = Math.Max(reach, child.Ink.Bottom);
        }

        reach = float.PositiveInfinity;
        for (var index = children.Length - 1; index >= 0; index--)
            children[index].ReachUp = reach = Math.Min(reach, children[index].Ink.Top);
        parent.Ink = ink;
    }

    private void PlaceChildren(Fragment parent, SKPoint origin, SKRect absoluteContainer)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(
                static call => call.Self.PlaceChildren(call.parent, call.origin, call.absoluteContainer),
                (Self: this, parent, origin, absoluteContainer));
            return;
        }

        var children = parent.Children;
        for (var index = 0; index < children.Length; index++)
        {
            var child = children[index];
            (child.X, child.Y) = (child.X + origin.X, child.Y + origin.Y);
            if (child is AbsolutePlaceholder placeholder)
            {
                child = AbsoluteLayout.LayOut(placeholder, ContainerOf(placeholder, absoluteContainer), pass);
                parent.Replace(index, child);
            }

            if (child is BoxFragment box)
                PlaceBox(box, parent, origin, absoluteContainer);
            else
                PlaceChildren(child, origin, absoluteContainer);
        }
        GatherInk(parent);
    }

    private void PlaceBox(BoxFragment box, Fragment parent, SKPoint origin, SKRect absoluteContainer)
    {
        if (box.Style.Position == Positioning.Relative)
        {
            var container = parent is BoxFragment outer ? outer.ContentBox : parent.Bounds;
            var hasHeight = parent is BoxFragment { Style.Height.IsAuto: false };
            var offset = RelativePosition.Offset(box.Style, container.Width, hasHeight ? container.Height : null);
            (box.X, box.Y, origin) = (box.X + offset.X, box.Y + offset.Y, origin + offset);
        }

        PlaceChildren(
            box,
            box.IsOrigin ? new(box.X, box.Y + box.ContentShift) : origin,
            box.Style.Position == Positioning.Static ? absoluteContainer : box.PaddingBox);
    }

    private SKRect ContainerOf(AbsolutePlaceholder placeholder, SKRect nearestPositioned)
    {
        if (placeholder.Node.Style.Position == Positioning.Fixed)
            return viewport;
        if (placeholder.InlineContainer is not { } inline)
            return nearestPositioned;
        inline.Offset(placeholder.X, placeholder.Y);
        return inline;
    }

    private static SKRect OwnInk(Fragment fragment)
    {
        var (across, down) = fragment switch
        {
            ParagraphFragment paragraph => (paragraph.Overflow + paragraph.Content.Overhang, paragraph.Content.Overhang),
            BoxFragment { Style.Shadows: { Count: > 0 } shadows } => (Shadows.Reach(shadows), Shadows.Reach(shadows)),
            _ => (0, 0),
        };
        return new(fragment.X - across, fragment.Y - down, fragment.Right + across, fragment.Bottom + down);
    }
}
