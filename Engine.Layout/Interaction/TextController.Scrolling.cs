using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    private ScrollOffsets _scrolling = ScrollOffsets.None;

    /// <summary>The box that keys scroll, or a place inside it: what was last pressed or focused.</summary>
    private ScrollKey? _keyedBox;

    /// <summary>
    /// Is raised with the part of a finger's movement or a key's step that is left when a box has come to its end.
    /// </summary>
    public event EventHandler<SKPoint>? ScrollPassed;

    /// <summary>
    /// Scrolls the boxes under a point, inner ones first, as a wheel does. In pages, what is left turns the page.
    /// </summary>
    /// <param name="point">Where the pointer is.</param>
    /// <param name="distance">How far to scroll, in pixels to the right and down.</param>
    /// <returns>The distance that was not used, which is for whatever is around the view.</returns>
    public SKPoint Scroll(SKPoint point, SKPoint distance)
    {
        if (!float.IsFinite(distance.X) || !float.IsFinite(distance.Y))
            throw new ArgumentOutOfRangeException(nameof(distance), distance, "It must be finite.");
        _fling = null;
        return TurnByWheel(ScrollBy(BoxesAt(point), distance));
    }

    private IEnumerable<ScrollBox> BoxesAt(SKPoint point) => _traits.HasScrollBoxes ? ScrollBox.At(Frame!, point) : [];

    private IEnumerable<ScrollBox> BoxesAround(ScrollKey? key) =>
        _traits.HasScrollBoxes && key is { } known ? ScrollBox.Around(Frame!, known) : [];

    private ScrollBox? BoxOf(ScrollKey? key) => BoxesAround(key).FirstOrDefault(box => box.Key == key);

    private ScrollBar? BarAt(SKPoint point) => BoxesAt(point).SelectMany(box => box.Bars)
        .Where(bar => bar.Box.Space.Shows(bar.Track, point)).Select(bar => (ScrollBar?)bar).LastOrDefault();

    /// <summary>Gives each box what the one before it has left of a distance, and returns what the last one leaves.</summary>
    private SKPoint ScrollBy(IEnumerable<ScrollBox> boxes, SKPoint distance)
    {
        var offsets = _scrolling.ByBox;
        foreach (var box in boxes)
        {
            var wanted = box.Offset + distance;
            var offset = box.Clamped(wanted);
            if (offset == box.Offset)
                continue;
            offsets = offset.IsEmpty ? offsets.Remove(box.Key) : offsets.SetItem(box.Key, offset);
            distance = wanted - offset;
        }

        if (offsets != _scrolling.ByBox)
        {
            _scrolling = new(offsets);
            Compose();
            PlayWhatShows();
            ShowMoved(isChanged: true);
        }
        return distance;
    }

    /// <summary>Scrolls the boxes around a place and passes the rest on. Does nothing, and says so, if none can move.</summary>
    private bool ScrollAndPass(ScrollKey? key, SKPoint distance)
    {
        var before = _scrolling;
        var rest = ScrollBy(BoxesAround(key), distance);
        if (ReferenceEquals(before, _scrolling))
            return false;
        if (!rest.IsEmpty)
            ScrollPassed?.Invoke(this, rest);
        return true;
    }

    /// <summary>Scrolls the boxes around a place until an area shows, and then asks the view to do the same.</summary>
    /// <param name="place">Where the area is in the text.</param>
    /// <param name="locate">Finds the area, which moves as the boxes scroll.</param>
    /// <param name="goesToTop">Whether it should be at the top.</param>
    private void Reveal(ScrollKey place, Func<TextFrame, SKRect?> locate, bool goesToTop = false)
    {
        foreach (var box in BoxesAround(place).ToList())
        {
            if (locate(Frame!) is { } inside)
                ScrollBy([box], box.DistanceToShow(inside, goesToTop));
        }

        if (locate(Frame!) is { } area)
            ScrollRequested?.Invoke(this, new(area, goesToTop));
    }

    /// <summary>A new layout may leave a box less to scroll to, or none.</summary>
    private void ClampOffsets()
    {
        var offsets = ScrollOffsets.None.ByBox;
        foreach (var (key, offset) in _scrolling.ByBox)
        {
            if (_laidOut is not null && ScrollBox.Around(_laidOut, key).FirstOrDefault(box => box.Key == key) is { } found)
                offsets = offsets.Add(key, found.Clamped(offset));
        }
        _scrolling = new(offsets);
    }
}
