using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One stretch of a table's collapsed border, which fills <paramref name="Bounds"/>.</summary>
internal readonly record struct BorderSegment(SKRect Bounds, BorderSide Side, bool IsHorizontal);
