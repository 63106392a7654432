using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A part of a frame that should come into view.</summary>
/// <param name="Area">The part.</param>
/// <param name="GoesToTop">Whether it should be at the top, as an anchor is, and not merely somewhere in view.</param>
public readonly record struct ScrollRequest(SKRect Area, bool GoesToTop = false);
