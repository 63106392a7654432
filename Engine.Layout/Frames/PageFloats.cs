namespace Galley.Engine.Layout;

/// <summary>A footnote or another box that floats to the end of a page, and where it goes on if it has begun.</summary>
internal sealed record PageFloat(BoxNode Node, BreakToken? Token = null)
{
    /// <summary>Takes the places of page floats out of a fragment, and gives their boxes in the order of the text.</summary>
    public static (BoxFragment Fragment, List<PageFloat> Floats) TakeFrom(BoxFragment fragment)
    {
        List<PageFloat> floats = [];
        fragment = (BoxFragment)Take(fragment, floats);
        floats.Sort(static (first, second) => first.Node.Range.Start - second.Node.Range.Start);
        return (fragment, floats);
    }

    private static Fragment Take(Fragment parent, List<PageFloat> floats)
    {
        if (!parent.Has(FragmentTraits.PendingPageFloat))
            return parent;
        if (StackGuard.IsLow)
            return StackGuard.Continue(static call => Take(call.parent, call.floats), (parent, floats));

        // A repeated header has had its notes.
        var own = parent is BoxFragment { IsRepeat: true } ? [] : floats;
        var children = new List<ChildFragment>();
        foreach (var child in parent.Children)
        {
            if (child.Fragment is StaticPosition position)
                own.Add(new(position.Node));
            else
                children.Add(child with { Fragment = Take(child.Fragment, own) });
        }
        return parent.WithChildren([.. children]);
    }
}

/// <summary>The page floats of one page, with the footnotes last and in their area (CSS GCPM 3, 2.4).</summary>
internal sealed class FloatStack
{
    private readonly List<(BoxFragment Box, float Offset, float Margin)> _boxes = [];
    private readonly WritingDirection _axes;
    private readonly BoxStyle _areaStyle;
    private readonly bool _mustBegin;
    private readonly LayoutPass _pass;
    private float _room;

    /// <summary>An empty stack. With <paramref name="mustBegin"/>, its first box begins however little room there is.</summary>
    public FloatStack(BoxStyle areaStyle, bool mustBegin, LayoutPass pass)
    {
        _axes = WritingDirection.Of(areaStyle);
        _areaStyle = areaStyle;
        _mustBegin = mustBegin;
        _pass = pass;
    }

    public float Size { get; private set; }

    /// <summary>What is left for the next page.</summary>
    public List<PageFloat> Rest { get; } = [];

    /// <summary>Each box in one piece, for all the stacks that are tried on a page.</summary>
    private Dictionary<BoxNode, LayoutResult> Wholes { get; init; } = [];

    /// <summary>A frame has no pages, so its page floats all follow its text.</summary>
    public static BoxFragment AppendTo(BoxFragment root, LayoutPass pass)
    {
        (root, var floats) = PageFloat.TakeFrom(root);
        var stack = new FloatStack(BoxStyle.Block.WrittenAs(root.Style), mustBegin: true, pass)
            .With(floats, float.PositiveInfinity);
        var end = WritingDirection.Of(root.Style).ToLogical(root.Size).Block;
        return stack.AddTo(root.WithBlockSize(end + stack.Size, 0, root.Details), end);
    }

    /// <summary>A stack for the same page that holds as much of some boxes as there is room for.</summary>
    public FloatStack With(List<PageFloat> floats, float room)
    {
        var stack = new FloatStack(_areaStyle, _mustBegin, _pass) { _room = room, Wholes = Wholes };
        var inlineSize = _pass.Viewport(_axes).Inline;
        stack.Add(floats.FindAll(box => !box.Node.Style.Paged.IsFootnote), BoxStyle.Block.WrittenAs(_areaStyle), inlineSize);
        stack.Add(floats.FindAll(box => box.Node.Style.Paged.IsFootnote), _areaStyle, inlineSize);
        return stack;
    }

    public BoxFragment AddTo(BoxFragment page, float blockOffset)
    {
        var boxes = _boxes.Select(area => new ChildFragment(
            area.Box, _axes.ToPhysical(new LogicalOffset(area.Margin, blockOffset + area.Offset), area.Box.Size, page.Size)));
        return (BoxFragment)page.WithChildren([.. page.Children, .. boxes]);
    }

    private void Add(List<PageFloat> floats, BoxStyle style, float inlineSize)
    {
        if (floats.Count == 0)
            return;
        var node = new BoxNode(style)
        {
            Range = TextRange.Between(floats.Min(box => box.Node.Range.Start), floats.Max(box => box.Node.Range.End)),
        };
        var area = new BoxModel(node, _axes, inlineSize);
        var builder = new BoxBuilder(area, Math.Max(0, inlineSize - area.Margin.InlineSum), token: null, _pass);
        var around = Size + area.Margin.BlockSum + area.BorderPadding.BlockEnd;
        var end = builder.ContentBlockStart;
        for (var index = 0; index < floats.Count; index++)
        {
            var box = floats[index];
            var margin = new BoxModel(box.Node, _axes, builder.ContentInlineSize).Margin;
            var top = end + (box.Token is null ? margin.BlockStart : 0);
            var isFirst = _mustBegin && _boxes.Count + builder.ChildCount == 0;
            if (Rest.Count > 0 || LayOut(box, builder.ContentInlineSize, _room - around - top, isFirst) is not { } result)
            {
                Rest.Add(box);
                continue;
            }
            var (fragment, inner) = PageFloat.TakeFrom(result.Fragment);
            floats.InsertRange(index + 1, inner);
            builder.Add(fragment, new(area.BorderPadding.InlineStart + margin.InlineStart, top));
            end = Math.Max(top + result.Size.Block, Math.Min(_room - around, top + result.Size.Block + margin.BlockEnd));
            if (result.Token is { } token)
                Rest.Add(box with { Token = token });
        }
        if (builder.ChildCount == 0)
            return;
        _boxes.Add((builder.Build(end + area.BorderPadding.BlockEnd), Size + area.Margin.BlockStart, area.Margin.InlineStart));
        Size = Math.Min(_room, around + end);
    }

    /// <summary>Null if none of it fits.</summary>
    private LayoutResult? LayOut(PageFloat box, float inlineSize, float spaceLeft, bool isFirst)
    {
        var space = new ConstraintSpace(_axes, inlineSize, blockSize: null);
        if (box.Token is null)
        {
            if (!Wholes.TryGetValue(box.Node, out var whole))
                Wholes[box.Node] = whole = _pass.Layout(box.Node, space);
            if (whole.Size.Block <= spaceLeft + Pixels.Epsilon)
                return whole;
        }

        var place = new FragmentainerSpace(
            new(FragmentainerKind.Page, _pass.Viewport(_axes).Block), spaceLeft, Used: isFirst ? 0 : 1);
        var result = _pass.Layout(box.Node, space with { Fragmentainer = place }, box.Token);
        return place.Keeps(result, BreakAppeal.ViolatesOrphansAndWidows) && (isFirst || result.Size.Block > 0) ? result : null;
    }
}
