using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// What a view draws over its frame: the selection, matches, the pressed link, the focus, scroll bars and buttons.
/// </summary>
public sealed record FrameOverlay
{
    private const float LinkMargin = 1, LinkRadius = 3, FocusWidth = 2;

    /// <summary>Translucent, so that the text shows through on light and on dark.</summary>
    private static readonly SKColor MatchTint = new(0xFF, 0xD5, 0x00, 0x59), CurrentMatchTint = new(0xFF, 0x6D, 0x00, 0x73);

    private static readonly SKColor BarColor = new(0x80, 0x80, 0x80, 0x8C), ActiveBarColor = new(0x80, 0x80, 0x80, 0xE6);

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

    /// <summary>What a search has found, in order.</summary>
    internal List<TextRange>? Matches { get; init; }

    internal TextRange Match { get; init; }

    /// <summary>The summary or the scrolling box that the keyboard is on.</summary>
    internal SKRect? FocusedArea { get; init; }

    internal bool ShowsHandles { get; init; }

    internal bool ShowsScrollBars { get; init; }

    /// <summary>The box whose bar is under the pointer.</summary>
    internal ScrollKey? ActiveBar { get; init; }

    internal CopyButton? CopyButton { get; init; }

    /// <summary>Draws it over a frame whose corner is at the canvas's origin. Only what the clip shows costs time.</summary>
    public void Draw(SKCanvas canvas, TextFrame frame)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        ArgumentNullException.ThrowIfNull(frame);
        if (Matches is not null)
            DrawMatches(canvas, frame, Matches);
        if (!Selection.IsEmpty)
            Fill(canvas, RangeGeometry.Covered(frame.Content, frame.Text.Checked(Selection), canvas.LocalClipBounds), Tint);
        if (PressedLink is not null)
            DrawLink(canvas, PressedLink, SKPaintStyle.Fill);
        if (ShowsScrollBars)
            DrawBars(canvas, frame);
        if (FocusedLink is not null)
            DrawLink(canvas, FocusedLink, SKPaintStyle.Stroke);
        if (FocusedArea is { } area)
            DrawRounded(canvas, SKRect.Inflate(area, -FocusWidth / 2, -FocusWidth / 2), SKPaintStyle.Stroke);
        foreach (var handle in ShowsHandles ? SelectionHandle.Of(frame, Selection) : [])
            handle.Draw(canvas, Color);
        CopyButton?.Draw(canvas);
        if (ShowsOutlines)
            DebugOutlines.Draw(canvas, frame);
    }

    private SKColor Tint => Color.WithAlpha((byte)(Color.Alpha * 0.3f));

    private static void Fill(SKCanvas canvas, IEnumerable<ShownArea> areas, SKColor color)
    {
        // One path without smoothing shows no seam where lines meet or overlap.
        using var shape = new SKPathBuilder();
        foreach (var area in areas)
        {
            if (area.IsSlanted)
                shape.AddPoly(area.Corners);
            else
                shape.AddRect(area.Bounds);
        }

        using var path = shape.Detach();
        using var paint = new SKPaint { Color = color };
        canvas.DrawPath(path, paint);
    }

    private void DrawMatches(SKCanvas canvas, TextFrame frame, List<TextRange> matches)
    {
        // One walk serves all matches in view, however many the text has.
        var current = new List<ShownArea>();
        var others = new List<ShownArea>();
        ReadOnlySpan<TextRange> all = CollectionsMarshal.AsSpan(matches);
        foreach (var leaf in (frame.Content.Walk with { Area = canvas.LocalClipBounds }).Leaves().Where(leaf => !leaf.HoldsText))
        {
            foreach (var match in all[all.FirstIndex(leaf.Range.Start, static (match, at) => match.End > at)..])
            {
                if (match.Intersect(leaf.Range) is not { IsEmpty: false } part)
                    break;
                var covered = leaf.Extent with { Left = leaf.XOf(part.Start), Right = leaf.XOf(part.End) };
                ShownArea.AddOrJoin(match == Match ? current : others, covered.Standardized, leaf.Space);
            }
        }
        Fill(canvas, others, MatchTint);
        Fill(canvas, current, CurrentMatchTint);
    }

    private void DrawBars(SKCanvas canvas, TextFrame frame)
    {
        using var paint = new SKPaint { IsAntialias = true };
        foreach (var bar in ScrollBox.In(frame.Content.Walk with { Area = canvas.LocalClipBounds }).SelectMany(box => box.Bars))
        {
            var isActive = bar.Box.Key == ActiveBar;
            var gap = isActive ? 2 : 3;
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.ClipRect(bar.Box.Space.VisibleBoundsOf(bar.Box.Scrollport));
            canvas.Concat(bar.Box.Space.ToFrame);
            paint.Color = isActive ? ActiveBarColor : BarColor;
            canvas.DrawRoundRect(SKRect.Inflate(bar.Thumb, bar.IsVertical ? -gap : 0, bar.IsVertical ? 0 : -gap), 3, 3, paint);
        }
    }

    private void DrawLink(SKCanvas canvas, FrameLink link, SKPaintStyle style)
    {
        foreach (var area in link.Areas)
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            if (area.IsSlanted)
                canvas.Concat(area.Space.ToFrame);
            DrawRounded(canvas, SKRect.Inflate(area.IsSlanted ? area.Rect : area.Bounds, LinkMargin, 0), style);
        }
    }

    private void DrawRounded(SKCanvas canvas, SKRect area, SKPaintStyle style)
    {
        var color = style == SKPaintStyle.Fill ? Tint : Color;
        using var paint = new SKPaint { Color = color, Style = style, StrokeWidth = FocusWidth, IsAntialias = true };
        canvas.DrawRoundRect(area, LinkRadius, LinkRadius, paint);
    }
}
