using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The making of one frame or one page. Every box is measured and laid out through it, and it holds the cache.</summary>
internal sealed class LayoutPass(LayoutResources resources, SKSize viewport, CancellationToken cancellation)
{
    private Dictionary<BoxNode, CachedResult>? _results;
    private Dictionary<(BoxNode, SizeConstraints), IntrinsicSizes>? _sizes;

    public LayoutResources Resources { get; } = resources;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>The size of the initial containing block: the viewport, or the area of a page.</summary>
    public SKSize ViewportSize { get; } = viewport;

    /// <summary>The size of the initial containing block for positioned boxes, where it is rounded differently.</summary>
    public SKSize? PositioningSize { get; init; }

    /// <summary>On a page, the largest picture that is not shrunk to fit it, in page areas.</summary>
    public LogicalSize? LargestPicture { get; init; }

    /// <summary>Whether positioned boxes go on pages as in a formatter for paged media, and not as in a browser.</summary>
    public bool FollowsFormatters { get; init; }

    /// <summary>Off only to check the cache and the short cuts against plain layout.</summary>
    public bool UsesCache { get; init; } = true;

    /// <summary>A shaper of its own, for a pass that has much to shape.</summary>
    public TextShaper? Shaper { get; init; }

    /// <summary>Where open boxes gather their children, the innermost last.</summary>
    public List<LogicalChild> ChildBuffer { get; } = [];

    /// <summary>Where open paragraphs gather their lines.</summary>
    public List<LineBox> LineBuffer { get; } = [];

    /// <summary>How much of <see cref="Limits.MaxGridTracks"/> has been used.</summary>
    public long GridTracks { get; set; }

    public LogicalSize Viewport(WritingDirection axes) => axes.ToLogical(ViewportSize);

    public FormattingContext ContextOf(BoxNode node) => Resources.ContextOf(node);

