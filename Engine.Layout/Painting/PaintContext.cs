using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What the painters of one drawing share: the surface, its pixel grid, the pictures, and the open groups.</summary>
internal sealed class PaintContext
{
    private readonly Typesetter _typesetter;
    private readonly Stack<OpenGroup> _groups = [];
    private bool _hasReported;

    public PaintContext(Surface surface, Typesetter typesetter, PaintOptions options)
    {
        _typesetter = typesetter;
        Surface = surface;
        Options = options;
        Grid = new(surface.Matrix);
        Budget = new(this, typesetter.Options);
    }

    /// <summary>What to draw on now. It may be another one inside a group.</summary>
    public Surface Surface { get; private set; }

    public ImageStore Images => _typesetter.Images;

    public EffectBudget Budget { get; }

    public PaintOptions Options { get; }

    public PixelGrid Grid { get; set; }

    /// <summary>
    /// Starts a group, which lasts until <see cref="EndGroup"/> or until the result is disposed of. Each open group holds
    /// pixels of its own, so one that would pass the limit only saves the state.
    /// </summary>
    public GroupScope BeginGroup(in Group group)
    {
        var size = Surface.Matrix.MapRect(SKRect.Intersect(group.Ink, Surface.ClipBounds)).Size;
        var pixels = ((double)size.Width * size.Height) + (_groups.TryPeek(out var outer) ? outer.PixelsSoFar : 0);
        if (pixels > _typesetter.Options.Limits.MaxOutputPixels)
        {
            ReportDepth();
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

    private void ReportDepth()
    {
        const string Cause = "Translucent boxes nest too deeply for their size, so the inner ones are opaque";
        if (!_hasReported)
            _typesetter.Options.Diagnostics?.Invoke(Diagnostic.Clamped(nameof(Limits.MaxOutputPixels), Cause));
        _hasReported = true;
    }

    public readonly struct GroupScope(PaintContext? context) : IDisposable
    {
        public void Dispose() => context?.EndGroup();
    }

    /// <summary>A group that only saved the state has the depth to go back to.</summary>
    private readonly record struct OpenGroup(Surface Outside, double PixelsSoFar, int? SavedDepth);
}
