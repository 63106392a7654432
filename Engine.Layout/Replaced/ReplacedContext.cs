using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sizes images, media and the app's own drawings (CSS 2, 10.3.2, 10.4 and 10.6.2).</summary>
internal sealed class ReplacedContext : FormattingContext
{
    /// <summary>Keeps a size that has been through a ratio and back from being snapped a step down.</summary>
    private const float RoundingSlack = Pixels.Epsilon / 4;

    /// <summary>What browsers give a video or a frame that has no size.</summary>
    private static readonly SKSize DefaultObjectSize = new(300, 150);

    /// <summary>Stands in for a picture that is damaged or still loading.</summary>
    private static readonly SKSize PlaceholderSize = new(16, 16);

    public static ReplacedContext Instance { get; } = new();

    public override bool StretchesByDefault => false;

    public override bool CanBreak => false;

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass) =>
        new(Pixels.Snap(ContentSize(node, SizeConstraints.None, blockSize, available: 0, pass).Inline));

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);
        var edges = box.BorderPadding;
        var available = Sizing.StretchedSize(box, Axis.Inline, space) - edges.InlineSum;
        var content = ContentSize(
            node,
            Sizing.Constraints(box, Axis.Inline, space, pass).Without(edges.InlineSum),
            Sizing.Constraints(box, Axis.Block, space, pass).Without(edges.BlockSum),
            available,
            pass);

        var size = new LogicalSize(
            space.Inline.Fixed ?? Pixels.Snap(content.Inline) + edges.InlineSum,
            space.Block.Fixed ?? Pixels.Snap(content.Block) + edges.BlockSum);
        if (pass.LargestPicture is { } largest
            && FittingPage(size, edges, available, pass.Viewport(space.Axes), largest) is { } shrunk)
        {
            content = shrunk;
            size = new(Pixels.Snap(content.Inline) + edges.InlineSum, Pixels.Snap(content.Block) + edges.BlockSum);
        }
        var baseline = edges.BlockStart + (AscentShare(node) * content.Block);
        return new(new(node, box.Edges, space.Axes.ToPhysical(size), []), size, box.Margin)
        {
            Baselines = new(baseline, baseline, baseline),
            ContentBlockSize = size.Block,
        };
    }

    /// <summary>Only a drawing of the app's own can have a baseline, and that counts in a line or beside other items.</summary>
    private static float? AscentShare(BoxNode node) =>
        node.Replaced is CustomAttachment { Renderer: var renderer } && renderer.Ascent != renderer.Size.Height
        && (node.Style.IsInlineLevel || node.IsItem)
            ? renderer.Size.Height > 0 ? renderer.Ascent / renderer.Size.Height : 0
            : null;

    /// <summary>Shrinks a picture that no page can hold: to the available space, and so as to leave some for a caption.</summary>
    private static LogicalSize? FittingPage(
        LogicalSize size, in LogicalEdges edges, float? available, LogicalSize page, LogicalSize largest)
    {
        const float ShareOfPage = 0.85f;
        var content = new LogicalSize(size.Inline - edges.InlineSum, size.Block - edges.BlockSum);
        if (content is not { Inline: > 0, Block: > 0 })
            return null;
        var widest = Math.Clamp(available + edges.InlineSum ?? page.Inline, page.Inline / 2, page.Inline);
        var isTooWide = content.Inline + edges.InlineSum > (page.Inline * largest.Inline) + Pixels.Epsilon;
        var scale = isTooWide ? Math.Max(0, widest - edges.InlineSum) / content.Inline : 1;
        if ((content.Block * scale) + edges.BlockSum > (page.Block * largest.Block) + Pixels.Epsilon)
            scale = Math.Max(0, (page.Block * ShareOfPage) - edges.BlockSum) / content.Block;
        return scale == 1 ? null : new(content.Inline * scale, content.Block * scale);
    }

    private static LogicalSize ContentSize(
        BoxNode node, SizeConstraints inline, SizeConstraints block, float? available, LayoutPass pass)
    {
        var style = node.Style;
        var axes = WritingDirection.Of(style);
        var (width, height) = axes.IsHorizontal ? (inline, block) : (block, inline);
        var (natural, fallback) = style.Containment.Used.HasFlag(Contain.Size)
            ? default
            : NaturalSizeOf(node.Replaced!, pass.Resources.Images);
        if (node.Replaced!.Drawing?.UncroppedSize is { } whole && fallback == DefaultObjectSize)
            fallback = Uncropped(style, whole, pass);
        var ratio = style.PrefersNaturalRatio ? natural.Ratio ?? style.AspectRatio : style.AspectRatio ?? natural.Ratio;
        var size = ratio is { } known and > 0 and < float.PositiveInfinity
            ? KeepRatio(width, height, known, NaturalWidth(natural, known, available) ?? fallback.Width)
            : new(width.Resolve(natural.Width ?? fallback.Width), height.Resolve(natural.Height ?? fallback.Height));
        return axes.ToLogical(node.Replaced is ImageAttachment { MaxSize: { } largest } ? ShrunkToFit(size, largest) : size);
    }

    /// <summary>
    /// A drawing without a size grows to its content, unless it is out of the flow and would cover other boxes.
    /// </summary>
    private static SKSize Uncropped(BoxStyle style, SKSize whole, LayoutPass pass)
    {
        if (!style.IsAbsolute)
            return whole;
        if (style.Width.IsAuto || style.Height.IsAuto)
        {
            pass.Resources.Report(
                new(DiagnosticKind.Image, "A positioned SVG has no size, and is cropped to 300 by 150 pixels."));
        }

        return DefaultObjectSize;
    }

    private static SKSize ShrunkToFit(SKSize size, SKSize largest)
    {
        var scale = Math.Min(
            size.Width > largest.Width ? largest.Width / size.Width : 1,
            size.Height > largest.Height ? largest.Height / size.Height : 1);
        return new(size.Width * scale, size.Height * scale);
    }

    /// <summary>A vector picture that has only a ratio fills the available space.</summary>
    private static float? NaturalWidth(NaturalSize natural, float ratio, float? available) =>
        natural.Width ?? (natural.Height * ratio) ?? (natural.Ratio is null ? null : available);

    private static SKSize KeepRatio(SizeConstraints width, SizeConstraints height, float ratio, float naturalWidth)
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
                var isKnown = (width ?? height ?? ratio) is not null || image.Source.Content?.Vector is not null;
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
