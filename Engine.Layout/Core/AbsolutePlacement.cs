using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A box that is being finished, as the containing block of absolutely positioned boxes.</summary>
internal readonly record struct AbsoluteContainer(BoxBuilder Builder, ConstraintSpace Space, Func<BoxNode, LogicalRect>? AreaOf);

/// <summary>The absolutely positioned boxes of a containing block that later pages or columns show.</summary>
/// <param name="Continued">Those that go on or start there.</param>
/// <param name="Repeated">The fixed boxes that every page shows.</param>
internal sealed record PendingAbsolutes(
    IReadOnlyList<ContinuedAbsolute> Continued, IReadOnlyList<(BoxNode Node, StaticAnchor Anchor)> Repeated);

/// <summary>An absolutely positioned box, and its offset from the start of its containing block's next fragment.</summary>
internal sealed record ContinuedAbsolute(BoxNode Node, ConstraintSpace Space, LogicalOffset Offset, BreakToken? Token);

/// <summary>
/// Replaces the static positions in a fragment of a containing block with their boxes. Each stays at its place in the tree,
/// which gives it its painting order.
/// </summary>
internal sealed class AbsolutePlacement
{
    /// <summary>The characters of fixed boxes that every page may repeat, so that they cost no more than a full page.</summary>
    private const int MostRepeatedText = 4_000;

    /// <summary>Three centimetres.</summary>
    private const float WidestMargin = 114;

    private readonly AbsoluteContainer _container;
    private readonly FragmentTraits _contained;
    private readonly SKSize _size;
    private readonly LogicalRect _area;
    private readonly LayoutPass _pass;
    private readonly HashSet<BoxNode> _placed = [];
    private readonly List<ContinuedAbsolute> _continued = [];
    private readonly List<(BoxNode Node, StaticAnchor Anchor)> _repeated = [];
    private int _repeatedText;

    private AbsolutePlacement(
        in AbsoluteContainer container, FragmentTraits contained, SKSize size, BreakToken? next, LayoutPass pass)
    {
        _container = container;
        _contained = contained;
        _size = size;
        _pass = pass;

        var own = Axes.ToLogical(IsInitial ? pass.PositioningSize ?? size : size);
        var border = Axes.ToLogical(container.Builder.Box.Edges.Border);
        var whole = IsInitial ? Axes.ToLogical(pass.PositioningSize ?? pass.ViewportSize).Block
            : Token is { IsAtBlockEnd: true } ? Token.WholeSize.Block
            : Math.Max(Consumed + own.Block, next?.WholeSize.Block ?? 0);
        _area = new(
            border.InlineStart,
            IsEachPage ? 0 : border.BlockStart - Consumed,
            Math.Max(0, own.Inline - border.InlineSum),
            Math.Max(0, whole - border.BlockSum));
    }

    private BoxNode Node => _container.Builder.Box.Node;

    private WritingDirection Axes => _container.Builder.Box.Axes;

    private BreakToken? Token => _container.Builder.Token;

    private float Consumed => Token?.ConsumedBlockSize ?? 0;

    private FragmentainerSpace Fragmentainer => _container.Space.Fragmentainer;

    private bool IsInitial => Node.Role == BoxRole.InitialContainingBlock;

    /// <summary>In formatters for paged media, each page is the containing block of the boxes that it has the place of.</summary>
    private bool IsEachPage => IsInitial && Fragmentainer.Breaks && _pass.FollowsFormatters;

    /// <summary>
    /// Lays out the boxes of which a fragment is the containing block. Those that go on are added to its token.
    /// </summary>
    public static (BoxFragment Fragment, BreakToken? Next) Place(
        BoxFragment fragment, in AbsoluteContainer container, BreakToken? next, LayoutPass pass)
    {
        var node = fragment.Node;
        var contained = node.Role == BoxRole.InitialContainingBlock || node.Style.ContainsFixedBoxes
            ? FragmentTraits.PendingAbsolute | FragmentTraits.PendingFixed
            : node.Style.ContainsAbsoluteBoxes ? FragmentTraits.PendingAbsolute : FragmentTraits.None;
        return contained == FragmentTraits.None
            ? (fragment, next)
            : new AbsolutePlacement(container, contained, fragment.Size, next, pass).Place(fragment, next);
    }

