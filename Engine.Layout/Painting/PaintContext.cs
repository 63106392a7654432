using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What the painters of one drawing share: the surface, its pixel grid, the pictures, and the open groups.</summary>
internal sealed class PaintContext
{
    private readonly Stack<OpenGroup> _groups = [];
    private readonly double _drawnPixels;
    private HashSet<Diagnostic>? _reported;

    public PaintContext(Surface surface, FrameContent frame, PaintedLines lines, PaintOptions options)
    {
        Surface = surface;
        Frame = frame;
        Lines = lines;
        Options = options;
        Coordinates = new(new(surface.Matrix), SKMatrix.Identity, IsTransformed: false);
        Budget = new(this);
        var drawn = surface.ClipBounds.MappedBy(surface.Matrix);
        _drawnPixels = (double)drawn.Width * drawn.Height;
    }

    /// <summary>What to draw on now. It may be another one inside a group.</summary>
    public Surface Surface { get; private set; }

    public FrameContent Frame { get; }

    public PaintedLines Lines { get; }

    public ImageStore Images => Frame.Typesetter.Images;

    public Limits Limits => Frame.Typesetter.Options.Limits;

    public EffectBudget Budget { get; }

    public PaintOptions Options { get; }

    public PaintCoordinates Coordinates { get; set; }

    public PixelGrid Grid => Coordinates.Grid;

    /// <summary>
    /// What places a fixed background, in the current coordinates. Null in a transformed box, where it scrolls.
    /// </summary>
    public SKRect? Viewport => Coordinates.IsTransformed ? null : FirstScreen.Before(Coordinates.ToFrame);

    private SKRect FirstScreen =>
        Frame.Text.Info.Viewport is { } viewport ? Frame.Root.Bounds with { Bottom = viewport.Height } : Frame.Root.Bounds;

    /// <summary>Null for a picture that is pending or damaged.</summary>
    public Picture? PictureOf(BackgroundImage? image) => image switch
    {
        PictureBackground picture => Images.Find(picture.Source),
        Gradient gradient => new GradientPicture(gradient),
        _ => null,
    };

    /// <summary>Adds a transform to the surface, and chooses the pixel grid inside it.</summary>
    /// <param name="matrix">The transform.</param>
    /// <param name="corner">The top left corner of the box that it belongs to, if it is one of CSS's.</param>
    public void Transform(in SKMatrix matrix, SKPoint? corner)
    {
        var grid = Grid;
        if (corner is not { } point)
        {
            // Scrolled content and vertical lines keep to the device's pixels.
            grid = grid.Through(matrix.Invert().MapPoint(grid.Snap(SKPoint.Empty)));
        }
        else if (!matrix.IsTranslation)
        {
            // As in Chromium, the box moves to a whole pixel first, so that a scale does not magnify the rounding.
            Surface.Translate(grid.Snap(point) - point);
            grid = grid.Through(point);
        }

        Surface.Concat(matrix);
        Coordinates = new(grid, Coordinates.ToFrame.PreConcat(matrix), Coordinates.IsTransformed || corner is not null);
    }

    /// <summary>
    /// Goes from physical to line-relative coordinates or back, until the result is disposed of. Null does nothing.
    /// </summary>
    public TurnScope Turn(SKMatrix? matrix)
    {
        if (matrix is null)
            return default;
        var scope = new TurnScope(this, Surface.Push(), Coordinates);
        Transform(matrix.Value, corner: null);
        return scope;
    }

    public void ReportOnce(Diagnostic diagnostic)
    {
        if ((_reported ??= []).Add(diagnostic))
            Frame.Typesetter.Options.Diagnostics?.Invoke(diagnostic);
    }

    /// <summary>
    /// Starts a group, which lasts until <see cref="EndGroup"/> or until the result is disposed of. Each open group holds
    /// pixels of its own, so one that would pass the limit only saves the state.
    /// </summary>
    public GroupScope BeginGroup(in Group group)
    {
        var size = SKRect.Intersect(group.Ink, Surface.ClipBounds).MappedBy(Surface.Matrix).Size;
        var pixels =
            Math.Min((double)size.Width * size.Height, _drawnPixels) + (_groups.TryPeek(out var outer) ? outer.PixelsSoFar : 0);
        if (pixels > Limits.MaxOutputPixels)
        {
            const string Cause = "Translucent boxes nest too deeply for their size, so the inner ones are opaque";
            ReportOnce(Diagnostic.Clamped(nameof(Limits.MaxOutputPixels), Cause));
            _groups.Push(new(Surface, outer.PixelsSoFar, Surface.Push()));
        }
        else
        {
            _groups.Push(new(Surface, pixels, SavedDepth: null));
            Surface = Surface.BeginGroup(group);
        }

        return new(this);
    }

    /// <summary>As <see cref="BeginGroup"/>, for opacity alone. An opaque group only saves the state.</summary>
    public GroupScope BeginOpacity(float opacity, SKRect bounds)
    {
        if (opacity < 1)
            return BeginGroup(new(bounds, opacity));
        _groups.Push(new(Surface, _groups.TryPeek(out var outer) ? outer.PixelsSoFar : 0, Surface.Push()));
        return new(this);
    }

    /// <summary>Turns from the content of the innermost group to its mask.</summary>
    public void BeginMask(bool isLuminance = false)
    {
        if (_groups.Peek().SavedDepth is null)
            Surface.BeginMask(isLuminance);
        else
            Surface.Clip(SKRect.Empty);
    }

    public void EndGroup()
    {
        var group = _groups.Pop();
        Surface = group.Outside;
        if (group.SavedDepth is { } depth)
            Surface.PopTo(depth);
        else
            Surface.EndGroup();
    }

    public readonly struct GroupScope(PaintContext? context) : IDisposable
    {
        public void Dispose() => context?.EndGroup();
    }

    public readonly struct TurnScope(PaintContext? context, int depth, PaintCoordinates before) : IDisposable
    {
        public void Dispose()
        {
            context?.Surface.PopTo(depth);
            context?.Coordinates = before;
        }
    }

    /// <summary>A group that only saved the state has the depth to go back to.</summary>
    private readonly record struct OpenGroup(Surface Outside, double PixelsSoFar, int? SavedDepth);
}

/// <summary>The coordinates that are being painted in.</summary>
/// <param name="Grid">Their pixels.</param>
/// <param name="ToFrame">From them to the frame's.</param>
/// <param name="IsTransformed">Whether they are those of a box with a CSS transform, or of one inside it.</param>
internal readonly record struct PaintCoordinates(PixelGrid Grid, SKMatrix ToFrame, bool IsTransformed);
