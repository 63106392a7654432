namespace Galley.Engine.Layout;

/// <summary>The outside markers that wait for the first line of their list items, however deep that is.</summary>
internal sealed class ListMarkers(BlockFlow flow)
{
    private readonly List<(BoxFragment Marker, BoxFragment Item, Container Content, float FloatsEnd)> _waiting = [];

    public void Begin(BoxFragment item, in Container content)
    {
        var space = new Space(float.PositiveInfinity, content.Width, null) { ShrinksToFit = true };
        var marker = flow.Pass.LayOut(item.Node.Marker!, space);
        item.Add(marker);
        _waiting.Add((marker, item, content, flow.FloatsEnd));
    }

    /// <summary>The highest baseline on which none of them rises above the content of its item.</summary>
    public float HighestBaseline()
    {
        var baseline = float.NegativeInfinity;
        foreach (var (marker, item, _, _) in _waiting)
            baseline = Math.Max(baseline, ContentTop(item) + BaselineOf(marker));
        return baseline;
    }

    public void PlaceOn(float baseline)
    {
        foreach (var (marker, item, content, floatsEnd) in _waiting)
        {
            // A marker hangs outside its item's border, and moves in where a float from before the item is in the way.
            marker.Y = baseline - BaselineOf(marker);
            var band = marker.Y < floatsEnd ? flow.BandAt(marker.Y, 0, content) : new(content.Left, content.Right, null);
            marker.X = item.Style.IsRightToLeft
                ? band.Right + item.Inset.Right + marker.Margin.Left
                : band.Left - item.Inset.Left - marker.Width - marker.Margin.Right;
        }
        _waiting.Clear();
    }

    /// <summary>Gives an item that had no line the height of its marker.</summary>
    public void End(BoxFragment item)
    {
        if (_waiting is not [.., var (marker, last, _, _)] || last != item)
            return;

        if (flow.IsStillEmpty)
            flow.ResolveMargins();
        var top = ContentTop(item);
        flow.AddBaselines(top + BaselineOf(marker), top + BaselineOf(marker));
        flow.Y = Math.Max(flow.Y, marker.Bottom);
    }

    private static float ContentTop(BoxFragment item) => (item.IsOrigin ? 0 : item.Y) + item.Inset.Top;

    private static float BaselineOf(BoxFragment marker) => marker.FirstBaseline ?? marker.Height;
}