    /// <summary>Whether a box that passes the end of a page by some distance was put into the margin on purpose.</summary>
    public static bool HangsIntoMargin(float distance, BoxNode box) =>
        distance <= WidestMargin && box.Style.IsAbsolute
            && WritingDirection.Of(box.Style).Along(Axis.Block, box.Style.Inset).End is { IsAuto: false };

    /// <summary>Lays out the absolute boxes in a child whose containing block is a rectangle, such as an inline box's.</summary>
    public static ChildFragment PlaceIn(ChildFragment child, SKRect containingBlock, WritingDirection axes, LayoutPass pass) =>
        Replace(child, default, FragmentTraits.PendingAbsolute, (position, point) =>
        {
            var size = containingBlock.Size;
            var anchor = StaticAnchor.Of(position, point - containingBlock.Location, axes, size);
            var layout = new AbsoluteLayout(position.Node, axes, new(default, axes.ToLogical(size)), anchor, pass);
            var box = pass.Layout(position.Node, layout.Space);
            return new(box.Fragment, containingBlock.Location + axes.ToPhysical(layout.Offset(box), box.Fragment.Size, size));
        })!.Value;

    /// <summary>Copies the way down to each static position of a kind. The function gives a box at its offset, or none.</summary>
    private static ChildFragment? Replace(
        ChildFragment child, SKPoint origin, FragmentTraits kind, Func<StaticPosition, SKPoint, ChildFragment?> layOut)
    {
        if (!child.Fragment.Has(kind))
            return child;
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(
                static call => Replace(call.child, call.origin, call.kind, call.layOut), (child, origin, kind, layOut));
        }

        if (child.Fragment is StaticPosition position)
        {
            return layOut(position, origin + child.Offset) is { } box
                ? Replace(box with { Offset = box.Offset - origin }, origin, kind, layOut)
                : null;
        }

        var children = new List<ChildFragment>(child.Fragment.Children.Length);
        foreach (var inner in child.Fragment.Children)
        {
            if (Replace(inner, origin + child.Offset, kind, layOut) is { } replaced)
                children.Add(replaced);
        }

