using Avalonia;
using Avalonia.Controls;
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
    private static readonly Lazy<Cursor> Hand = new(() => new(StandardCursorType.Hand));
    private static readonly Lazy<Cursor> Beam = new(() => new(StandardCursorType.Ibeam));

    private (PointerShape Shape, string? Tip) _hover;
    private IDisposable? _hoverCursor;
    private IDisposable? _hoverTip;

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
    }

    /// <inheritdoc/>
    protected override void OnPointerMoved(PointerEventArgs e)
    {
        base.OnPointerMoved(e);
        var point = ToFrame(e.GetPosition(this));
        Controller.Drag(point);
        var shape = e.Source == this ? Controller.GetPointerShape(point) : PointerShape.Arrow;
        Hover(shape, shape == PointerShape.Hand ? Frame?.FindLink(point)?.Link.Title : null);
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
        Hover(PointerShape.Arrow, null);
    }

    /// <summary>A long press selects a word, as a double tap does.</summary>
    protected override void OnHolding(HoldingRoutedEventArgs e)
    {
        var isLongPress = e is { HoldingState: HoldingState.Started, PointerType: PointerType.Touch };
        if (isLongPress && e.Source == this && Controller.Overlay.PressedLink is null)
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
            Controller.FocusFirstLink(backwards: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        if (e.NavigationMethod == NavigationMethod.Pointer || Controller.FocusedLink is not null)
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
    protected override async void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        if (e.Handled || e.Source != this || this.GetPlatformSettings()?.HotkeyConfiguration is not { } keys)
            return;

        e.Handled = true;
        if (keys.Copy.Exists(gesture => gesture.Matches(e)) && !Selection.IsEmpty)
            await CopyAsync();
        else if (keys.SelectAll.Exists(gesture => gesture.Matches(e)) && IsSelectionEnabled)
            SelectAll();
        else if (SelectionKeys.MoveOf(e, keys) is { } move && IsSelectionEnabled)
            Controller.ExtendSelection(move);
        else if (e.Key == Key.Enter && Controller.FocusedLink is { } link)
            Controller.Activate(link);
        else if (e.Key == Key.Escape && !Selection.IsEmpty)
            Controller.ClearSelection();
        else if (e is { Key: Key.Tab, KeyModifiers: KeyModifiers.None or KeyModifiers.Shift })
            e.Handled = Controller.FocusNextLink(backwards: e.KeyModifiers == KeyModifiers.Shift);
        else
            e.Handled = false;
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
    private void Hover(PointerShape shape, string? tip)
    {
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
