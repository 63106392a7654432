using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The coordinates and the clip in which something is shown. Each adds a clip or a transform to its parent.</summary>
internal sealed class PaintSpace
{
    private readonly SKMatrix? _fromFrame = SKMatrix.Identity;

    /// <summary>The rectangle around all clips, in the frame's coordinates.</summary>
    private readonly SKRect _frameClip = Areas.Everywhere;

    /// <summary>What the clips since the last transform leave.</summary>
    private readonly SKRect _localClip = Areas.Everywhere;

    private PaintSpace()
    {
    }

    private PaintSpace(PaintSpace parent, SKRect clip)
    {
        Parent = parent;
        Depth = parent.Depth + 1;
        Clip = clip;
        ToFrame = parent.ToFrame;
        IsTransformed = parent.IsTransformed;
        _fromFrame = parent._fromFrame;
        _localClip = SKRect.Intersect(parent._localClip, clip);
        _frameClip = SKRect.Intersect(parent._frameClip, BoundsOf(clip));
        ShowsNothing = parent.ShowsNothing || clip.Width <= 0 || clip.Height <= 0;
    }

    private PaintSpace(PaintSpace parent, SKMatrix transform)
    {
        Parent = parent;
        Depth = parent.Depth + 1;
        Transform = transform;
        ToFrame = parent.ToFrame.PreConcat(transform);
        IsTransformed = true;
        _fromFrame = ToFrame.TryInvert(out var inverse) ? inverse : null;
        ShowsNothing = parent.ShowsNothing || _fromFrame is null;
        _frameClip = parent._frameClip;
    }

    /// <summary>The frame's own coordinates, with no clip.</summary>
    public static PaintSpace Frame { get; } = new();

    public PaintSpace? Parent { get; }

    public int Depth { get; }

    /// <summary>The rectangle that it clips to or within, if a clip is what it adds.</summary>
    public SKRect? Clip { get; }

    /// <summary>The shape that it clips to, if that is a <c>clip-path</c>.</summary>
    public SKPath? ClipPath { get; private init; }

    /// <summary>The box whose overflow <see cref="Clip"/> hides, and whose corners round it.</summary>
    public PlacedBox? ClippingBox { get; private init; }

    /// <summary>From its coordinates to its parent's, if that is what it adds.</summary>
    public SKMatrix? Transform { get; }

    /// <summary>The box that <see cref="Transform"/> belongs to, unless it is that of scrolling or of vertical lines.</summary>
    public PlacedBox? TransformedBox { get; private init; }

    /// <summary>Whether it is clipped away, squashed flat, or on the hidden back of a box.</summary>
    public bool ShowsNothing { get; }

    public SKMatrix ToFrame { get; } = SKMatrix.Identity;

    /// <summary>Whether its coordinates are other than the frame's.</summary>
    public bool IsTransformed { get; }

    /// <summary>The innermost space that two have in common.</summary>
    public static PaintSpace Shared(PaintSpace first, PaintSpace second)
    {
        while (first != second)
        {
            if (first.Depth > second.Depth)
                first = first.Parent!;
            else
                second = second.Parent!;
        }

        return first;
    }

    public PaintSpace Clipped(SKRect clip, PlacedBox? box = null) => new(this, clip) { ClippingBox = box };

    public PaintSpace Clipped(SKPath path) => new(this, path.Bounds) { ClipPath = path };

    public PaintSpace Transformed(SKMatrix transform, PlacedBox? box = null) => new(this, transform) { TransformedBox = box };

    /// <summary>A point of the frame in its coordinates. A space that is squashed flat has every point far away.</summary>
    public SKPoint FromFrame(SKPoint point) =>
        !IsTransformed ? point : _fromFrame?.MapPoint(point) ?? new(-Pixels.Largest, -Pixels.Largest);

    /// <summary>A rectangle in its coordinates that holds an area of the frame.</summary>
    public SKRect FromFrame(SKRect area) => IsTransformed ? area.Before(ToFrame) : area;

    /// <summary>The rectangle of the frame around one of its own.</summary>
    public SKRect BoundsOf(SKRect area) => IsTransformed ? area.MappedBy(ToFrame) : area;

    /// <summary>What is left of a rectangle by the clips that share its coordinates.</summary>
    public SKRect VisiblePart(SKRect area) => SKRect.Intersect(area, _localClip);

    /// <summary>The rectangle of the frame around what all clips leave of one of its own.</summary>
    public SKRect VisibleBoundsOf(SKRect area) => SKRect.Intersect(BoundsOf(VisiblePart(area)), _frameClip);

    /// <summary>Whether the clips leave anything of a rectangle, if only an edge.</summary>
    public bool Touches(SKRect area) =>
        _localClip.IntersectsWithInclusive(area) && _frameClip.IntersectsWithInclusive(BoundsOf(area));

    /// <summary>Whether the clips leave more of a rectangle than an edge.</summary>
    public bool Overlaps(SKRect area) => _localClip.IntersectsWith(area) && _frameClip.IntersectsWith(BoundsOf(area));

    /// <summary>Whether a point of the frame is in one of its rectangles, and inside every clip.</summary>
    public bool Shows(SKRect area, SKPoint point)
    {
        if (!area.Contains(FromFrame(point)))
            return false;
        for (var space = this; space is not null; space = space.Parent)
        {
            if (space.Clip is { } clip && !space.IsInClip(clip, space.FromFrame(point)))
                return false;
        }

        return true;
    }

    private bool IsInClip(SKRect clip, SKPoint point) => clip.Contains(point) && ClipPath?.Contains(point.X, point.Y) != false
        && (ClippingBox is not { Style.Radius: not null } box || BoxClips.OverflowEdge(box).Contains(point));
}
