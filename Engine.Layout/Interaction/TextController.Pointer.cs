using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>How far a mouse and a finger may stray from where they went down and still click.</summary>
    private const float MouseSlop = 4, TouchSlop = 12;

    private Gesture? _gesture;

    /// <summary>Is raised when a finger has made a selection, with the place at which to offer <see cref="GetMenu"/>.</summary>
    public event EventHandler<SKPoint>? MenuRequested;

    private enum GestureKind
    {
        /// <summary>
        /// A press that has not turned into anything else. A finger's may still be taken over by the view's parent.
        /// </summary>
        Click,
        Select,
        Handle,
        Bar,
        Pan,
        Copy,
    }

    /// <summary>The width and height that a small link is taken to have for a finger.</summary>
    public float TouchSize
    {
        get;
        set => field = value >= 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "It must be zero or more.");
    } = 44;

    /// <summary>
    /// Whether the pointer that is down selects or scrolls here, so that nothing around the view may take it over.
    /// </summary>
    public bool HoldsPointer => _gesture is { Kind: not (GestureKind.Click or GestureKind.Copy) };

    /// <summary>Presses a link, a summary, a bar or a handle, or starts a selection.</summary>
    /// <returns>Whether the press was used. If not, it is for whatever is around the view, such as a list's item.</returns>
    public bool Press(PointerPress press)
    {
        if (Frame is null)
            return false;

        var gesture = _gesture = new(press, InViewport(press.Point), Now);
        _keyedBox = BoxesAt(press.Point).FirstOrDefault()?.Key;
        _fling = null;
        _focus = null;
        if (!PressControl(gesture))
            PressText(gesture);
        _pointer = press.Point;
        ShowMoved();
        return gesture.Kind != GestureKind.Click || gesture.Target is not null;
    }

    /// <summary>
    /// Follows a pointer that is down. Dragging lets go of a pressed link; a mouse then selects, and a finger scrolls.
    /// </summary>
    public void Drag(SKPoint point)
    {
        if (Frame is null || _gesture is not { } gesture)
            return;

        var step = gesture.MoveTo(InViewport(point), Now);
        gesture.HasStrayed |= SKPoint.Distance(point, gesture.Press.Point) > (gesture.Press.IsTouch ? TouchSlop : MouseSlop);
        if (gesture.Kind == GestureKind.Click)
            step = DecideDrag(gesture, point);

        if (gesture.Kind is GestureKind.Select or GestureKind.Handle)
            DragSelection(gesture, point);
        else if (gesture.Kind == GestureKind.Bar && BoxOf(_keyedBox) is { } box)
            ScrollBy([box], new ScrollBar(box, gesture.IsVertical).DistanceTo(point, gesture.Grip.X));
        else if (gesture.Kind == GestureKind.Pan)
            Pan(gesture.Against(step));
    }

    /// <summary>Ends a press, and follows the link that is still pressed.</summary>
    public void Release(SKPoint point)
    {
        if (_gesture is not { } gesture)
            return;
        if (gesture.Kind == GestureKind.Click)
            Drag(point);
        CancelPress();

        if (gesture.Kind == GestureKind.Copy && Overlay.CopyButton is { } button && IsOn(button, point, gesture.Press.IsTouch))
            CopyCode(button);
        else if (gesture.Kind == GestureKind.Pan)
            Fling(gesture.Against(gesture.VelocityAt(Now)));
        else if (gesture.Kind is GestureKind.Select or GestureKind.Handle && Overlay.ShowsHandles)
            MenuRequested?.Invoke(this, point);
        else if (gesture is { Kind: GestureKind.Click, Target: { } target })
            Activate(target);
        else if (gesture is { Kind: GestureKind.Click, Press.IsTouch: true })
            EndTouch(gesture, point);
    }

    /// <summary>Ends a press without a click, as when scrolling takes the pointer over.</summary>
    public void CancelPress()
    {
        _gesture = null;
        Show(_selection, Overlay with { PressedLink = null, ActiveBar = null });
    }

    /// <summary>Takes a press on one of the controls that lie over the text.</summary>
    private bool PressControl(Gesture gesture)
    {
        var point = gesture.Press.Point;
        var isTouch = gesture.Press.IsTouch;
        if (isTouch && HandleAt(point) is { } handle)
        {
            var (start, end) = (Selection.Start, Selection.End);
            _selection = new(new(handle.IsStart ? end : start, 0), new(handle.IsStart ? start : end, !handle.IsStart));
            gesture.Kind = GestureKind.Handle;
            gesture.Grip = new SKPoint(handle.Caret.MidX, handle.Caret.MidY) - point;
        }
        else if (Overlay.CopyButton is { } button && IsOn(button, point, isTouch))
        {
            gesture.Kind = GestureKind.Copy;
        }
        else if (!isTouch && BarAt(point) is { } bar)
        {
            _keyedBox = bar.Box.Key;
            gesture.Kind = GestureKind.Bar;
            gesture.IsVertical = bar.IsVertical;
            gesture.Grip = new(bar.GripAt(point), 0);
            ScrollBy([bar.Box], bar.DistanceTo(point, gesture.Grip.X));
        }
        return gesture.Kind != GestureKind.Click;
    }

    private void PressText(Gesture gesture)
    {
        var press = gesture.Press;
        var link = press.Extends ? null : Frame!.FindLink(press.Point, press.IsTouch ? TouchSize : 0);
        gesture.Target = link is not null ? FocusStop.Of(link) : press.Extends ? null : SummaryAt(press.Point);

        // A finger that may be about to scroll leaves the selection alone.
        var clicks = gesture.Target is null ? press.ClickCount : 1;
        if (!IsSelectionEnabled || (press.IsTouch && clicks <= 1))
            return;
        if (gesture.Target is null)
            gesture.Kind = GestureKind.Select;
        var position = Frame!.HitTest(press.Point).Position;
        var selection = press.Extends ? _selection.DraggedTo(Frame, position) : TextSelection.At(Frame, position, clicks);
        Show(selection, Overlay with { ShowsHandles = press.IsTouch });
    }

    /// <summary>Finds what a press turns into as it moves, and gives how far it has come.</summary>
    private SKPoint DecideDrag(Gesture gesture, SKPoint point)
    {
        var moved = point - gesture.Press.Point;
        gesture.IsVertical = Math.Abs(moved.Y) > Math.Abs(moved.X);

        // Toolkits start to scroll well within a finger's slop, so a box must claim the finger sooner.
        if (gesture.Press.IsTouch && moved.Length > MouseSlop
            && BoxesAround(_keyedBox).Any(box => box.Clamped(box.Offset + gesture.Against(moved)) != box.Offset))
        {
            gesture.Kind = GestureKind.Pan;
        }
        else if (gesture.HasStrayed && !gesture.Press.IsTouch && IsSelectionEnabled)
        {
            gesture.Kind = GestureKind.Select;
        }

        if (gesture.HasStrayed || gesture.Kind == GestureKind.Pan)
        {
            gesture.Target = null;
            Show(_selection, Overlay with { PressedLink = null });
        }
        return moved;
    }

    private void DragSelection(Gesture gesture, SKPoint point)
    {
        // While the box in which the drag began has more to show that way, the selection stays in it.
        var place = point + gesture.Grip;
        var isScrolling = false;
        if (gesture.HasStrayed && BoxOf(_keyedBox) is { } box)
        {
            var own = box.Space.FromFrame(place);
            var port = box.Scrollport;
            var inside = new SKPoint(
                Math.Max(port.Left, Math.Min(own.X, port.Right - 1)), Math.Max(port.Top, Math.Min(own.Y, port.Bottom - 1)));
            isScrolling = ScrollBy([box], own - inside) != own - inside;
            if (isScrolling)
                place = box.Space.ToFrame.MapPoint(inside);
        }

        Show(_selection.DraggedTo(Frame!, Frame!.HitTest(place).Position), Overlay);
        if (gesture.HasStrayed)
            ScrollRequested?.Invoke(this, new(Areas.Around(place, 1)));
        gesture.IsPastEdge = gesture.HasStrayed && (isScrolling || Viewport?.Contains(point) == false);
        Schedule();
    }

    private void Pan(SKPoint distance)
    {
        if (!ScrollAndPass(_keyedBox, distance) && !distance.IsEmpty)
            ScrollPassed?.Invoke(this, distance);
    }

    private void EndTouch(Gesture gesture, SKPoint point)
    {
        if (gesture.HasStrayed)
            TurnBySwipe(point - gesture.Press.Point);
        else
            ClearSelection();
    }

    private SelectionHandle? HandleAt(SKPoint point) => !Overlay.ShowsHandles ? null : SelectionHandle.Of(Frame!, Selection)
        .Where(handle => SKPoint.Distance(handle.Knob, point) <= TouchSize / 2)
        .MinBy(handle => SKPoint.Distance(handle.Knob, point));

    private bool IsOn(CopyButton button, SKPoint point, bool isTouch) => button.Bounds.Contains(point)
        || (isTouch && Areas.Around(new(button.Bounds.MidX, button.Bounds.MidY), TouchSize / 2).Contains(point));

    /// <summary>A point as the screen has it, which stays the same while the view scrolls under the pointer.</summary>
    private SKPoint InViewport(SKPoint point) => point - (Viewport?.Location ?? default);

    /// <summary>A pointer that is down.</summary>
    private sealed class Gesture(PointerPress press, SKPoint place, TimeSpan time)
    {
        /// <summary>A finger that has rested this long has no speed left.</summary>
        private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

        private TimeSpan _time = time;
        private SKPoint _velocity;

        public PointerPress Press => press;

        public GestureKind Kind { get; set; }

        /// <summary>The link or summary that a release would activate.</summary>
        public FocusStop? Target { get; set; }

        /// <summary>Where it is in the viewport.</summary>
        public SKPoint Place { get; private set; } = place;

        /// <summary>From the pointer to the caret that it moves, or how far along a thumb it is.</summary>
        public SKPoint Grip { get; set; }

        /// <summary>The axis of a bar or a pan.</summary>
        public bool IsVertical { get; set; }

        public bool HasStrayed { get; set; }

        /// <summary>Whether it goes on scrolling while it is held still.</summary>
        public bool IsPastEdge { get; set; }

        public SKPoint MoveTo(SKPoint point, TimeSpan now)
        {
            var step = point - Place;

            // Events may be handled in bursts, so the speed is an average over the last few, by their share of a pause.
            var seconds = (float)Math.Max((now - _time).TotalSeconds, 0.001);
            var share = Math.Min(1, seconds / (float)Pause.TotalSeconds * 2);
            _velocity = new(float.Lerp(_velocity.X, step.X / seconds, share), float.Lerp(_velocity.Y, step.Y / seconds, share));
            _time = now;
            Place = point;
            return step;
        }

        public SKPoint VelocityAt(TimeSpan now) => now - _time > Pause ? default : _velocity;

        /// <summary>The scrolling that a finger's movement asks for: the other way, and along one axis.</summary>
        public SKPoint Against(SKPoint movement) => IsVertical ? new(0, -movement.Y) : new(-movement.X, 0);
    }
}
