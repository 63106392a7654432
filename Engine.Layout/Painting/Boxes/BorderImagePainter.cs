using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Cuts an image into nine parts and draws them around a box (CSS Backgrounds 3, section 6.2).</summary>
internal sealed class BorderImagePainter
{
    private const float LeastTileSize = 1 / 64f;

    private readonly PaintContext _context;
    private readonly Picture _picture;
    private readonly SKSize _size;
    private readonly bool _isPixelated;

    private BorderImagePainter(PaintContext context, Picture picture, SKSize size, bool isPixelated)
    {
        _context = context;
        _picture = picture;
        _size = size;
        _isPixelated = isPixelated;
    }

    /// <summary>False if there is no image to draw, so that the border itself is to be painted.</summary>
    public static bool TryPaint(PaintContext context, in BoxShape shape, BoxStyle style)
    {
        if (style.BorderImage is not { } image || context.PictureOf(image.Source) is not { } picture)
            return false;

        // A box that is cut into pages or lines shows its share of the whole one's image.
        var border = shape.WholeBorderWidths ?? shape.BorderWidths;
        var outset = Shadows.Outset(image, border);
        var area = context.Grid.Snap(new RoundedBox(shape.Outer.Rect).Outset(shape.CutOff + outset).Rect);
        var size = picture.Size.Concrete(null, null, area.Size);
        if (size.Width <= 0 || size.Height <= 0 || !context.Budget.Allows(area) || !context.Budget.Allows(image.Source, 9))
            return true;
        using var saved = context.Surface.Save();
        if (shape.CutOff != default)
            context.Surface.Clip(new RoundedBox(shape.Outer.Rect).Outset(shape.OnWholeSides(outset)).Rect);
        new BorderImagePainter(context, picture, size, style.IsPixelated).Paint(image, area, border);
        return true;
    }

    /// <summary>Widths that would overlap are all reduced by one factor.</summary>
    private static Edges Widths(BorderImage image, SKSize area, Edges border, Edges slice)
    {
        var widths = new Edges(
            image.Width.Top.Resolve(border.Top, area.Height) ?? slice.Top,
            image.Width.Right.Resolve(border.Right, area.Width) ?? slice.Right,
            image.Width.Bottom.Resolve(border.Bottom, area.Height) ?? slice.Bottom,
            image.Width.Left.Resolve(border.Left, area.Width) ?? slice.Left);
        var factor = Math.Min(
            widths.Horizontal > area.Width ? area.Width / widths.Horizontal : 1,
            widths.Vertical > area.Height ? area.Height / widths.Vertical : 1);
        return new(widths.Top * factor, widths.Right * factor, widths.Bottom * factor, widths.Left * factor);
    }

    /// <summary>One cell of the three by three that some edges make of a rectangle.</summary>
    private static SKRect Cell(SKRect rect, Edges edges, int column, int row)
    {
        ReadOnlySpan<float> xs = [rect.Left, rect.Left + edges.Left, rect.Right - edges.Right, rect.Right];
        ReadOnlySpan<float> ys = [rect.Top, rect.Top + edges.Top, rect.Bottom - edges.Bottom, rect.Bottom];
        return new(xs[column], ys[row], xs[column + 1], ys[row + 1]);
    }

    /// <summary>The scale of the middle part along an axis: that of the first edge beside it that has one.</summary>
    private static float MiddleScale(float first, float second) =>
        first is > 0 and < float.PositiveInfinity ? first : second is > 0 and < float.PositiveInfinity ? second : 1;

    /// <summary>Null if no whole tile fits, as <c>space</c> needs.</summary>
    private static TileAxis? Tiles(BorderImageRepeat repeat, float start, float length, float tile)
    {
        tile = Math.Max(tile, LeastTileSize);
        var count = repeat == BorderImageRepeat.Round ? Math.Max(1, MathF.Round(length / tile)) : MathF.Floor(length / tile);
        var gap = (length - (count * tile)) / (count + 1);
        return repeat switch
        {
            BorderImageRepeat.Repeat => new(start + ((length - tile) / 2), tile, tile, Repeats: true),
            BorderImageRepeat.Round => new(start, length / count, length / count, Repeats: true),
            BorderImageRepeat.Space => count < 1 ? null : new(start + gap, tile, tile + gap, Repeats: true),
            _ => new(start, length, length, Repeats: false),
        };
    }

