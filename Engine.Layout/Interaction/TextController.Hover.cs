using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>Where the mouse is, or where a finger last went down.</summary>
    private SKPoint? _pointer;

    private int? _hovered;

    /// <summary>A state that holds only the <c>details</c> that the reader has opened or closed.</summary>
    private ReaderState _toggled = ReaderState.Initial;

    /// <summary>
    /// Is raised when <see cref="State"/> has changed. Give it to the <c>LiveText</c>, and the new frame to <see cref="Update"/>.
    /// </summary>
    public event EventHandler? StateChanged;

    /// <summary>What the reader has done to an interactive text. A link counts only if some rule would restyle it.</summary>
    public ReaderState State { get; private set; } = ReaderState.Initial;

    /// <summary>Whether the block of code under the pointer has a button that raises <see cref="CopyRequested"/>.</summary>
    public bool ShowsCopyButtons
    {
        get;
        set
        {
            field = value;
            Show(_selection, Overlay with { CopyButton = CopyButtonAt(_pointer) });
        }
    }

    /// <summary>Follows a mouse over the view, for <c>:hover</c>, bars and copy buttons.</summary>
    /// <param name="point">Where it is; null when it has left.</param>
    public void Hover(SKPoint? point)
    {
        if (Frame is null || HoldsPointer)
            return;
        _pointer = point;
        var mayRestyle = point is not null && Frame.Text.Hotspots.Any(spot => spot.Kind == HotspotKind.RestyledLink);
        _hovered = mayRestyle ? RestyledLink(Frame.HitTest(point!.Value).Link?.Range) : null;
        var bar = point is { } place ? BarAt(place) : null;
        Show(_selection, Overlay with { CopyButton = CopyButtonAt(point), ActiveBar = bar?.Box.Key });
    }

    /// <summary>What the mouse pointer should look like at a point.</summary>
    public PointerShape GetPointerShape(SKPoint point) => Frame?.HitTest(point) switch
    {
        null => PointerShape.Arrow,
        _ when _gesture is { Kind: GestureKind.Select } => PointerShape.Text,
        _ when Overlay.CopyButton?.Bounds.Contains(point) == true => PointerShape.Hand,
        _ when _gesture is { Kind: GestureKind.Bar } || BarAt(point) is not null => PointerShape.Arrow,
        { Link: not null } => PointerShape.Hand,
        _ when SummaryAt(point) is not null => PointerShape.Hand,
        { IsOnText: true } when IsSelectionEnabled => PointerShape.Text,
        _ => PointerShape.Arrow,
    };

    /// <summary>The <c>title</c> of what is at a point. In a text that is not interactive, only links have one.</summary>
    public string? GetTooltip(SKPoint point)
    {
        if (Frame is null || HoldsPointer)
            return null;
        if (Overlay.CopyButton?.Bounds.Contains(point) == true)
            return Labels.CopyCode;

        var hit = Frame.HitTest(point);
        var character =
            hit.Attachment?.Range.Start ?? (hit.IsOnText ? hit.Position.Index - (hit.Position.IsTrailing ? 1 : 0) : -1);
        var title = Frame.Text.Hotspots.FirstOrDefault(spot => spot.Title is not null && spot.Range.Contains(character)).Title
            ?? hit.Link?.Link.Title;
        return string.IsNullOrWhiteSpace(title) ? null : title;
    }

    /// <summary>A summary answers on the whole of its box, and not only on its words.</summary>
    private FocusStop? SummaryAt(SKPoint point)
    {
        var summaries = Frame!.Text.Hotspots.Where(spot => spot.IsSummary).ToList();
        if (summaries.Count == 0)
            return null;

        var hit = Frame.HitTest(point);
        var range = hit.IsOnText
            ? new TextRange(hit.Position.Index - (hit.Position.IsTrailing ? 1 : 0), 1)
            : (Frame.Content.Walk with { Area = Areas.Around(point, 0) }).Boxes()
                .LastOrDefault(step => step.Space.Shows(step.Box.Bounds, point))?.Box.Range;
        return summaries.Where(spot => range is { } own && spot.Range.Contains(own.Start) && own.End <= spot.Range.End + 1)
            .Select(FocusStop.Of).FirstOrDefault();
    }

    private int? RestyledLink(TextRange? link) => link is not { } range || Frame is null ? null : Frame.Text.Hotspots
        .Where(spot => spot.Kind == HotspotKind.RestyledLink && !spot.Range.Intersect(range).IsEmpty)
        .Select(spot => (int?)spot.Element).FirstOrDefault();

    private CopyButton? CopyButtonAt(SKPoint? point)
    {
        var button = ShowsCopyButtons && _traits.HasCode && point is { } place
            ? CopyButton.At(Frame!, place, Viewport ?? Areas.Everywhere)
            : null;
        return Overlay.CopyButton is { HasCopied: true } last && last.Code == button?.Code
            ? button with { HasCopied = true }
            : button;
    }

    private void ReportState()
    {
        var state = _toggled with
        {
            Hovered = _hovered,
            Active = RestyledLink(Overlay.PressedLink?.Range),
            Focused = RestyledLink(_focus is { Kind: StopKind.Link } ? _focus.Range : null),
        };
        if (state == State)
            return;
        State = state;
        StateChanged?.Invoke(this, EventArgs.Empty);
    }
}
