using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives.PopupPositioning;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Skia;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Controls;

public partial class HtmlView
{
    /// <summary>How far a scroll viewer goes for one notch of the wheel.</summary>
    private const float WheelStep = 50;

    private static readonly Lazy<Cursor> Hand = new(() => new(StandardCursorType.Hand));
    private static readonly Lazy<Cursor> Beam = new(() => new(StandardCursorType.Ibeam));

    private (PointerShape Shape, string? Tip) _hover;
    private IDisposable? _hoverCursor;
    private IDisposable? _hoverTip;
    private ContextMenu? _menu;

    /// <inheritdoc/>
    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        base.OnPointerPressed(e);
        if (e.Handled || e.Source != this || !e.GetCurrentPoint(this).Properties.IsLeftButtonPressed)
            return;
        e.Handled = Controller.Press(new(ToFrame(e.GetPosition(this)))
        {
            ClickCount = e.ClickCount,
            Extends = e.KeyModifiers.HasFlag(KeyModifiers.Shift),
            IsTouch = e.Pointer.Type == PointerType.Touch,
        });
        if (Controller.HoldsPointer)
            e.PreventGestureRecognition();
    }

    /// <inheritdoc/>
    protected override void OnPointerMoved(PointerEventArgs e)
    {
        base.OnPointerMoved(e);
        var point = ToFrame(e.GetPosition(this));
        Controller.Drag(point);
        if (Controller.HoldsPointer)
            e.PreventGestureRecognition();
        if (e.Pointer.Type != PointerType.Touch)
            Hover(e.Source == this ? point : null);
    }

    /// <inheritdoc/>
    protected override void OnPointerWheelChanged(PointerWheelEventArgs e)
    {
        base.OnPointerWheelChanged(e);
        if (e.Handled)
            return;
        var notches = e is { KeyModifiers: KeyModifiers.Shift, Delta.X: 0 } ? new Vector(e.Delta.Y, 0) : e.Delta;
        var distance = (notches * -WheelStep).ToSKPoint();
        var rest = Controller.Scroll(ToFrame(e.GetPosition(this)), distance);
        e.Handled = rest != distance;
        if (e.Handled)
            ScrollParent(rest);
    }

    /// <inheritdoc/>
    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        base.OnPointerReleased(e);
        if (e.InitialPressMouseButton != MouseButton.Left)
            return;
        e.Handled |= Controller.Overlay.PressedLink is not null;
        Controller.Release(ToFrame(e.GetPosition(this)));
    }

    /// <inheritdoc/>
    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e)
    {
        base.OnPointerCaptureLost(e);
        Controller.CancelPress();
    }

    /// <inheritdoc/>
    protected override void OnPointerExited(PointerEventArgs e)
    {
        base.OnPointerExited(e);
        if (e.Pointer.Type != PointerType.Touch)
            Hover(null);
    }

    /// <summary>A long press selects a word, as a double tap does.</summary>
    protected override void OnHolding(HoldingRoutedEventArgs e)
    {
        var isLongPress = e is { HoldingState: HoldingState.Started, PointerType: PointerType.Touch };
        if (isLongPress && e.Source == this && Controller is { Overlay.PressedLink: null, HoldsPointer: false })
            Controller.Press(new(ToFrame(e.Position)) { ClickCount = 2, IsTouch = true });
        base.OnHolding(e);
    }

    /// <inheritdoc/>
    protected override void OnGotFocus(FocusChangedEventArgs e)
    {
        base.OnGotFocus(e);
        if (e.Source != this)
            return;
        if (e.NavigationMethod == NavigationMethod.Tab)
            Controller.FocusFirst(backwards: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        if (e.NavigationMethod == NavigationMethod.Pointer || Controller.HasFocus)
            StayInPlace();
    }

    /// <inheritdoc/>
    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        base.OnLostFocus(e);
        Controller.Focus(null);

        // The selection stays for a menu that may copy it, but two views must not both seem to have one.
        if (e.NewFocusedElement is HtmlView or TextBox or SelectableTextBlock)
            Controller.ClearSelection();
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        if (!e.Handled && e.Source == this && this.GetPlatformSettings()?.HotkeyConfiguration is { } keys
            && ViewKeys.Of(e, keys) is var (key, shift, control))
        {
            e.Handled = Controller.PressKey(key, shift, control);
        }
    }

    /// <summary>The app's own menu wins, on the view or on anything around it, so the request is left to bubble first.</summary>
    private void OnContextRequested(object? sender, ContextRequestedEventArgs e)
    {
        if (e.Source != this)
            return;
        SKPoint? point = e.TryGetPosition(this, out var position) ? ToFrame(position) : null;
        Dispatcher.UIThread.Post(() =>
        {
            // A finger that is still selecting gets its menu when it lifts.
            if (!e.Handled && !Controller.HoldsPointer)
                ShowMenu(point);
        });
    }

    private void ShowMenu(SKPoint? point)
    {
        _menu?.Close();
        if (_window is null || Controller.GetMenu(point) is not [_, ..] commands)
            return;

        var area = point is { } place ? SKRect.Create(place, new(1, 1)) : Controller.MenuAnchor;
        _menu = new()
        {
            Placement = PlacementMode.AnchorAndGravity,
            PlacementRect = ToView(area),
            PlacementAnchor = PopupAnchor.BottomLeft,
            PlacementGravity = PopupGravity.BottomRight,
        };
        foreach (var command in commands)
        {
            var item = new MenuItem { Header = command.Label, IsEnabled = command.IsEnabled };
            item.Click += (_, _) => command.Execute();
            _menu.Items.Add(item);
        }
        _menu.Open(this);
    }

    /// <summary>
    /// A scroll viewer is about to bring the whole view into sight, which would move the text from under the pointer.
    /// </summary>
    private void StayInPlace()
    {
        var refusal = this.AddDisposableHandler(
            RequestBringIntoViewEvent, (_, request) => request.Handled |= request.TargetRect == new Rect(Bounds.Size));
        Dispatcher.UIThread.Post(refusal.Dispose);
    }

    private SKPoint ToFrame(Point point) => (point - Origin).ToSKPoint();

    /// <summary>The cursor and the tip lie over any that the app has set, which come back afterwards.</summary>
    private void Hover(SKPoint? point)
    {
        Controller.Hover(point);
        var shape = point is null ? PointerShape.Arrow : Controller.GetPointerShape(point.Value);
        var tip = point is null ? null : Controller.GetTooltip(point.Value);
        if (_hover == (shape, tip))
            return;
        _hover = (shape, tip);
        _hoverCursor?.Dispose();
        _hoverTip?.Dispose();
        var cursor = shape switch { PointerShape.Hand => Hand.Value, PointerShape.Text => Beam.Value, _ => null };
        _hoverCursor = cursor is null ? null : SetValue(CursorProperty, cursor, BindingPriority.Animation);
        _hoverTip = tip is null ? null : SetValue(ToolTip.TipProperty, tip, BindingPriority.Animation);
    }
}