        return new(child.Fragment.WithChildren([.. children]), child.Offset);
    }

    private (BoxFragment Fragment, BreakToken? Next) Place(BoxFragment fragment, BreakToken? next)
    {
        var others = new List<ChildFragment>();
        foreach (var box in Token?.Absolutes?.Continued ?? [])
            AddTo(others, Fit(box));
        foreach (var (node, anchor) in Token?.Absolutes?.Repeated ?? [])
            AddTo(others, LayOut(node, anchor, isRepeat: true));

        fragment = (BoxFragment)Replace(new(fragment, default), default, _contained, AtStaticPosition)!.Value.Fragment;

        // A box that its insets place may be on this page although its place in the text is on a later one.
        foreach (var node in Token is null && next is not null && Fragmentainer.Breaks ? Node.Absolutes ?? [] : [])
        {
            if (HasBlockInset(node) && !_placed.Contains(node))
                AddTo(others, LayOut(node, new(_area.Offset, default)));
        }

        if (others.Count > 0)
            fragment = (BoxFragment)fragment.WithChildren([.. fragment.Children, .. others]);
        if (next is null && _continued.Count > 0)
        {
            var size = Axes.ToLogical(_size);
            var whole = size with { Block = Consumed + size.Block };
            next = new() { ConsumedBlockSize = whole.Block, WholeSize = whole, IsAtBlockEnd = true };
        }

        var hasPending = _continued.Count + _repeated.Count > 0;
        return (fragment, next is not null && hasPending ? next with { Absolutes = new(_continued, _repeated) } : next);
    }

    private void AddTo(List<ChildFragment> children, ChildFragment? box)
    {
        if (box is { } child && Replace(child, default, _contained, AtStaticPosition) is { } finished)
            children.Add(finished);
    }

    private LogicalRect AreaOf(BoxNode node) => _container.AreaOf?.Invoke(node) is { } area
        ? area with { Offset = area.Offset + new LogicalOffset(0, -Consumed) }
        : _area;

    private bool HasBlockInset(BoxNode node) => !(IsEachPage && node.Style.Position == Positioning.Absolute)
        && Axes.Along(Axis.Block, node.Style.Inset) is not ({ IsAuto: true }, { IsAuto: true });

    private ChildFragment? AtStaticPosition(StaticPosition position, SKPoint point) =>
        _placed.Contains(position.Node) || (Token is not null && HasBlockInset(position.Node))
            ? null
            : LayOut(position.Node, StaticAnchor.Of(position, point, Axes, _size));

    private ChildFragment? LayOut(BoxNode node, StaticAnchor anchor, bool isRepeat = false)
    {
        if (Fragmentainer.Breaks)
            _placed.Add(node);
        var isOnPages = IsInitial && Fragmentainer.Breaks && node.Style.Position == Positioning.Fixed;
        var area = isOnPages ? _area with { Offset = default } : AreaOf(node);
        var layout = new AbsoluteLayout(node, Axes, area, anchor, _pass);
        var whole = _pass.Layout(node, layout.Space);
        var offset = layout.Offset(whole);
        if (isOnPages && (isRepeat || CanRepeat(whole, offset)))
        {
            _repeated.Add((node, anchor));
            _repeatedText += node.Range.Length + 1;
            return Child(
                isRepeat ? whole.Fragment.With(static details => details with { IsRepeat = true }) : whole.Fragment, offset);
        }

        return !Fragmentainer.Breaks || float.IsInfinity(Fragmentainer.SpaceLeft)
            || RowFragmenter.FitsWhole(whole, Fragmentainer.At(offset.Block))
            || (_pass.FollowsFormatters && StaysOnPage(node, offset.Block, whole.Size.Block))
            ? Child(whole.Fragment, offset)
            : Fit(new(node, layout.Space, offset, Token: null));
    }

    /// <summary>In a formatter, a shape without text or a picture runs off the paper, and not on to the next page.</summary>
    private bool StaysOnPage(BoxNode node, float offset, float size) =>
        HangsIntoMargin(offset + size - Fragmentainer.SpaceLeft, node)
        || (node is { Range.Length: <= 1, Replaced: null } && offset < Fragmentainer.SpaceLeft);

    /// <summary>A fixed box that no page can hold runs on over pages instead, so that no text is lost.</summary>
    private bool CanRepeat(in LayoutResult box, LogicalOffset offset) =>
        _repeatedText + box.Fragment.Range.Length < MostRepeatedText
        && (box.Fragment.Range.Length <= 1 || Fragmentainer.Fits(offset.Block + Math.Max(box.Size.Block, box.ContentBlockSize)));

    /// <summary>The part of a box that is in this page or column. The rest of it is noted for the next.</summary>
    private ChildFragment? Fit(ContinuedAbsolute box)
    {
        var place = Fragmentainer.At(box.Offset.Block);
        if (place is { SpaceLeft: <= 0, IsAtStart: false })
        {
            _continued.Add(box with { Offset = box.Offset with { Block = -place.SpaceLeft } });
            return null;
        }

        var result = _pass.Layout(box.Node, box.Space with { Fragmentainer = place }, box.Token);
        var stays = box.Token is not null || place.Keeps(result, BreakAppeal.LastResort);
        if (!stays || result.Token is not null)
            _continued.Add(box with { Offset = box.Offset with { Block = 0 }, Token = stays ? result.Token : null });
        return stays ? Child(result.Fragment, box.Offset) : null;
    }

    private ChildFragment Child(BoxFragment box, LogicalOffset offset) => new(box, Axes.ToPhysical(offset, box.Size, _size));
}
