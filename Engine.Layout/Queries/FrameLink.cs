using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A link, and where a frame shows it.</summary>
public sealed class FrameLink
{
    internal FrameLink(TextLink link, TextRange range, List<ShownArea> areas)
    {
        Link = link;
        Range = range;
        Areas = areas;
        Rectangles = areas.ConvertAll(area => area.Bounds).AsReadOnly();
    }

    /// <summary>The link.</summary>
    public TextLink Link { get; }

    /// <summary>From its first character to its last. A link in a truncation token has an empty range, at the cut.</summary>
    public TextRange Range { get; }

    /// <summary>What it covers: a rectangle for each unbroken stretch of each line, whatever its fonts.</summary>
    /// <remarks>Of text that is turned or skewed, these are the upright rectangles around the stretches.</remarks>
    public IReadOnlyList<SKRect> Rectangles { get; }

    /// <summary>The rectangle around all of it.</summary>
    public SKRect Bounds => Rectangles.Aggregate(SKRect.Union);

    /// <summary>The exact shape of each of its <see cref="Rectangles"/>.</summary>
    internal IReadOnlyList<ShownArea> Areas { get; }

    /// <summary>Its rectangles, each grown evenly to at least a width and height.</summary>
    public IReadOnlyList<SKRect> GetTouchAreas(float size) =>
        [.. Rectangles.Select(
            area => SKRect.Inflate(area, Math.Max(0, size - area.Width) / 2, Math.Max(0, size - area.Height) / 2))];
}
