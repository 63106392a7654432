using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A fragment with its corner in the frame, in a tree that does not have the frame's coordinates yet.</summary>
internal readonly record struct FlowPlace(Fragment Fragment, SKPoint Corner)
{
    /// <summary>The height below which the boxes around it hide it.</summary>
    public float ClipBottom { get; private init; } = float.PositiveInfinity;

    public bool IsInFloat { get; private init; }

    /// <summary>The fragments that are not inside a line. A caller may take out their children.</summary>
    public static IEnumerable<FlowPlace> Walk(BoxFragment root)
    {
        var pending = new Stack<FlowPlace>([new(root, default)]);
        while (pending.TryPop(out var place))
        {
            yield return place;
            foreach (var child in place.Fragment.Children)
            {
                if (!place.Fragment.HasInLine(child))
                    pending.Push(place.Enter(child));
            }
        }
    }

    public FlowPlace Enter(Fragment child)
    {
        var origin = Fragment is BoxFragment { IsOrigin: true } parent ? new(0, -parent.ContentShift) : Fragment.Bounds.Location;
        return new(child, Corner + child.Bounds.Location - origin)
        {
            ClipBottom = OverflowClip.OpeningOf(Fragment) is { } opening
                ? Math.Min(ClipBottom, Corner.Y + (opening.Bottom - Fragment.Y))
                : ClipBottom,
            IsInFloat = IsInFloat || child is BoxFragment { Style.IsFloating: true },
        };
    }
}
