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
        FragmentInk.Gather(parent);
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
            box.Style.ContainsAbsoluteBoxes ? box.PaddingBox : absoluteContainer);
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
}
