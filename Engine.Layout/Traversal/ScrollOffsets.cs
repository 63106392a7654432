using System.Collections.Immutable;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// How far a reader has scrolled the boxes of a frame. Layout knows nothing of it: the walk moves their content.
/// </summary>
internal sealed record ScrollOffsets(ImmutableDictionary<ScrollKey, SKPoint> ByBox)
{
    public static ScrollOffsets None { get; } = new(ImmutableDictionary<ScrollKey, SKPoint>.Empty);

    /// <summary>Whether the walk also shows what could be scrolled into view, as the keyboard must reach that.</summary>
    public bool IgnoresClips { get; init; }

    /// <summary>Whether the reader may scroll a box (CSS Overflow 3, section 3.1).</summary>
    public static bool Scrolls(BoxStyle style) => style.OverflowX >= Overflow.Scroll || style.OverflowY >= Overflow.Scroll;

    /// <summary>In whole pixels, so that edges stay sharp.</summary>
    public SKPoint Of(PlacedBox box) =>
        ByBox.TryGetValue(ScrollKey.Of(box), out var offset) ? new(MathF.Round(offset.X), MathF.Round(offset.Y)) : default;
}

/// <summary>Names a box by where its text starts and how deep it lies, which outlasts a new layout.</summary>
internal readonly record struct ScrollKey(int Position, int Depth = int.MaxValue)
{
    public static ScrollKey Of(PlacedBox box) => new(box.Range.Start, box.Node.Block?.Depth ?? 0);
}