    /// <summary>The min-content and max-content inline sizes of a box's content box.</summary>
    public IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize)
    {
        if (blockSize == SizeConstraints.None)
        {
            // These do not depend on the frame, so they stay with the tree.
            var loadedImages = Resources.LoadedImages;
            if (node.Measured is not { } known || known.LoadedImages != loadedImages || !UsesCache)
                node.Measured = known = new(loadedImages, Measure(node, blockSize));
            return known.Sizes;
        }

        _sizes ??= [];
        if (!_sizes.TryGetValue((node, blockSize), out var sizes) || !UsesCache)
            _sizes[(node, blockSize)] = sizes = Measure(node, blockSize);
        return sizes;
    }

    /// <summary>The same, for a caller that asks once and keeps what it needs itself.</summary>
    public IntrinsicSizes Measure(BoxNode node, SizeConstraints blockSize)
    {
        Cancellation.ThrowIfCancellationRequested();
        if ((node.Style.SizeContainment & Contain.InlineSize) != 0)
            return default;
        return StackGuard.IsLow
            ? StackGuard.Continue(static call => call.Pass.Measure(call.node, call.blockSize), (Pass: this, node, blockSize))
            : ContextOf(node).IntrinsicSizes(node, blockSize, this);
    }

    /// <summary>Lays out a box in the formatting context of its kind. The result is along the axes of the space.</summary>
    public LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token = null)
    {
        // The cache saves nested boxes from repeated layout. Most boxes hold only text, and gain nothing from it.
        if (!UsesCache || node.Children is [] or [ParagraphNode { Boxes: [] }])
            return LayoutAfresh(node, space, token);

        _results ??= [];
        var latest = _results.GetValueOrDefault(node);
        var count = 0;
        for (var cached = latest; cached is not null; cached = cached.Earlier)
        {
            if (cached.Token == token && cached.Space == space)
                return cached.Result;
            if (++count == CachedResult.MostPerBox)
                cached.Earlier = null;
        }

        var result = LayoutAfresh(node, space, token);
        _results[node] = new(space, token, result) { Earlier = _results.GetValueOrDefault(node) };
        return result;
    }

    /// <summary>
    /// Lays out a box again, in a space that differs from an earlier one only in its fixed block size and in how it aligns
    /// the content. Most boxes are then the same inside, and are only copied.
    /// </summary>
    public LayoutResult Stretch(in LayoutResult earlier, in ConstraintSpace space)
    {
        var node = earlier.Fragment.Node;
        var axes = WritingDirection.Of(node.Style);
        if (!UsesCache || space.Block.Fixed is not { } blockSize || axes.IsOrthogonalTo(space.Axes) || DependsOnBlockSize(node))
            return Layout(node, space);

        var shift = Pixels.Snap(Math.Max(0, blockSize - earlier.ContentBlockSize) * space.ContentShare) + space.ContentOffset;
        if (shift == 0 && blockSize == earlier.Size.Block)
            return earlier;
        var baselines = earlier.Baselines.Moved(shift);
        return earlier with
        {
            Fragment = earlier.Fragment.WithBlockSize(blockSize, shift, earlier.Fragment.Details),
            Size = earlier.Size with { Block = blockSize },
            Baselines = node.Style.IsScrollContainer
                ? baselines with { Inline = blockSize + earlier.Margin.BlockEnd }
                : baselines,
        };
    }

    /// <summary>The shaped text of a paragraph.</summary>
    public InlineContent Shape(ParagraphNode paragraph) => Resources.Shape(paragraph, Cancellation, Shaper);

    private static bool DependsOnBlockSize(BoxNode node) =>
        node.Has(SubtreeTraits.DependsOnBlockSize) || node.Absolutes is not null || node.Style.AspectRatio is not null;

    private LayoutResult LayoutAfresh(BoxNode node, in ConstraintSpace space, BreakToken? token)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(
                static call => call.Pass.LayoutAfresh(call.node, call.space, call.token), (Pass: this, node, space, token));
        }

        var context = ContextOf(node);
        var axes = WritingDirection.Of(node.Style);
        if (axes == space.Axes && space.Fragmentainer.Container is null)
            return context.Layout(node, space, token, this);

        var own = space.In(axes);
        if (axes.IsOrthogonalTo(space.Axes) && own.Inline.Available is null)
        {
            var fallback = Sizing.OrthogonalFallback(node, this);
            var inline = own.Inline with { Available = fallback, PercentageBase = own.Inline.PercentageBase ?? fallback };
            own = own with { Inline = inline };
        }

        if (token is null && !MayBreak(node, context, space))
            own = own with { Fragmentainer = default };
        var result = token is { Content: null }
            ? BoxBuilder.Continue(node, own, token, this)
            : context.Layout(node, own, token, this);
        return result with
        {
            Size = space.Axes.ToLogical(result.Fragment.Size),
            Margin = space.Axes.ToLogical(axes.ToPhysical(result.Margin)),
        };
    }

    /// <summary>What may not break is monolithic (CSS Fragmentation 3, 4.1). On paper nothing scrolls, so less is.</summary>
    private static bool MayBreak(BoxNode node, FormattingContext context, in ConstraintSpace space)
    {
        if (space.Fragmentainer.Container is not { } container || node.Style.WritingMode != space.Axes.Mode)
            return false;
        return container.Kind == FragmentainerKind.Limit
            ? context.CanStopEarly
            : context.CanBreak && node.Style is { LineClamp: 0, Control: ControlKind.None }
                && (container.IsPaged || !(node.Style.IsScrollContainer || node.Style.SizeContainment == Contain.Size));
    }

    private sealed record CachedResult(ConstraintSpace Space, BreakToken? Token, LayoutResult Result)
    {
        /// <summary>A box is seldom asked in more ways, unless it runs through many columns, which never ask again.</summary>
        public const int MostPerBox = 12;

        public CachedResult? Earlier { get; set; }
    }
}
