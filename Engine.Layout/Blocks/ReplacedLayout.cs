using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sizes images, media and the app's own drawings (CSS 2.1, 10.3.2, 10.4 and 10.6.2).</summary>
internal static class ReplacedLayout
{
    /// <summary>Keeps a size that has been through a ratio and back from being snapped a step down.</summary>
    private const float RoundingSlack = Pixels.Epsilon / 4;

    /// <summary>What browsers give a video or a frame that has no size.</summary>
    private static readonly SKSize DefaultObjectSize = new(300, 150);

    /// <summary>Stands in for a picture that is damaged or still loading.</summary>
    private static readonly SKSize PlaceholderSize = new(16, 16);

    public static BoxFragment LayOut(BoxFragment box, in Space space, LayoutPass pass)
    {
        var (width, inset, typesetter) = (WidthRule(box, space, pass.Widths), box.Inset, pass.Typesetter);
        var available = space.AvailableWidth - box.Margin.Horizontal - inset.Horizontal;
        var height = Sizing.Height(box, space);
        var size = Size(box.Node, Inner(width, inset.Horizontal), Inner(height, inset.Vertical), available, typesetter);
        box.Width = space.Width ?? Pixels.Snap(size.Width) + inset.Horizontal;
        box.Height = space.Height ?? Pixels.Snap(size.Height) + inset.Vertical;
        if (box.Node.Replaced is CustomAttachment { Renderer: var renderer } && renderer.Ascent != renderer.Size.Height)
            box.FirstBaseline = inset.Top + (renderer.Size.Height > 0 ? renderer.Ascent * size.Height / renderer.Size.Height : 0);
        return box;
    }

    /// <summary>Shrinks a picture that no page can hold: across to its room, and down to leave room for a caption.</summary>
    public static BoxFragment FitPage(BoxFragment box, in Space space, SKSize? pageSize)
    {
        const float ShareOfHeight = 0.85f;
        if (pageSize is not { } page || box.ContentBox is not { Width: > 0, Height: > 0 } content)
            return box;
        var inset = box.Inset;
        var room = Math.Clamp(space.AvailableWidth - box.Margin.Horizontal, page.Width / 2, page.Width);
        var scale = box.Width > page.Width + Pixels.Epsilon ? Math.Max(0, room - inset.Horizontal) / content.Width : 1;
        if ((content.Height * scale) + inset.Vertical > page.Height + Pixels.Epsilon)
            scale = Math.Max(0, (page.Height * ShareOfHeight) - inset.Vertical) / content.Height;
        box.Width = Pixels.Snap(content.Width * scale) + inset.Horizontal;
        box.Height = Pixels.Snap(content.Height * scale) + inset.Vertical;
        box.FirstBaseline = inset.Top + ((box.FirstBaseline - inset.Top) * scale);
        return box;
    }

    /// <summary>The width that it takes when only its height is given.</summary>
    public static ContentWidths ContentWidths(BoxNode node, Typesetter typesetter)
    {
        var box = new BoxFragment(node, 0);
        var height = Inner(Sizing.Height(box, default), box.Inset.Vertical);
        var width = Pixels.Snap(Size(node, new(null, 0, float.PositiveInfinity), height, 0, typesetter).Width);
        return new(width, width);
    }

    private static SizeRule WidthRule(BoxFragment box, in Space space, ContentMeasurer widths) =>
        space.Width is { } settled ? new(settled, settled, settled) : Sizing.Width(box, space, widths);

    private static SizeRule Inner(SizeRule rule, float inset) =>
        new(rule.Given - inset, Math.Max(0, rule.Min - inset), rule.Max - inset);

    private static SKSize Size(BoxNode node, SizeRule width, SizeRule height, float available, Typesetter typesetter)
    {
        var (natural, fallback) = NaturalSizeOf(node.Replaced!, typesetter.Images);
        var style = node.Style;
        var ratio = style.PrefersNaturalRatio ? natural.Ratio ?? style.AspectRatio : style.AspectRatio ?? natural.Ratio;
        var size = ratio is { } known and > 0 and < float.PositiveInfinity
            ? KeepRatio(width, height, known, NaturalWidth(natural, known, available) ?? fallback.Width)
            : new(width.Resolve(natural.Width ?? fallback.Width), height.Resolve(natural.Height ?? fallback.Height));
        return node.Replaced is ImageAttachment { MaxSize: { } largest } ? ShrunkToFit(size, largest) : size;
    }

    private static SKSize ShrunkToFit(SKSize size, SKSize largest)
    {
        var scale = Math.Min(
            size.Width > largest.Width ? largest.Width / size.Width : 1,
            size.Height > largest.Height ? largest.Height / size.Height : 1);
        return new(size.Width * scale, size.Height * scale);
    }

    /// <summary>A vector picture that has only a ratio fills the room.</summary>
    private static float? NaturalWidth(NaturalSize natural, float ratio, float available)
    {
        var fillsRoom = natural.Ratio is not null && float.IsFinite(available);
        return natural.Width ?? (natural.Height * ratio) ?? (fillsRoom ? Math.Max(0, available) : null);
    }

    private static SKSize KeepRatio(SizeRule width, SizeRule height, float ratio, float naturalWidth)
    {
        if (width.Definite is { } givenWidth)
            return new(givenWidth, height.Resolve(givenWidth / ratio));
        if (height.Definite is { } givenHeight)
            return new(width.Clamp(givenHeight * ratio), givenHeight);

        // The limits on the height pass to the width through the ratio, and the width's own have the last word.
        var used = width.Clamp((height.Clamp(naturalWidth / ratio) * ratio) + RoundingSlack);
        return new(used, height.Clamp((used / ratio) + RoundingSlack));
    }

    private static (NaturalSize Natural, SKSize Fallback) NaturalSizeOf(TextAttachment attachment, ImageStore images)
    {
        switch (attachment)
        {
            case ImageAttachment image:
                var (width, height, ratio) = images.Measure(image.Source);
                var density = image.Density > 0 ? image.Density : 1;
                var isKnown = (width ?? height ?? ratio) is not null;
                return (new(width / density, height / density, ratio), isKnown ? DefaultObjectSize : PlaceholderSize);
            case CustomAttachment { Renderer: { Size: var size } renderer }:
                if (float.IsNaN(size.Width) || float.IsNaN(size.Height))
                    throw new GalleyException($"The Size of {renderer.GetType().Name} is not a number.");
                return (new(size.Width, size.Height, size.Height > 0 ? size.Width / size.Height : null), default);
            default:
                var poster = (attachment as MediaAttachment)?.Poster;
                return (poster is null ? default : images.Measure(poster), DefaultObjectSize);
        }
    }
}
