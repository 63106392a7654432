using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Works out where fragments may paint, so that those out of sight can be skipped.</summary>
internal static class FragmentInk
{
    /// <summary>Works out a fragment's ink, and its children's reach, from their ink.</summary>
    public static void Gather(Fragment parent)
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
        parent.Ink = parent is BoxFragment box ? BoxInk.WithEffects(box.Style, box.Bounds, box.ContentBox, ink) : ink;
    }

    private static SKRect OwnInk(Fragment fragment)
    {
        var (across, down) = (0f, 0f);
        if (fragment is ParagraphFragment paragraph)
            (across, down) = (paragraph.Overflow + paragraph.Overhang, paragraph.Overhang);
        else if (fragment is BoxFragment box)
            across = down = Shadows.Reach(box.Style);
        return new(fragment.X - across, fragment.Y - down, fragment.Right + across, fragment.Bottom + down);
    }
}
