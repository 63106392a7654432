using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>An image that is ready to be measured and drawn.</summary>
internal abstract class Picture
{
    public abstract NaturalSize Size { get; }

    /// <summary>Fills a rectangle with the whole picture.</summary>
    public abstract void Draw(SKCanvas canvas, SKRect bounds);
}
