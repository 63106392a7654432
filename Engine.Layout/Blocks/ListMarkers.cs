namespace Galley.Engine.Layout;

/// <summary>The outside markers that wait for the first line of their list items, however deep that is.</summary>
internal sealed class ListMarkers(BlockFlow flow)
{
    private readonly List<(BoxFragment Marker, BoxFragment Item, Container Content)> _waiting = [];

    /// <summary>How far the tallest of them reaches above its baseline.</summary>
    public float Ascent { get; private set; } = float.NegativeInfinity;

    public void Begin(BoxFragment item, in Container content)
    {
        var space = new Space(float.PositiveInfinity, content.Width, null) { ShrinksToFit = true };
        var marker = flow.Pass.LayOut(item.Node.Marker!, space);
        item.Add(marker);
        _waiting.Add((marker, item, content));
        Ascent = Math.Max(Ascent, BaselineOf(marker));
    }

    public void PlaceOn(float baseline)
    {
        foreach (var (marker, item, content) in _waiting)
        {
            // A marker hangs outside its item's border, and moves in with the text where a float pushes that aside.
            var band = flow.BandAt(baseline - BaselineOf(marker), 0, content);
            marker.X = item.Style.IsRightToLeft
                ? band.Right + item.Inset.Right + marker.Margin.Left
                : band.Left - item.Inset.Left - marker.Width - marker.Margin.Right;
            marker.Y = baseline - BaselineOf(marker);
        }
        _waiting.Clear();
        Ascent = float.NegativeInfinity;
    }

    /// <summary>Gives an item that had no line the height of its marker.</summary>
    public void End(BoxFragment item)
    {
        if (_waiting is not [.., var (marker, last, _)] || last != item)
            return;

        if (flow.IsStillEmpty)
            flow.ResolveMargins();
        var top = (item.IsOrigin ? 0 : item.Y) + item.Inset.Top;
        flow.AddBaselines(top + BaselineOf(marker), top + BaselineOf(marker));
        flow.Y = Math.Max(flow.Y, marker.Bottom);
    }

    private static float BaselineOf(BoxFragment marker) => marker.FirstBaseline ?? marker.Height;
}
