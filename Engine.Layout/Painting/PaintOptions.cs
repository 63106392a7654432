using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>How one drawing of a frame differs from the plain one.</summary>
internal sealed record PaintOptions
{
    /// <summary>What the document's background fills; null for the frame itself.</summary>
    public SKRect? Ground { get; init; }

    /// <summary>What is drawn in place of the first frame of each picture that is playing.</summary>
    public IReadOnlyDictionary<ImageSource, Picture>? Animations { get; init; }

    public CancellationToken CancellationToken { get; init; }
}
