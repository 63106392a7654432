using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Does what not every canvas can. A document format overrides it to reach the same look in its own way.</summary>
internal class EffectPainter
{
    public static EffectPainter Default { get; } = new();

    /// <summary>Saves the canvas, and gives all that is drawn until it is restored the paint's alpha.</summary>
    public virtual void BeginOpacity(SKCanvas canvas, SKRect bounds, SKPaint paint) => canvas.SaveLayer(bounds, paint);

    public virtual void Draw(SKCanvas canvas, Picture picture, SKRect bounds) => picture.Draw(canvas, bounds);

    public virtual void ClipOut(SKCanvas canvas, in RoundedBox hole) => hole.Clip(canvas, SKClipOperation.Difference);

    /// <summary>Where to draw blurs, shaders and the drawings of others; null if the canvas itself can take them.</summary>
    public virtual Offscreen? BeginPicture(SKCanvas canvas, SKRect bounds) => null;
}