    private void Paint(BorderImage image, SKRect area, Edges border)
    {
        var (top, right, bottom, left) = image.Slice;
        var slice = new Edges(Cut(top, _size.Height), Cut(right, _size.Width), Cut(bottom, _size.Height), Cut(left, _size.Width));
        var widths = Widths(image, area.Size, border, slice);
        for (var cell = 0; cell < 9; cell++)
        {
            var (row, column) = Math.DivRem(cell, 3);
            var source = Cell(SKRect.Create(_size), slice, column, row);
            var target = _context.Grid.Snap(Cell(area, widths, column, row));
            if ((cell == 4 && !image.Fills) || source.Width <= 0 || source.Height <= 0 || target.Width <= 0 || target.Height <= 0)
                continue;
            var scaleX = row == 1
                ? MiddleScale(widths.Top / slice.Top, widths.Bottom / slice.Bottom)
                : target.Height / source.Height;
            var scaleY = column == 1
                ? MiddleScale(widths.Left / slice.Left, widths.Right / slice.Right)
                : target.Width / source.Width;
            var x = Tiles(column == 1 ? image.Repeat.X : default, target.Left, target.Width, source.Width * scaleX);
            var y = Tiles(row == 1 ? image.Repeat.Y : default, target.Top, target.Height, source.Height * scaleY);
            if (x is not null && y is not null)
                PaintPart(source, new(x.Value, y.Value), target);
        }

        static float Cut(Length slice, float size) => Math.Min(slice.Resolve(size), size);
    }

    private void PaintPart(SKRect source, BackgroundTiling tiling, SKRect target)
    {
        var surface = _context.Surface;
        var (x, y) = tiling;
        var tile = SKRect.Create(x.Start, y.Start, x.Size, y.Size);
        using var part = new PicturePart(_picture, _size, source, _isPixelated);
        if (x.Repeats || y.Repeats)
        {
            surface.DrawTiles(part, tile, new(x.Step, y.Step), target, _isPixelated);
        }
        else if (_picture is RasterPicture)
        {
            surface.Draw(part, tile);
        }
        else
        {
            // The surface is given the gradient or the drawing itself, which a document format can keep as vectors.
            using var saved = surface.Save();
            surface.Clip(tile);
            surface.Concat(part.MatrixTo(tile));
            surface.Draw(_picture, SKRect.Create(_size));
        }
    }

    /// <summary>A rectangle of a picture that is taken to have some size.</summary>
    private sealed class PicturePart(Picture whole, SKSize size, SKRect part, bool isPixelated) : Picture, IDisposable
    {
        private readonly SKRectI _pixels = SKRectI.Ceiling(part, outwards: true);
        private SKImage? _subset;

        public override NaturalSize Size => new(part.Width, part.Height, part.Width / part.Height);

        public SKMatrix MatrixTo(SKRect bounds) => SKMatrix.CreateTranslation(-part.Left, -part.Top).PostConcat(
            SKMatrix.CreateScaleTranslation(bounds.Width / part.Width, bounds.Height / part.Height, bounds.Left, bounds.Top));

        public override void Draw(SKCanvas canvas, SKRect bounds)
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.ClipRect(bounds);
            canvas.Concat(MatrixTo(bounds));

            // Pixels are copied out, or those beside the part would bleed into it as it is enlarged.
            if (whole is not RasterPicture raster)
                whole.Draw(canvas, SKRect.Create(size));
            else if ((_subset ??= raster.Reduced(0)?.Subset(_pixels)) is { } image)
                canvas.DrawImage(image, _pixels, isPixelated ? default : RasterPicture.Sampling(canvas, image, _pixels.Size));
        }

        public void Dispose()
        {
            // The part that is all of an image is that image itself, which its picture still owns.
            if (_pixels.Size != size)
                _subset?.Dispose();
        }
    }
}
