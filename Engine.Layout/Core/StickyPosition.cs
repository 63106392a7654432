using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>CSS <c>position: sticky</c>, before anything is scrolled (CSS Positioned Layout 3, 3.4).</summary>
internal static class StickyPosition
{
    /// <summary>
    /// Moves the sticky boxes in a scroll container into its scrollport, as far as their containing blocks allow.
    /// </summary>
    public static BoxFragment Apply(BoxFragment container, SKRect scrollport) =>
        (BoxFragment)Apply(container, scrollport, container.ContentBox);

    /// <summary>The rectangles are from the fragment's own corner.</summary>
    private static Fragment Apply(Fragment parent, SKRect scrollport, SKRect containingBlock)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(
                static call => Apply(call.parent, call.scrollport, call.containingBlock), (parent, scrollport, containingBlock));
        }

        var children = parent.Children.ToArray();
        foreach (ref var child in children.AsSpan())
        {
            if (child.Fragment is BoxFragment { Style.Position: Positioning.Sticky, Details: not { IsStuck: true } } sticky)
            {
                child.Offset += Shift(child.Bounds, sticky, scrollport, containingBlock);
                child.Fragment = sticky.With(static details => details with { IsStuck = true });
            }

            if (!child.Fragment.Has(FragmentTraits.PendingSticky))
                continue;

            // Rows and paragraphs are not containing blocks.
            var back = new SKPoint(-child.Offset.X, -child.Offset.Y);
            var inner = child.Fragment is BoxFragment { Style.Display.IsRowOrGroup: false } box
                ? box.ContentBox
                : containingBlock.MovedBy(back);
            child.Fragment = Apply(child.Fragment, scrollport.MovedBy(back), inner);
        }

        return parent.WithChildren(children);
    }

    private static SKPoint Shift(SKRect bounds, BoxFragment box, SKRect port, SKRect block)
    {
        var inset = box.Style.Inset;
        var margin = box.Margin;
        return new(
            Shift(
                pushForward: port.Left + inset.Left.TryResolve(port.Width) - bounds.Left,
                pushBack: bounds.Right - port.Right + inset.Right.TryResolve(port.Width),
                freeBefore: bounds.Left - margin.Left - block.Left,
                freeAfter: block.Right - margin.Right - bounds.Right),
            Shift(
                pushForward: port.Top + inset.Top.TryResolve(port.Height) - bounds.Top,
                pushBack: bounds.Bottom - port.Bottom + inset.Bottom.TryResolve(port.Height),
                freeBefore: bounds.Top - margin.Top - block.Top,
                freeAfter: block.Bottom - margin.Bottom - bounds.Bottom));
    }

    private static float Shift(float? pushForward, float? pushBack, float freeBefore, float freeAfter)
    {
        var back = Math.Max(0, Math.Min(pushBack ?? 0, freeBefore));
        return Math.Max(0, Math.Min(pushForward + back ?? 0, freeAfter + back)) - back;
    }
}
