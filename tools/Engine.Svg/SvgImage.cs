using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>An SVG that stands alone. It is recorded once, and again only for a viewport that it cannot be scaled to.</summary>
internal sealed class SvgImage : IVectorImage
{
    private const float DefaultWidth = 300;
    private const float DefaultRatio = 2;

    private readonly XElement _root;
    private readonly bool _hasViewBox;
    private (SKSize Size, SKPicture Picture) _recording;

    public SvgImage(XElement root, CancellationToken cancellationToken)
    {
        var viewBoxRatio = SvgDimensions.ViewBoxRatio(root);
        _root = root;
        _hasViewBox = viewBoxRatio is not null;
        Width = SvgDimensions.Length(root, "width");
        Height = SvgDimensions.Length(root, "height");
        Ratio = Width / Height ?? viewBoxRatio;

        var width = Width ?? Height * Ratio ?? DefaultWidth;
        var size = new SKSize(width, Height ?? width / (Ratio ?? DefaultRatio));
        _recording = (size, SvgRecorder.Record(root, size, cancellationToken));
    }

    public float? Width { get; }

    public float? Height { get; }

    public float? Ratio { get; }

    public void Draw(SKCanvas canvas, SKRect bounds)
    {
        if (bounds.Width <= 0 || bounds.Height <= 0)
            return;
        var (size, picture) = RecordingFor(bounds.Size);
        canvas.DrawPicture(picture, SKMatrix.CreateScaleTranslation(
            bounds.Width / size.Width, bounds.Height / size.Height, bounds.Left, bounds.Top));
    }

    private (SKSize Size, SKPicture Picture) RecordingFor(SKSize viewport)
    {
        lock (_root)
        {
            if (!ScalesTo(viewport))
                _recording = (viewport, SvgRecorder.Record(_root, viewport, CancellationToken.None));
            return _recording;
        }
    }

    /// <summary>With a view box it scales evenly. Without one browsers stretch it, if it has a size to stretch.</summary>
    private bool ScalesTo(SKSize viewport) => _hasViewBox
        ? Math.Abs((viewport.Width * _recording.Size.Height / _recording.Size.Width) - viewport.Height) < 0.5f
        : Ratio is not null || viewport == _recording.Size;
}
