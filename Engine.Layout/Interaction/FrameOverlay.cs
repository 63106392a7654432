using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// What a view draws over its frame: the selection, the pressed and the focused link, and outlines for debugging.
/// </summary>
public sealed record FrameOverlay
{
    private const float LinkMargin = 1, LinkRadius = 3, FocusWidth = 2;

    /// <summary>The selected range.</summary>
    public TextRange Selection { get; init; }

    /// <summary>The link that a pointer is down on.</summary>
    public FrameLink? PressedLink { get; init; }

    /// <summary>The link that the keyboard is on.</summary>
    public FrameLink? FocusedLink { get; init; }

    /// <summary>The colour of the focus ring. The selection and a pressed link are tinted with it.</summary>
    public SKColor Color { get; init; } = new(0x1A, 0x73, 0xE8);

    /// <summary>Whether lines are outlined in blue, runs in green, and baselines drawn in red.</summary>
    public bool ShowsOutlines { get; init; }

    /// <summary>Draws it over a frame whose corner is at the canvas's origin. Only what the clip shows costs time.</summary>
    public void Draw(SKCanvas canvas, TextFrame frame)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        ArgumentNullException.ThrowIfNull(frame);
        if (!Selection.IsEmpty)
            DrawSelection(canvas, frame);
        if (PressedLink is not null)
            DrawLink(canvas, PressedLink, SKPaintStyle.Fill);
        if (FocusedLink is not null)
            DrawLink(canvas, FocusedLink, SKPaintStyle.Stroke);
        if (ShowsOutlines)
            DebugOutlines.Draw(canvas, frame);
    }

    private SKColor Tint => Color.WithAlpha((byte)(Color.Alpha * 0.3f));

    private void DrawSelection(SKCanvas canvas, TextFrame frame)
    {
        // One path without smoothing shows no seam where lines meet or overlap.
        using var shape = new SKPathBuilder();
        foreach (var area in RangeGeometry.Covered(frame.Content, frame.Text.Checked(Selection), canvas.LocalClipBounds))
        {
            if (area.IsSlanted)
                shape.AddPoly(area.Corners);
            else
                shape.AddRect(area.Bounds);
        }

        using var path = shape.Detach();
        using var paint = new SKPaint { Color = Tint };
        canvas.DrawPath(path, paint);
    }

    private void DrawLink(SKCanvas canvas, FrameLink link, SKPaintStyle style)
    {
        var color = style == SKPaintStyle.Fill ? Tint : Color;
        using var paint = new SKPaint { Color = color, Style = style, StrokeWidth = FocusWidth, IsAntialias = true };
        foreach (var area in link.Areas)
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Concat(area.Space.ToFrame);
            canvas.DrawRoundRect(SKRect.Inflate(area.Rect, LinkMargin, 0), LinkRadius, LinkRadius, paint);
        }
    }
}
