using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints what fills an attachment's box: a picture, a poster, a placeholder or the app's own drawing.</summary>
internal static class AttachmentPainter
{
    public static void Paint(PaintContext context, PlacedBox box)
    {
        if (box.Style.IsHidden)
            return;
        using var saved = context.Surface.Save();
        if (box.Node.Replaced is CustomAttachment custom)
        {
            context.Surface.DrawOnCanvas(box.Bounds, canvas => custom.Renderer.Draw(canvas, box.ContentBox));
            return;
        }

        var area = FragmentDecoration.ShapeOf(box, context.Grid).Area(BoxArea.Content);
        area = area with { Rect = context.Grid.Snap(box.ContentBox) };
        if (area.IsEmpty)
            return;
        if (box.Node.Replaced?.Drawing is { } drawing && drawing.OverflowAround(area.Rect) is { } ink)
        {
            context.Surface.DrawOnCanvas(ink, canvas => drawing.Draw(canvas, area.Rect));
            return;
        }

        context.Surface.Clip(area);
        if (box.Node.Replaced is ImageAttachment image && !TryPaint(context, box, image.Source, image.Density))
            Placeholders.PaintImage(context, area.Rect);
        else if (box.Node.Replaced is MediaAttachment media)
            Placeholders.PaintMedia(context, area.Rect, media.Kind, hasPoster: TryPaint(context, box, media.Poster, density: 1));
    }

    private static bool TryPaint(PaintContext context, PlacedBox box, ImageSource? source, float density)
    {
        if (source is null
            || (context.Options.Animations?.GetValueOrDefault(source) ?? context.Images.Find(source)) is not { } picture)
            return false;
        var content = box.ContentBox;
        var position = box.Style.ObjectPosition;
        var natural = picture.Size with { Width = picture.Size.Width / density, Height = picture.Size.Height / density };

        // A poster is never stretched.
        var isPoster = box is { Node.Replaced: MediaAttachment, Style.ObjectFit: ObjectFit.Fill };
        var size = FittedSize(isPoster ? ObjectFit.Contain : box.Style.ObjectFit, natural, content.Size);
        var offset =
            new SKPoint(position.X.Resolve(content.Width - size.Width), position.Y.Resolve(content.Height - size.Height));
        context.Surface.Draw(picture, context.Grid.Snap(SKRect.Create(content.Location + offset, size)), box.Style.IsPixelated);
        return true;
    }

    private static SKSize FittedSize(ObjectFit fit, NaturalSize natural, SKSize content)
    {
        var own = natural.Concrete(null, null, content);
        var contained = natural.Contain(content);
        return fit switch
        {
            ObjectFit.Contain => contained,
            ObjectFit.Cover => natural.Cover(content),
            ObjectFit.None => own,
            ObjectFit.ScaleDown => own.Width < contained.Width ? own : contained,
            _ => content,
        };
    }
}
