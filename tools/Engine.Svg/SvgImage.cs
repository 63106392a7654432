using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>An SVG that stands alone. It is recorded once, and again only for a viewport that it cannot be scaled to.</summary>
internal sealed class SvgImage : IVectorImage
{
    private readonly XElement _root;
    private readonly SvgFonts _fonts;
    private readonly bool _hasViewBox;
    private (SKSize Size, SKPicture Picture) _recording;

    public SvgImage(XElement root, SvgFonts fonts, CancellationToken cancellationToken)
    {
        var viewBox = SvgDimensions.ViewBox(root);
        var fallback = SvgDimensions.Default;
        _root = root;
        _fonts = fonts;
        fonts.MarkFallbacks(root);
        Isolate(root);
        _hasViewBox = viewBox is not null;
        Width = SvgDimensions.Length(root, "width");
        Height = SvgDimensions.Length(root, "height");

        // A view box that is stretched to fit gives no ratio.
        var isStretched =
            root.Attribute("preserveAspectRatio")?.Value.Trim().StartsWith("none", StringComparison.Ordinal) == true;
        Ratio = Width / Height ?? (isStretched ? null : viewBox?.Width / viewBox?.Height);

        var width = Width ?? Height * Ratio ?? fallback.Width;
        var size = new SKSize(width, Height ?? (width / Ratio) ?? (width * fallback.Height / fallback.Width));
        _recording = (size, SvgRecorder.Record(root, size, _fonts, cancellationToken));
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

    /// <summary>Keeps the blend modes in a picture from reaching the page behind it.</summary>
    private static void Isolate(XElement root)
    {
        const string Property = "mix-blend-mode";
        if (root.Value.Contains(Property, StringComparison.Ordinal)
            || root.Descendants().Attributes("style").Any(style => style.Value.Contains(Property, StringComparison.Ordinal)))
        {
            root.SetAttributeValue("style", "isolation:isolate;" + root.Attribute("style")?.Value);
        }
    }

    private (SKSize Size, SKPicture Picture) RecordingFor(SKSize viewport)
    {
        lock (_root)
        {
            if (!ScalesTo(viewport))
                _recording = (viewport, SvgRecorder.Record(_root, viewport, _fonts, CancellationToken.None));
            return _recording;
        }
    }

    /// <summary>With a view box it scales evenly. Without one browsers stretch it, if it has a size to stretch.</summary>
    private bool ScalesTo(SKSize viewport) => _hasViewBox
        ? Math.Abs((viewport.Width * _recording.Size.Height / _recording.Size.Width) - viewport.Height) < 0.5f
        : Ratio is not null || viewport == _recording.Size;
}
