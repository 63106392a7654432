using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    private List<FocusStop>? _stops;
    private FocusStop? _focus;

    /// <summary>The link that the keyboard is on.</summary>
    public FrameLink? FocusedLink => Overlay.FocusedLink;

    /// <summary>Whether the keyboard is on a link, a summary or a box that scrolls.</summary>
    internal bool HasFocus => _focus is not null;

    /// <summary>All that Tab stops at, in order, even what must first be scrolled into view.</summary>
    private List<FocusStop> Stops => _stops ??= _laidOut is null ? [] :
    [
        .. (_traits.HasScrollBoxes ? ScrollBox.In(_laidOut.Content.Walk) : []).Select(FocusStop.Of)
            .Concat(_laidOut.Text.Hotspots.Where(spot => spot.IsSummary && _laidOut.VisibleRange.Contains(spot.Range.Start))
                .Select(FocusStop.Of))
            .Concat(Unclipped(_laidOut).GetLinks().Select(FocusStop.Of))
            .OrderBy(stop => (stop.Range.Start, stop.Key.Depth)),
    ];

    /// <summary>Puts the keyboard on a link of the frame and brings that into view, or takes it off whatever it is on.</summary>
    public void Focus(FrameLink? link) => FocusOn(link is null ? null : FocusStop.Of(link));

    /// <summary>Moves the keyboard on to a link, as Tab does: from the focused one, or else from the last click.</summary>
    /// <returns>False if there are no more that way, so that the focus should leave the view.</returns>
    public bool FocusNextLink(bool backwards = false) => FocusNext(Stops.FindAll(stop => stop.Kind == StopKind.Link), backwards);

    /// <summary>
    /// Puts the keyboard on the first link, or the last, as when Tab or Shift+Tab brings the focus into the view.
    /// </summary>
    public void FocusFirstLink(bool backwards = false) => FocusOn(
        backwards ? Stops.FindLast(stop => stop.Kind == StopKind.Link) : Stops.Find(stop => stop.Kind == StopKind.Link));

    /// <summary>As <see cref="FocusFirstLink"/>, but summaries and boxes that scroll count too.</summary>
    public void FocusFirst(bool backwards = false) => FocusOn(backwards ? Stops.LastOrDefault() : Stops.FirstOrDefault());

    /// <summary>The paragraphs, links, summaries and attachments that the frame shows, in order, for screen readers.</summary>
    internal IReadOnlyList<ViewPart> GetParts() => _laidOut is null ? [] : ViewPart.In(this, Unclipped(_laidOut), Stops);

    internal bool IsFocused(FocusStop stop) => stop.IsSame(_focus);

    internal void FocusOn(FocusStop? stop)
    {
        _focus = stop;
        ShowMoved();
        if (stop is null || Frame is null)
            return;
        _keyedBox = stop.Key;

        // A box is brought into view by the boxes around it, and not by itself.
        var place = stop.Kind == StopKind.Box ? stop.Key with { Depth = stop.Key.Depth - 1 } : stop.Key;
        Reveal(place, frame => AreaOf(stop, Unclipped(frame)));
    }

    internal void Activate(FocusStop stop)
    {
        if (stop.Kind == StopKind.Summary)
        {
            _toggled = _toggled.Toggling(stop.Element);
            ReportState();
        }
        else if (Frame is not null && LinkOf(stop, Unclipped(Frame)) is { } link)
        {
            Activate(link);
        }
    }

    internal SKRect? VisibleAreaOf(FocusStop stop) => Frame is null ? null : AreaOf(stop, Frame);

    private static SKRect? AreaOf(FocusStop stop, TextFrame frame) => stop.Kind switch
    {
        StopKind.Link => LinkOf(stop, frame)?.Bounds,
        StopKind.Box => ScrollBox.Around(frame, stop.Key).Where(box => box.Key == stop.Key)
            .Select(box => (SKRect?)box.Space.VisibleBoundsOf(box.Box.Bounds)).FirstOrDefault(),
        _ => frame.GetRectangles(stop.Range) is [_, ..] areas ? areas.Aggregate(SKRect.Union) : null,
    };

    /// <summary>The link of a stop as a frame shows it, though the frame may be of a later version of the text.</summary>
    private static FrameLink? LinkOf(FocusStop? stop, TextFrame frame)
    {
        if (stop is not { Kind: StopKind.Link })
            return null;
        if (stop.Range.IsEmpty)
            return frame.GetLinks().FirstOrDefault(link => stop.IsSame(FocusStop.Of(link)));

        var link = frame.Text.GetRun(stop.Range.Start).Link;
        return link is not null
            && (frame.Content.Walk with { Range = stop.Range }).Leaves().FirstOrDefault(leaf => leaf.Link == link) is { } part
            ? LinkGeometry.Of(frame.Content, part)
            : null;
    }

    private FrameLink? LinkOf(FocusStop? stop) => Frame is null ? null : LinkOf(stop, Frame);

    private TextFrame Unclipped(TextFrame frame) =>
        _traits.HasScrollBoxes ? frame.AsShown(_scrolling with { IgnoresClips = true }, animations: null) : frame;

    private bool FocusNext(List<FocusStop> stops, bool backwards)
    {
        var from = _selection.Focus.Index;
        var next = stops.FindIndex(IsFocused) is >= 0 and var focused
            ? focused + (backwards ? -1 : 1)
            : backwards ? stops.FindLastIndex(stop => stop.Range.Start < from) : stops.FindIndex(stop => stop.Range.End >= from);
        FocusOn(stops.ElementAtOrDefault(next));
        return _focus is not null;
    }
}

internal enum StopKind { Link, Summary, Box }

/// <summary>Something that the keyboard can be on. It is known by its text, so that it outlasts the frame.</summary>
internal sealed record FocusStop(StopKind Kind, TextRange Range)
{
    public ScrollKey Key => new(Range.Start, Depth);

    public TextLink? Link { get; private init; }

    /// <summary>The <c>details</c> of a summary.</summary>
    public int Element { get; private init; }

    public bool IsOpen { get; private init; }

    private int Depth { get; init; } = int.MaxValue;

    public static FocusStop Of(FrameLink link) => new(StopKind.Link, link.Range) { Link = link.Link };

    public static FocusStop Of(ScrollBox box) => new(StopKind.Box, box.Box.Range) { Depth = box.Key.Depth };

    public static FocusStop Of(Hotspot summary) =>
        new(StopKind.Summary, summary.Range) { Element = summary.Element, IsOpen = summary.Kind == HotspotKind.OpenSummary };

    /// <summary>The links of a truncation token all have one place, so only their addresses tell them apart.</summary>
    public bool IsSame(FocusStop? other) =>
        Kind == other?.Kind && Key == other.Key && (!Range.IsEmpty || Link?.Url == other.Link?.Url);

    public FocusStop After(TextChange change) => this with { Range = change.Map(Range) };
}
