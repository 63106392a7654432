using System.Windows;
using System.Windows.Controls;
using System.Windows.Controls.Primitives;
using System.Windows.Input;
using System.Windows.Threading;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Wpf;

public partial class HtmlView
{
    /// <summary>How far a scroll viewer goes for one notch of the wheel.</summary>
    private const float WheelStep = 48;

    private PointerShape _shape;
    private ToolTip? _tip;
    private DispatcherTimer? _tipDelay;

    /// <inheritdoc/>
    protected override void OnMouseLeftButtonDown(MouseButtonEventArgs e)
    {
        base.OnMouseLeftButtonDown(e);
        ShowTip(null);
        var press = new PointerPress(ToFrame(e.GetPosition(this)))
        {
            ClickCount = e.ClickCount,
            Extends = Keyboard.Modifiers.HasFlag(ModifierKeys.Shift),
            IsTouch = IsTouch(e),
        };
        e.Handled = Controller.Press(press);
        if (e.Handled)
            Focus();
        if (e.Handled || press.IsTouch)
            CaptureMouse();
        else
            Controller.CancelPress();
    }

    /// <inheritdoc/>
    protected override void OnMouseMove(MouseEventArgs e)
    {
        base.OnMouseMove(e);
        var point = ToFrame(e.GetPosition(this));
        Controller.Drag(point);
        if (IsTouch(e))
            return;
        Controller.Hover(point);
        _shape = Controller.GetPointerShape(point);
        ShowTip(Controller.GetTooltip(point));
    }

    /// <inheritdoc/>
    protected override void OnMouseLeftButtonUp(MouseButtonEventArgs e)
    {
        base.OnMouseLeftButtonUp(e);
        e.Handled = Controller.Overlay.PressedLink is not null;
        Controller.Release(ToFrame(e.GetPosition(this)));
        ReleaseMouseCapture();
    }

    /// <inheritdoc/>
    protected override void OnLostMouseCapture(MouseEventArgs e)
    {
        base.OnLostMouseCapture(e);
        Controller.CancelPress();
    }

    /// <inheritdoc/>
    protected override void OnMouseLeave(MouseEventArgs e)
    {
        base.OnMouseLeave(e);
        Controller.Hover(null);
        ShowTip(null);
    }

    /// <inheritdoc/>
    protected override void OnMouseWheel(MouseWheelEventArgs e)
    {
        base.OnMouseWheel(e);
        var step = -WheelStep * e.Delta / Mouse.MouseWheelDeltaForOneLine;
        var distance = Keyboard.Modifiers == ModifierKeys.Shift ? new SKPoint(step, 0) : new SKPoint(0, step);
        var rest = Controller.Scroll(ToFrame(e.GetPosition(this)), distance);
        e.Handled = rest != distance;
        if (e.Handled)
            ScrollParent(rest);
    }

    /// <inheritdoc/>
    protected override void OnQueryCursor(QueryCursorEventArgs e)
    {
        base.OnQueryCursor(e);
        if (_shape == PointerShape.Arrow)
            return;
        e.Cursor = _shape == PointerShape.Hand ? Cursors.Hand : Cursors.IBeam;
        e.Handled = true;
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        var modifiers = Keyboard.Modifiers;
        e.Handled = KeyOf(e.Key) is { } key
            && Controller.PressKey(key, modifiers.HasFlag(ModifierKeys.Shift), modifiers.HasFlag(ModifierKeys.Control));
    }

    /// <inheritdoc/>
    protected override void OnGotKeyboardFocus(KeyboardFocusChangedEventArgs e)
    {
        base.OnGotKeyboardFocus(e);
        if (Keyboard.IsKeyDown(Key.Tab))
            Controller.FocusFirst(backwards: Keyboard.Modifiers.HasFlag(ModifierKeys.Shift));
    }

    /// <inheritdoc/>
    protected override void OnLostKeyboardFocus(KeyboardFocusChangedEventArgs e)
    {
        base.OnLostKeyboardFocus(e);
        Controller.Focus(null);

        // The selection stays for a menu that may copy it, but two views must not both seem to have one.
        if (e.NewFocus is HtmlView or TextBoxBase)
            Controller.ClearSelection();
    }

    /// <summary>Opens the view's menu, unless the app has one of its own on the view or around it.</summary>
    protected override void OnContextMenuOpening(ContextMenuEventArgs e)
    {
        base.OnContextMenuOpening(e);
        if (ContextMenu is null && !Ancestors.OfType<FrameworkElement>().Any(parent => parent.ContextMenu is not null))
            e.Handled = ShowMenu(e.CursorLeft < 0 ? null : ToFrame(Mouse.GetPosition(this)));
    }

    private static bool IsTouch(MouseEventArgs e) => e.StylusDevice?.TabletDevice?.Type == TabletDeviceType.Touch;

    private static ViewKey? KeyOf(Key key) => key switch
    {
        Key.Left => ViewKey.Left,
        Key.Right => ViewKey.Right,
        Key.Up => ViewKey.Up,
        Key.Down => ViewKey.Down,
        Key.PageUp => ViewKey.PageUp,
        Key.PageDown => ViewKey.PageDown,
        Key.Home => ViewKey.Home,
        Key.End => ViewKey.End,
        Key.Tab => ViewKey.Tab,
        Key.Enter => ViewKey.Enter,
        Key.Space => ViewKey.Space,
        Key.Escape => ViewKey.Escape,
        _ => null,
    };

    /// <summary>Taking the focus brings the whole view into sight, which would move the text from under the pointer.</summary>
    private void StayInPlace(object sender, RequestBringIntoViewEventArgs e) =>
        e.Handled =
            e.TargetRect.IsEmpty && ((IsMouseOver && Mouse.LeftButton == MouseButtonState.Pressed) || Controller.HasFocus);

    private bool ShowMenu(SKPoint? point)
    {
        var menu = new ContextMenu
        {
            PlacementTarget = this,
            Placement = PlacementMode.Bottom,
            PlacementRectangle = ToView(point is { } place ? SKRect.Create(place, new(1, 1)) : Controller.MenuAnchor),
        };
        foreach (var command in Controller.GetMenu(point))
        {
            var item = new MenuItem { Header = command.Label, IsEnabled = command.IsEnabled };
            item.Click += (_, _) => command.Execute();
            menu.Items.Add(item);
        }
        return menu.IsOpen = menu.HasItems;
    }

    /// <summary>The toolkit's own service shows a tip only as the mouse enters a control, so the view times its own.</summary>
    private void ShowTip(string? text)
    {
        if (text == (string?)_tip?.Content)
            return;
        _tipDelay?.Stop();
        _tip?.IsOpen = false;
        _tip = text is null ? null : new() { Content = text, PlacementTarget = this };
        if (_tip is not { } tip)
            return;
        _tipDelay = new() { Interval = TimeSpan.FromMilliseconds(ToolTipService.GetInitialShowDelay(this)) };
        _tipDelay.Tick += (_, _) =>
        {
            _tipDelay.Stop();
            tip.IsOpen = true;
        };
        _tipDelay.Start();
    }
}
