namespace Galley.Engine.Layout;

/// <summary>Fills one page: with what overflowed the page before, the flow, and the footnotes whose calls it shows.</summary>
internal sealed class PageLayout(BoxNode root, PageStart start, bool hasMargins, LayoutPass pass)
{
    /// <summary>The share of a page that footnotes may take while there is other text for it.</summary>
    private const float MostForFloats = 0.6f;

    /// <summary>The share that may stay empty so that a call and its note go to the next page together.</summary>
    private const float MostLeftEmpty = 0.25f;

    private readonly WritingDirection _axes = WritingDirection.Of(root.Style);

    private float BlockSize => pass.Viewport(_axes).Block;

    private BoxStyle FootnoteArea => pass.Resources.Text.Info.Pages?[start.Kind].FootnoteArea ?? BoxStyle.Block;

    private bool HasOnlyFloats => start is { HasFlow: false, Overflow: null };

    private FloatStack EmptyStack => field ??= new(FootnoteArea.WrittenAs(root.Style), mustBegin: HasOnlyFloats, pass);

    public (BoxFragment Root, PageStart? Next) LayOut()
    {
        var body = LayOutBody(reserved: 0);
        if (start.Kind.IsBlank || (start.Floats.Count == 0 && body.Floats.Count == 0))
            return Finish(body, area: null);

        var area = Stack([]);
        if (area.Size > 0)
            body = LayOutBody(area.Size);
        List<PageFloat> placed = [];
        while (area.Rest.Count == 0 && body.Floats.Find(note => !placed.Contains(note)) is { } note)
        {
            var larger = Stack([.. placed, note]);
            var shorter = LayOutBody(larger.Size);
            var hasRoom = shorter.End <= BlockSize - larger.Size + Pixels.Epsilon && placed.TrueForAll(shorter.Floats.Contains);
            var keepsCall = shorter.Floats.Contains(note);
            if (hasRoom && (keepsCall || larger.Size - area.Size <= BlockSize * MostLeftEmpty))
                body = shorter;
            if (!hasRoom || !keepsCall)
                break;
            placed.Add(note);
            area = larger;
        }

        // The notes that are left take what room there is, and go on on the next page.
        var room = BlockSize - Math.Max(0, body.End);
        var isComplete = placed.SequenceEqual(body.Floats) && area.Size <= room + Pixels.Epsilon;
        return Finish(body, isComplete ? area : Stack(body.Floats, room));
    }

    private FloatStack Stack(List<PageFloat> own, float? room = null)
    {
        var most = room ?? Math.Min(FootnoteArea.MaxHeight.TryResolve(BlockSize) ?? BlockSize, BlockSize * MostForFloats);
        return EmptyStack.With([.. start.Floats, .. own], HasOnlyFloats ? BlockSize : most);
    }

    private (BoxFragment Root, PageStart? Next) Finish(Body body, FloatStack? area)
    {
        var page = area is null ? body.Root : area.AddTo(body.Root, BlockSize - area.Size);
        var next = body.Next with { Floats = area?.Rest ?? start.Floats };
        return (page, next is { HasFlow: false, Overflow: null, Floats: [] } ? null : next);
    }

    private Body LayOutBody(float reserved)
    {
        var next = start;
        var flowEnd = start.Overflow?.FlowEnd ?? 0;
        var page = new BoxFragment(root, BoxEdges.None, pass.ViewportSize, []);
        if (start is { HasFlow: true, FlowWaits: false } && flowEnd < BlockSize - reserved)
        {
            var flow = LayOutFlow(flowEnd, reserved);
            var lift = 0f;
            while (!hasMargins && !start.Kind.IsFirst
                && PageOverflow.Lift(flow.Fragment, BlockSize) is var needed && needed > lift)
            {
                lift = needed;
                flow = LayOutFlow(flowEnd, reserved + lift);
            }

            page = flow.Fragment.WithBlockSize(BlockSize, lift, details: null);
            next = next with { HasFlow = flow.Token is not null, Break = flow.Break };
            flowEnd = Math.Max(flowEnd, lift + (flow.Token is null ? flow.ContentBlockSize : flow.Size.Block));
        }

        (page, var overflow) = PageOverflow.Cut(start.Overflow?.AddTo(page) ?? page, flowEnd, hasMargins);
        (page, var floats) = PageFloat.TakeFrom(page);

        // What cannot break may overflow the columns or the box that it is in, and notes must stay clear of it.
        if (floats.Count + start.Floats.Count > 0)
            flowEnd = Math.Max(flowEnd, PageSurvey.ContentEndOf(page));
        return new(page, overflow is null ? flowEnd : BlockSize, floats, next with { Overflow = overflow });
    }

    private LayoutResult LayOutFlow(float offset, float reserved) => pass.Layout(
        root,
        FrameLayout.SpaceOf(_axes, pass.ViewportSize) with
        {
            Fragmentainer = new(new(FragmentainerKind.Page, BlockSize), BlockSize - reserved),
            ContentOffset = offset,
        },
        start.Break?.Token);

    /// <summary>A page without its footnotes: where its content ends, and the notes that it calls for.</summary>
    private sealed record Body(BoxFragment Root, float End, List<PageFloat> Floats, PageStart Next);
}
