namespace Galley.Engine.Layout;

/// <summary>
/// A font's measures in pixels. Ascent, descent and line gap are each rounded to a whole pixel, as Chromium does.
/// </summary>
internal readonly record struct FontMetrics(float Ascent, float Descent, float LineGap, float XHeight, float SpaceWidth);
