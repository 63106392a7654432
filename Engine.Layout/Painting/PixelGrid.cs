using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Moves edges to whole device pixels, as browsers do, so that boxes and rules are sharp at any density.</summary>
internal readonly struct PixelGrid
{
    /// <summary>The least size that is still given a pixel: four of Chromium's layout units.</summary>
    private const float LeastVisibleSize = 4 / 64f;

    private readonly double _scale;
    private readonly SKPoint _shift;

    /// <summary>A canvas that is turned, stretched or shrunk, as a PDF's is, has no grid to match: CSS pixels serve.</summary>
    public PixelGrid(SKMatrix matrix)
    {
        var isUpright = matrix is { SkewX: 0, SkewY: 0, ScaleX: >= 1 } && matrix.ScaleX == matrix.ScaleY;
        _scale = isUpright ? matrix.ScaleX : 1;
        _shift = isUpright ? new(matrix.TransX % 1, matrix.TransY % 1) : default;
    }

    private PixelGrid(double scale, SKPoint corner)
    {
        _scale = scale;
        _shift = new((float)(-corner.X * scale % 1), (float)(-corner.Y * scale % 1));
    }

    /// <summary>The size of one device pixel.</summary>
    public float Pixel => (float)(1 / _scale);

    /// <summary>A grid of the same size, one of whose pixels has its corner at a point.</summary>
    public PixelGrid Through(SKPoint corner) => new(_scale, corner);

    public SKPoint Snap(SKPoint point) => new(SnapX(point.X), SnapY(point.Y));

    public float SnapX(float x) => Snap(x, _shift.X);

    public float SnapY(float y) => Snap(y, _shift.Y);

    public SKRect Snap(SKRect rect)
    {
        var snapped = new SKRect(SnapX(rect.Left), SnapY(rect.Top), SnapX(rect.Right), SnapY(rect.Bottom));
        if (snapped.Width == 0 && rect.Width > LeastVisibleSize)
            snapped.Right += Pixel;
        if (snapped.Height == 0 && rect.Height > LeastVisibleSize)
            snapped.Bottom += Pixel;
        return snapped;
    }

    /// <summary>A line's width, rounded down to whole pixels but never to none.</summary>
    public float SnapWidth(float width) => width <= 0 ? 0 : (float)(Math.Max(1, Math.Floor((width * _scale) + 0.001)) / _scale);

    /// <summary>A distance, rounded to whole pixels.</summary>
    public float Round(float distance) => Snap(distance, 0);

    private float Snap(float value, float shift) => (float)((Math.Floor((value * _scale) + shift + 0.5) - shift) / _scale);
}
