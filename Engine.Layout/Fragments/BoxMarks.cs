using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What a part of a formula draws beside its text, such as a fraction's bar or a radical sign.</summary>
/// <param name="Marks">The shapes.</param>
/// <param name="Placement">From their coordinates to those of the box.</param>
/// <param name="Color">Their colour.</param>
internal sealed record BoxMarks(List<Mark> Marks, SKMatrix Placement, SKColor Color)
{
    public SKRect Ink => SKRect.Inflate(Placement.MapRect(Marks.Select(mark => mark.Bounds).Aggregate(SKRect.Union)), 1, 1);
}

/// <summary>A shape. A plain one only says where a glyph of the box's text reaches.</summary>
internal record Mark(SKRect Bounds);

/// <summary>A filled rectangle, which is moved to whole pixels.</summary>
internal sealed record RuleMark(SKRect Bounds) : Mark(Bounds);

/// <summary>A line through some points.</summary>
internal sealed record StrokeMark(SKRect Bounds, SKPoint[] Points, float Width) : Mark(Bounds);

/// <summary>A line around a rectangle with rounded corners.</summary>
internal sealed record RingMark(SKRect Bounds, SKSize Radius, float Width) : Mark(Bounds);

/// <summary>The outlines of glyphs that stand for no text.</summary>
internal sealed record GlyphMark(SKRect Bounds, SizedFont Font, PlacedGlyph[] Glyphs, SKMatrix Placement) : Mark(Bounds);
