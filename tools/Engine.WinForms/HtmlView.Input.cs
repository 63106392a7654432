using System.Runtime.InteropServices;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.WinForms;

public partial class HtmlView
{
    private const int ContextMenuMessage = 0x7B, HorizontalWheelMessage = 0x20E;

    /// <summary>In CSS pixels: how far a notch of the wheel and an arrow key scroll.</summary>
    private const float WheelStep = 48, LineStep = 40;

    private (Point Place, long Time, int Count) _lastPress;
    private ToolTip? _tip;
    private ContextMenuStrip? _menu;

    /// <summary>Windows marks the mouse messages that it makes from touches.</summary>
    private static bool IsTouch => (GetMessageExtraInfo() & 0xFFFFFF80) == 0xFF515780;

    /// <inheritdoc/>
    protected override void OnMouseDown(MouseEventArgs e)
    {
        base.OnMouseDown(e);
        if (e.Button != MouseButtons.Left)
            return;

        // The toolkit counts no further than two clicks.
        var isRepeat = Environment.TickCount64 - _lastPress.Time <= SystemInformation.DoubleClickTime
            && Math.Abs(e.X - _lastPress.Place.X) <= SystemInformation.DoubleClickSize.Width
            && Math.Abs(e.Y - _lastPress.Place.Y) <= SystemInformation.DoubleClickSize.Height;
        _lastPress = (e.Location, Environment.TickCount64, isRepeat ? _lastPress.Count + 1 : 1);
        var press = new PointerPress(ToFrame(e.Location))
        {
            ClickCount = _lastPress.Count,
            Extends = ModifierKeys.HasFlag(Keys.Shift),
            IsTouch = IsTouch,
        };
        if (Controller.Press(press))
            FocusInPlace();
    }

    /// <inheritdoc/>
    protected override void OnMouseMove(MouseEventArgs e)
    {
        base.OnMouseMove(e);
        var point = ToFrame(e.Location);
        Controller.Drag(point);
        Controller.Hover(point);
        Cursor = Controller.GetPointerShape(point) switch
        {
            PointerShape.Hand => Cursors.Hand,
            PointerShape.Text => Cursors.IBeam,
            _ => Cursors.Default,
        };
        if ((Controller.GetTooltip(point) ?? "") is var text && text != (_tip?.GetToolTip(this) ?? ""))
            (_tip ??= new()).SetToolTip(this, text);
    }

    /// <inheritdoc/>
    protected override void OnMouseUp(MouseEventArgs e)
    {
        base.OnMouseUp(e);
        if (e.Button == MouseButtons.Left)
            Controller.Release(ToFrame(e.Location));
    }

    /// <inheritdoc/>
    protected override void OnMouseCaptureChanged(EventArgs e)
    {
        base.OnMouseCaptureChanged(e);
        if (!Capture)
            Controller.CancelPress();
    }

    /// <inheritdoc/>
    protected override void OnMouseLeave(EventArgs e)
    {
        base.OnMouseLeave(e);
        Controller.Hover(null);
    }

    /// <inheritdoc/>
    protected override void OnMouseWheel(MouseEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        if (Wheel(e.Location, -e.Delta, isHorizontal: ModifierKeys == Keys.Shift))
            (e as HandledMouseEventArgs)?.Handled = true;
        else
            base.OnMouseWheel(e);
    }

    /// <summary>Arrows and Tab never come as key presses, so all keys are taken here.</summary>
    protected override bool ProcessCmdKey(ref Message msg, Keys keyData) =>
        (Focused && KeyOf(keyData) is { } key
            && (Controller.PressKey(key, keyData.HasFlag(Keys.Shift), keyData.HasFlag(Keys.Control)) || ScrollByKey(key)))
        || base.ProcessCmdKey(ref msg, keyData);

    /// <inheritdoc/>
    protected override void Select(bool directed, bool forward)
    {
        base.Select(directed, forward);
        if (directed)
            Controller.FocusFirst(backwards: !forward);
    }

