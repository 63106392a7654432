using Avalonia.Input;
using Avalonia.Input.Platform;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>The system's keys for extending a selection. Without Shift they are left to the scroll viewer.</summary>
internal static class SelectionKeys
{
    public static CaretMove? MoveOf(KeyEventArgs press, PlatformHotkeyConfiguration keys)
    {
        if (!press.KeyModifiers.HasFlag(keys.SelectionModifiers))
            return null;

        var byWord = press.KeyModifiers.HasFlag(keys.WholeWordTextActionModifiers);
        return press.Key switch
        {
            _ when IsOneOf(keys.MoveCursorToTheStartOfDocumentWithSelection) => CaretMove.TextStart,
            _ when IsOneOf(keys.MoveCursorToTheEndOfDocumentWithSelection) => CaretMove.TextEnd,
            _ when IsOneOf(keys.MoveCursorToTheStartOfLineWithSelection) => CaretMove.LineStart,
            _ when IsOneOf(keys.MoveCursorToTheEndOfLineWithSelection) => CaretMove.LineEnd,
            Key.Left => byWord ? CaretMove.WordLeft : CaretMove.Left,
            Key.Right => byWord ? CaretMove.WordRight : CaretMove.Right,
            Key.Up => CaretMove.Up,
            Key.Down => CaretMove.Down,
            _ => null,
        };

        bool IsOneOf(List<KeyGesture> gestures) => gestures.Exists(gesture => gesture.Matches(press));
    }
}
