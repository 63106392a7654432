using Avalonia.Input;
using Avalonia.Input.Platform;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>Turns the system's keys and shortcuts into those that the controller knows.</summary>
internal static class ViewKeys
{
    public static (ViewKey Key, bool Shift, bool Control)? Of(KeyEventArgs press, PlatformHotkeyConfiguration keys)
    {
        var shift = press.KeyModifiers.HasFlag(keys.SelectionModifiers);
        var byWord = press.KeyModifiers.HasFlag(keys.WholeWordTextActionModifiers);
        var others = press.KeyModifiers & ~keys.SelectionModifiers & ~(shift ? keys.WholeWordTextActionModifiers : default);
        return press.Key switch
        {
            _ when IsOneOf(keys.Copy) => (ViewKey.Copy, false, false),
            _ when IsOneOf(keys.SelectAll) => (ViewKey.SelectAll, false, false),
            _ when IsOneOf(keys.MoveCursorToTheStartOfDocumentWithSelection) => (ViewKey.Home, true, true),
            _ when IsOneOf(keys.MoveCursorToTheEndOfDocumentWithSelection) => (ViewKey.End, true, true),
            _ when IsOneOf(keys.MoveCursorToTheStartOfLineWithSelection) => (ViewKey.Home, true, false),
            _ when IsOneOf(keys.MoveCursorToTheEndOfLineWithSelection) => (ViewKey.End, true, false),
            var key when others == default && Plain(key) is { } known => (known, shift, byWord),
            _ => null,
        };

        bool IsOneOf(List<KeyGesture> gestures) => gestures.Exists(gesture => gesture.Matches(press));
    }

    private static ViewKey? Plain(Key key) => key switch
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
}
