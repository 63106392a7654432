using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints a background's colour, pictures and gradients.</summary>
internal static class BackgroundPainter
{
    /// <summary>Up to this many tiles are drawn one by one, which keeps them exact; more go through a shader.</summary>
    private const int MaxSeparateTiles = 64;

    public static void Paint(PaintContext context, in BoxShape shape, Background background)
    {
        if (background.Color.Alpha > 0)
            context.Surface.Fill(PaintedArea(shape, background.Clip), background.Color);
        for (var index = background.Layers.Count - 1; index >= 0; index--)
        {
            var layer = background.Layers[index];
            var (area, cut) = (shape.Area(layer.Origin).Rect, shape.CutOff);
            var origin = new SKRect(area.Left - cut.Left, area.Top - cut.Top, area.Right + cut.Right, area.Bottom + cut.Bottom);
            PaintLayer(context, layer, origin, PaintedArea(shape, layer.Clip));
        }
    }

    /// <summary>Paints a background that is placed by one box and fills another, as the canvas's and a table row's do.</summary>
    public static void Paint(PaintContext context, Background background, SKRect placedBy, SKRect filled)
    {
        if (background.Color.Alpha > 0)
            context.Surface.Fill(filled, background.Color);
        for (var index = background.Layers.Count - 1; index >= 0; index--)
            PaintLayer(context, background.Layers[index], placedBy, new(filled));
    }

    /// <summary>
    /// Under an opaque rounded border the background stops half way, or it would show in the border's soft edge.
    /// </summary>
    private static RoundedBox PaintedArea(in BoxShape shape, BoxArea clip)
    {
        if (clip != BoxArea.Border || !shape.Outer.IsRounded)
            return shape.Area(clip);
        var (top, right, bottom, left) = shape.Border;
        return shape.Outer.Inset(new(Hidden(top), Hidden(right), Hidden(bottom), Hidden(left)));

        static float Hidden(BorderSide side) => side is { Color.Alpha: 255, Style: BorderStyle.Solid } ? side.Width / 2 : 0;
    }

    private static void PaintLayer(PaintContext context, BackgroundLayer layer, SKRect origin, in RoundedBox area)
    {
        var picture = layer.Image switch
        {
            PictureBackground image => context.Images.Find(image.Source),
            Gradient gradient => new GradientPicture(gradient),
            _ => null,
        };
        if (picture is null || BackgroundTiling.From(layer, picture.Size, origin) is not { } tiling)
            return;

        var covered = tiling.Covered(SKRect.Intersect(area.Rect, context.Surface.ClipBounds));
        if (covered.Width <= 0 || covered.Height <= 0 || !context.Budget.Allows(covered))
            return;
        using var saved = context.Surface.Save();
        context.Surface.Clip(area);
        if (tiling.CountIn(covered) > MaxSeparateTiles)
        {
            PaintPattern(context, picture, tiling, covered);
            return;
        }

        foreach (var tile in tiling.TilesIn(covered))
            context.Surface.Draw(picture, context.Grid.Snap(tile));
    }

    private static void PaintPattern(PaintContext context, Picture picture, BackgroundTiling tiling, SKRect covered)
    {
        var (across, down) = tiling;
        var first = new SKPoint(context.Grid.SnapX(across.FirstAt(covered.Left)), context.Grid.SnapY(down.FirstAt(covered.Top)));
        var tile = SKRect.Create(first, new(across.Size, down.Size));
        context.Surface.DrawTiles(picture, tile, new(across.Step, down.Step), context.Grid.Snap(covered));
    }
}