    /// <inheritdoc/>
    protected override void OnLeave(EventArgs e)
    {
        base.OnLeave(e);
        Controller.Focus(null);
        if (FindForm()?.ActiveControl is HtmlView or TextBoxBase)
            Controller.ClearSelection();
    }

    /// <inheritdoc/>
    protected override void WndProc(ref Message m)
    {
        if (m.Msg == ContextMenuMessage && !HasMenuOfTheApp())
            ShowMenu((int)m.LParam == -1 ? null : ToFrame(PointToClient(new((int)m.LParam))));
        else if (m.Msg == HorizontalWheelMessage
            && Wheel(PointToClient(new((int)m.LParam)), (short)(m.WParam >> 16), isHorizontal: true))
            m.Result = 0;
        else
            base.WndProc(ref m);
    }

    [DllImport("user32"), DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nuint GetMessageExtraInfo();

    private static ViewKey? KeyOf(Keys keys) => (keys & ~Keys.Shift) switch
    {
        Keys.Control | Keys.C or Keys.Control | Keys.Insert => ViewKey.Copy,
        Keys.Control | Keys.A => ViewKey.SelectAll,
        Keys.Left or Keys.Control | Keys.Left => ViewKey.Left,
        Keys.Right or Keys.Control | Keys.Right => ViewKey.Right,
        Keys.Home or Keys.Control | Keys.Home => ViewKey.Home,
        Keys.End or Keys.Control | Keys.End => ViewKey.End,
        Keys.Up => ViewKey.Up,
        Keys.Down => ViewKey.Down,
        Keys.PageUp => ViewKey.PageUp,
        Keys.PageDown => ViewKey.PageDown,
        Keys.Tab => ViewKey.Tab,
        Keys.Enter => ViewKey.Enter,
        Keys.Space => ViewKey.Space,
        Keys.Escape => ViewKey.Escape,
        _ => null,
    };

    /// <summary>
    /// A panel scrolls the control that takes the focus into view, which would move the text from under the pointer.
    /// </summary>
    private void FocusInPlace()
    {
        var top = PointToScreen(Origin).Y;
        Focus();
        ScrollBy(PointToScreen(Origin).Y - top);
    }

    private bool Wheel(Point place, int delta, bool isHorizontal)
    {
        var step = WheelStep * delta / SystemInformation.MouseWheelScrollDelta;
        var distance = isHorizontal ? new SKPoint(step, 0) : new SKPoint(0, step);
        var rest = Controller.Scroll(ToFrame(place), distance);
        if (rest != distance)
            ScrollBy(rest.Y * Density);
        return rest != distance;
    }

    /// <summary>The toolkit's panels do not scroll by keys.</summary>
    private bool ScrollByKey(ViewKey key) => FindScroller() is { ClientSize.Height: var page } && ScrollBy(key switch
    {
        ViewKey.Up => -LineStep * Density,
        ViewKey.Down => LineStep * Density,
        ViewKey.PageUp => -page,
        ViewKey.PageDown => page,
        ViewKey.Home => float.NegativeInfinity,
        ViewKey.End => float.PositiveInfinity,
        _ => 0,
    });

    private bool HasMenuOfTheApp()
    {
        Control? control = this;
        while (control is { ContextMenuStrip: null })
            control = control.Parent;
        return control is not null;
    }

    private void ShowMenu(SKPoint? point)
    {
        _menu?.Dispose();
        _menu = new();
        foreach (var command in Controller.GetMenu(point))
            _menu.Items.Add(command.Label, image: null, (_, _) => command.Execute()).Enabled = command.IsEnabled;
        var area = ToClient(point is { } place ? SKRect.Create(place, default) : Controller.MenuAnchor);
        if (_menu.Items.Count > 0)
            _menu.Show(this, area.Left, area.Bottom);
    }
}
