using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Lays out as much of a text as its pages need so far, as one tall frame at their width.</summary>
internal sealed class GrowingLayout(TextLayouter layouter, SKSize pageSize)
{
    /// <summary>Less text than this is laid out at once.</summary>
    private const int LeastTextForParts = 32 * 1024;

    /// <summary>A break depends on nothing that is more than this many pages below the top of its page.</summary>
    private const int PagesAhead = 4;

    /// <summary>Each part is laid out from the start, so parts grow fast to keep the repeated work small.</summary>
    private const int Growth = 8;

    private PagedFlow? _flow;
    private float _budget;
    private bool _isWhole;

    public AttributedString Text => layouter.Text;

    public PagedFlow Whole(CancellationToken cancellation) => Reaching(float.PositiveInfinity, cancellation);

    /// <summary>Enough to cut the page that starts at a height.</summary>
    public PagedFlow Reaching(float y, CancellationToken cancellation)
    {
        var needed = y + (PagesAhead * pageSize.Height);
        while (_flow is null || (!_isWhole && _flow.Frame.Height < needed))
            Grow(needed + pageSize.Height, cancellation);
        return _flow;
    }

    /// <summary>Enough to show a position.</summary>
    public PagedFlow Holding(int position, CancellationToken cancellation)
    {
        var flow = Reaching(0, cancellation);
        while (!_isWhole && !Shows(flow.PieceAt(position)?.Range ?? default))
            flow = Reaching(_budget, cancellation);
        return flow;

        // A line's range takes in the text of its floats, which may go on below the part that is laid out.
        bool Shows(TextRange line) =>
            line.Contains(position) && !Text.Text.AsSpan(line.Start, line.Length).Contains(Characters.Attachment);
    }

    private void Grow(float height, CancellationToken cancellation)
    {
        var options = new FrameOptions(pageSize.Width) { PageSize = pageSize, Ellipsis = null };
        var budget = Math.Max(height, _budget * Growth);
        var part = budget < Pixels.Largest && (_flow is not null || MayComeInParts(cancellation))
            ? layouter.Layout(options with { MaxHeight = budget }, cancellation)
            : null;
        var endsEarly = part is { IsTruncated: true } && !EndsInFixedHeight(part.Root);
        var holdsAll = part is { IsTruncated: false } && part.Height < budget;
        var frame = endsEarly || holdsAll ? part! : layouter.Layout(options, cancellation);
        (_flow, _budget, _isWhole) = (new(frame, pageSize, cancellation), budget, !endsEarly);
    }

    /// <summary>Whether the text is long, and nothing in it can be moved up to an earlier page.</summary>
    private bool MayComeInParts(CancellationToken cancellation)
    {
        if (Text.Length < LeastTextForParts)
            return false;
        var pending = new Stack<LayoutNode>([layouter.Typesetter.GetTree(cancellation).Root]);
        while (pending.TryPop(out var node))
        {
            if (node is BoxNode { Style: var style } && MayMoveUp(style))
                return false;
            foreach (var child in node is BoxNode box ? box.Children : [.. ((ParagraphNode)node).Boxes])
                pending.Push(child);
        }
        return true;
    }

    private bool MayMoveUp(BoxStyle style) =>
        style.IsAbsolute
        || (style.Position == Positioning.Relative && !(style.Inset.Top.IsAuto && style.Inset.Bottom.IsAuto))
        || PullsUpFar(Edges.Of(style.Margin, pageSize.Width));

    private bool PullsUpFar(Edges margin) => Math.Min(margin.Top, margin.Bottom) < -pageSize.Height / 2;

    /// <summary>What follows a box that overflows its height starts further up than the end of that box's content.</summary>
    private static bool EndsInFixedHeight(BoxFragment root)
    {
        for (var box = root; box is not null; box = box.Children is [.., BoxFragment last] ? last : null)
        {
            if (box.Node.Replaced is null && (box.Style.Height.IsFixed || box.Style.MaxHeight.IsFixed))
                return true;
        }
        return false;
    }
}
