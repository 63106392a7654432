using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints a background's colour, pictures and gradients, or the layers of a mask.</summary>
/// <param name="context">The drawing.</param>
/// <param name="shape">The box that places the images, and that clips them.</param>
/// <param name="isPixelated">Whether pictures are enlarged without smoothing.</param>
internal readonly struct BackgroundPainter(PaintContext context, BoxShape shape, bool isPixelated)
{
    /// <summary>Up to this many tiles are drawn one by one, which keeps them exact; more go through a shader.</summary>
    private const int MaxSeparateTiles = 64;

    /// <summary>What is filled in place of the box, as by the canvas's background and a table row's.</summary>
    public SKRect? Filled { get; init; }

    /// <summary>Paints the shapes of the box's text, for <c>background-clip: text</c>.</summary>
    public Action? PaintText { get; init; }

    public static bool ClipsToText(Background background) =>
        background.Clip == BoxArea.Text
            || (background.Layers.Count > 0 && background.Layers.Any(layer => layer.Clip == BoxArea.Text));

    public void Paint(Background background)
    {
        // Layers blend with each other and with the colour, but not with what is behind the box.
        var blends = background.Layers.Count > 0 && background.Layers.Any(layer => layer.Blend != SKBlendMode.SrcOver);
        var bounds = Filled ?? shape.Outer.Rect;
        using var isolated = blends ? context.BeginGroup(new(bounds)) : default;
        if (background.Color.Alpha > 0)
        {
            using var text = BeginClipToText(background.Clip);
            context.Surface.Fill(PaintedArea(background.Clip), background.Color);
        }

        for (var index = background.Layers.Count - 1; index >= 0; index--)
        {
            var layer = background.Layers[index];
            using var blended = layer.Blend != SKBlendMode.SrcOver && context.Budget.Allows(bounds)
                ? context.BeginGroup(new(bounds) { Blend = layer.Blend })
                : default;
            using var text = BeginClipToText(layer.Clip);
            Paint(layer, PaintedArea(layer.Clip));
        }
    }

    /// <summary>Paints the tiles of one layer that fall in an area.</summary>
    public void Paint(BackgroundLayer layer, in RoundedBox area)
    {
        if (context.PictureOf(layer.Image) is not { } picture
            || BackgroundTiling.From(layer, picture.Size, PositioningArea(layer)) is not { } tiling)
        {
            return;
        }

        var covered = tiling.Covered(SKRect.Intersect(area.Rect, context.Surface.ClipBounds));
        if (covered.Width <= 0 || covered.Height <= 0 || !context.Budget.Allows(covered))
            return;
        var tiles = tiling.CountIn(covered);
        if (!context.Budget.Allows(layer.Image, tiles > MaxSeparateTiles ? 1 : (int)tiles))
            return;
        using var saved = context.Surface.Save();
        context.Surface.Clip(area);
        if (tiles > MaxSeparateTiles)
        {
            PaintPattern(picture, tiling, covered);
            return;
        }

        foreach (var tile in tiling.TilesIn(covered))
            context.Surface.Draw(picture, context.Grid.Snap(tile), isPixelated);
    }

    /// <summary>A box that is cut into pages or lines places its images as if it were whole.</summary>
    private SKRect PositioningArea(BackgroundLayer layer) =>
        layer.IsFixed && context.Viewport is { } viewport
            ? viewport
            : new RoundedBox(shape.Area(layer.Origin).Rect).Outset(shape.CutOff).Rect;

    /// <summary>
    /// Under an opaque rounded border the background stops half way, or it would show in the border's soft edge.
    /// </summary>
    private RoundedBox PaintedArea(BoxArea clip)
    {
        if (Filled is { } filled)
            return new(filled);
        if (clip != BoxArea.Border || !shape.Outer.IsRounded)
            return shape.Area(clip);
        var (top, right, bottom, left) = shape.Border;
        return shape.Outer.Inset(new(Hidden(top), Hidden(right), Hidden(bottom), Hidden(left)));

        static float Hidden(BorderSide side) => side is { Color.Alpha: 255, Style: BorderStyle.Solid } ? side.Width / 2 : 0;
    }

    private void PaintPattern(Picture picture, BackgroundTiling tiling, SKRect covered)
    {
        var (x, y) = tiling;
        var first = new SKPoint(context.Grid.SnapX(x.FirstAt(covered.Left)), context.Grid.SnapY(y.FirstAt(covered.Top)));
        var tile = SKRect.Create(first, new(x.Size, y.Size));
        context.Surface.DrawTiles(picture, tile, new(x.Step, y.Step), context.Grid.Snap(covered), isPixelated);
    }

    private TextMask BeginClipToText(BoxArea clip)
    {
        if (clip != BoxArea.Text || PaintText is null || !context.Budget.Allows(shape.Outer.Rect))
            return default;
        context.BeginGroup(new(shape.Outer.Rect) { HasMask = true });
        return new(context, PaintText);
    }

    /// <summary>Ends a group by masking it with the text.</summary>
    private readonly struct TextMask(PaintContext? context, Action paintText) : IDisposable
    {
        public void Dispose()
        {
            if (context is null)
                return;
            using var group = new PaintContext.GroupScope(context);
            context.BeginMask();
            paintText();
        }
    }
}
