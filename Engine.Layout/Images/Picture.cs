using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>An image that is ready to be measured and drawn.</summary>
internal abstract class Picture
{
    public abstract NaturalSize Size { get; }

    /// <summary>Fills a rectangle with the whole picture.</summary>
    public abstract void Draw(SKCanvas canvas, SKRect bounds);
}

/// <summary>A picture that an <see cref="IImageDecoder"/> read.</summary>
internal sealed class VectorPicture(IVectorImage image, ReadOnlyMemory<byte> data) : Picture
{
    /// <summary>The file that it was read from.</summary>
    public ReadOnlyMemory<byte> Data => data;

    public override NaturalSize Size { get; } =
        new(Usable(image.Width), Usable(image.Height), Usable(image.Ratio ?? image.Width / image.Height));

    public override void Draw(SKCanvas canvas, SKRect bounds)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.ClipRect(bounds);
        image.Draw(canvas, bounds);
    }

    private static float? Usable(float? value) => value is > 0 and < float.PositiveInfinity ? value : null;
}
