using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>
/// The outside markers of the open list items. Each waits for the first line of its item, however deep that is.
/// </summary>
internal sealed class ListMarkers(BlockFlow flow)
{
    private readonly List<Marker> _open = [];

    /// <summary>How many of them, from the outermost, have a place.</summary>
    private int _placed;

    public bool AreWaiting => _placed < _open.Count;

    public (int Count, int Placed) Save() => (_open.Count, _placed);

    public void Restore((int Count, int Placed) mark)
    {
        CollectionsMarshal.SetCount(_open, mark.Count);
        _placed = mark.Placed;
    }

    public void Begin(BoxNode node, in BoxModel item, in ContainingBlock content)
    {
        var space = new ConstraintSpace(content.Axes, new AxisSpace(content.InlineSize) { Available = null }, new(null));
        var marker = flow.Pass.Layout(node, space with { FitsContent = true });
        _open.Add(new(marker, item.BorderPadding, content, flow.Clearance(ClearSide.Both)));
    }

    /// <summary>The earliest baseline on which none that waits starts before the content of its item.</summary>
    public float HighestBaseline()
    {
        var baseline = float.NegativeInfinity;
        foreach (ref readonly var marker in CollectionsMarshal.AsSpan(_open)[_placed..])
            baseline = Math.Max(baseline, ContentTop(marker) + marker.Baseline);
        return baseline;
    }

    public void PlaceOn(float baseline)
    {
        foreach (ref var marker in CollectionsMarshal.AsSpan(_open)[_placed..])
        {
            // A marker hangs outside its item's border, and moves in where a float from before the item is in the way.
            var top = baseline - marker.Baseline;
            var content = marker.Content;
            var band = top < marker.FloatsEnd ? flow.BandAt(top, 0, content) : new(content.Left, content.Right, null);
            var left = content.Style.IsRightToLeft
                ? band.Right + marker.ItemEdges.InlineStart + marker.Box.Margin.InlineStart
                : band.Left - marker.ItemEdges.InlineStart - marker.Box.Size.Inline - marker.Box.Margin.InlineEnd;
            marker.Offset = new(left, top);
        }

        _placed = _open.Count;
    }

    /// <summary>Gives the innermost marker at its place. An item that had no line gets the block size of its marker.</summary>
    public StackedChild End()
    {
        if (AreWaiting)
        {
            if (flow.IsStillEmpty)
                flow.ResolveMargins();
            var top = ContentTop(_open[^1]);
            var baseline = top + _open[^1].Baseline;
            flow.AddBaselines(new(baseline, baseline, baseline));
            flow.Offset = Math.Max(flow.Offset, top + _open[^1].Box.Size.Block);
        }

        var marker = _open[^1];
        _open.RemoveAt(--_placed);
        return new(marker.Box.Fragment, marker.Offset, marker.Box.Size.Inline, Break: null);
    }

    private float ContentTop(in Marker marker) => flow.TopOf(marker.Content.Depth) + marker.ItemEdges.BlockStart;

    private record struct Marker(LayoutResult Box, LogicalEdges ItemEdges, ContainingBlock Content, float FloatsEnd)
    {
        public LogicalOffset Offset { get; set; }

        public readonly float Baseline => Box.Baselines.First ?? Box.Size.Block;
    }
}
