using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>An SVG that stands alone. It is recorded once, and again only for a viewport that it cannot be scaled to.</summary>
internal sealed class SvgImage : IMeasuredDrawing
{
    /// <summary>How far from its corner a drawing can be seen, if it has no size or overflows.</summary>
    public const float FarthestInk = 8192;

    /// <summary>Skia's bounds are generous, and a stroke along the edge is no reason to grow.</summary>
    private const float InkSlack = 4;

    private readonly XElement _root;
    private readonly SvgFonts _fonts;
    private readonly bool _hasViewBox;
    private readonly bool _overflows;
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
        _overflows = root.Attribute(IMeasuredDrawing.OverflowAttribute) is not null;
        Width = SvgDimensions.Length(root, "width");
        Height = SvgDimensions.Length(root, "height");

        // A view box that is stretched to fit gives no ratio.
        var isStretched =
            root.Attribute("preserveAspectRatio")?.Value.Trim().StartsWith("none", StringComparison.Ordinal) == true;
        Ratio = Width / Height ?? (isStretched ? null : viewBox?.Width / viewBox?.Height);

        var hasNoSize = !_hasViewBox && root.Attribute("width") is null && root.Attribute("height") is null;
        var width = Width ?? Height * Ratio ?? fallback.Width;
        var size = new SKSize(width, Height ?? (width / Ratio) ?? (width * fallback.Height / fallback.Width));
        _recording = (size, Record(size, cancellationToken));
        if (hasNoSize && !_overflows)
            UncroppedSize = MeasureContent(cancellationToken);
    }

    public float? Width { get; }

    public float? Height { get; }

    public float? Ratio { get; }

    public SKSize? UncroppedSize { get; }

    public SKRect? OverflowAround(SKRect bounds)
    {
        if (!_overflows || bounds.Width <= 0 || bounds.Height <= 0)
            return null;
        var (size, picture) = RecordingFor(bounds.Size);
        var ink = Placement(size, bounds).MapRect(picture.CullRect);
        return ink.IsEmpty || bounds.Contains(ink) ? null : SKRect.Union(ink, bounds);
    }

    public void Draw(SKCanvas canvas, SKRect bounds)
    {
        if (bounds.Width <= 0 || bounds.Height <= 0)
            return;
        var (size, picture) = RecordingFor(bounds.Size);
        canvas.DrawPicture(picture, Placement(size, bounds));
    }

    private static SKMatrix Placement(SKSize size, SKRect bounds) =>
        SKMatrix.CreateScaleTranslation(bounds.Width / size.Width, bounds.Height / size.Height, bounds.Left, bounds.Top);

    /// <summary>A copy whose bounds are those of what it paints, which Skia works out for a picture with a search tree.</summary>
    private static SKPicture WithTrueBounds(SKPicture picture)
    {
        using var recorder = new SKPictureRecorder();
        picture.Playback(recorder.BeginRecording(new(-FarthestInk, -FarthestInk, FarthestInk, FarthestInk), useRTree: true));
        return recorder.EndRecording();
    }

    private static SKSize ExtentOf(SKPicture picture)
    {
        using var measured = WithTrueBounds(picture);
        return new(MathF.Ceiling(measured.CullRect.Right), MathF.Ceiling(measured.CullRect.Bottom));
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

    private SKPicture Record(SKSize viewport, CancellationToken cancellationToken)
    {
        var picture = SvgRecorder.Record(_root, viewport, _fonts, cancellationToken);
        return _overflows ? WithTrueBounds(picture) : picture;
    }

    /// <summary>Content that grows with the viewport is sized in percentages, and no viewport would hold it.</summary>
    private SKSize? MeasureContent(CancellationToken cancellationToken)
    {
        var usual = SvgDimensions.Default;
        var extent = ExtentOf(_recording.Picture);
        if (extent.Width <= usual.Width + InkSlack && extent.Height <= usual.Height + InkSlack)
            return null;

        using var larger =
            Record(new(Math.Max(usual.Width, extent.Width), Math.Max(usual.Height, extent.Height)), cancellationToken);
        var next = ExtentOf(larger);
        return new(Side(usual.Width, extent.Width, next.Width), Side(usual.Height, extent.Height, next.Height));

        static float Side(float usual, float extent, float next) =>
            extent > usual + InkSlack && next <= extent + InkSlack ? extent : usual;
    }

    private (SKSize Size, SKPicture Picture) RecordingFor(SKSize viewport)
    {
        lock (_root)
        {
            if (!ScalesTo(viewport))
                _recording = (viewport, Record(viewport, CancellationToken.None));
            return _recording;
        }
    }

    /// <summary>With a view box it scales evenly. Without one browsers stretch it, if it has a size to stretch.</summary>
    private bool ScalesTo(SKSize viewport) => _hasViewBox
        ? Math.Abs((viewport.Width * _recording.Size.Height / _recording.Size.Width) - viewport.Height) < 0.5f
        : Ratio is not null || viewport == _recording.Size;
}
