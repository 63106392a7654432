using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>How far a mouse and a finger may stray from where they went down and still click.</summary>
    private const float MouseSlop = 4, TouchSlop = 12;

    private PointerPress? _press;

    /// <summary>The width and height that a small link is taken to have for a finger.</summary>
    public float TouchSize
    {
        get;
        set => field = value >= 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "It must be zero or more.");
    } = 44;

    /// <summary>What the mouse pointer should look like at a point.</summary>
    public PointerShape GetPointerShape(SKPoint point) => Frame?.HitTest(point) switch
    {
        not null when _press is not null && Overlay.PressedLink is null && IsSelectionEnabled => PointerShape.Text,
        { Link: not null } => PointerShape.Hand,
        { IsOnText: true } when IsSelectionEnabled => PointerShape.Text,
        _ => PointerShape.Arrow,
    };

    /// <summary>Presses a link, or starts a selection.</summary>
    /// <returns>Whether the press was used. If not, it is for whatever is around the view, such as a list's item.</returns>
    public bool Press(PointerPress press)
    {
        if (Frame is null)
            return false;

        var link = press.Extends ? null : Frame.FindLink(press.Point, press.IsTouch ? TouchSize : 0);
        var selection = IsSelectionEnabled ? SelectionAfter(Frame, press, link is null ? press.ClickCount : 1) : _selection;
        _press = press;
        Show(selection, Overlay with { PressedLink = link, FocusedLink = null });
        return link is not null || (IsSelectionEnabled && (!press.IsTouch || press.ClickCount > 1));
    }

    /// <summary>Follows a pointer that is down. Dragging lets go of a pressed link, and a mouse then selects.</summary>
    public void Drag(SKPoint point)
    {
        if (Frame is null || _press is not { } press)
            return;
        var isStill = SKPoint.Distance(point, press.Point) <= (press.IsTouch ? TouchSlop : MouseSlop);
        if (isStill && Overlay.PressedLink is not null)
            return;

        var selects = IsSelectionEnabled && (!press.IsTouch || _selection.Clicks > 1);
        var selection = selects ? _selection.DraggedTo(Frame, Frame.HitTest(point).Position) : _selection;
        Show(selection, Overlay with { PressedLink = null });
        if (selects && !isStill)
            ScrollRequested?.Invoke(this, new(Areas.Around(point, 1)));
    }

    /// <summary>Ends a press, and follows the link that is still pressed.</summary>
    public void Release(SKPoint point)
    {
        if (Overlay.PressedLink is not null)
            Drag(point);
        var link = Overlay.PressedLink;
        CancelPress();
        if (link is not null)
            Activate(link);
    }

    /// <summary>Ends a press without a click, as when scrolling takes the pointer over.</summary>
    public void CancelPress()
    {
        _press = null;
        Show(_selection, Overlay with { PressedLink = null });
    }

    private TextSelection SelectionAfter(TextFrame frame, PointerPress press, int clicks)
    {
        var position = frame.HitTest(press.Point).Position;
        return press.Extends ? _selection.DraggedTo(frame, position) : TextSelection.At(frame, position, clicks);
    }
}
