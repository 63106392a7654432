using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A key or a shortcut that a view answers.</summary>
public enum ViewKey
{
    /// <summary>The left arrow.</summary>
    Left,

    /// <summary>The right arrow.</summary>
    Right,

    /// <summary>The up arrow.</summary>
    Up,

    /// <summary>The down arrow.</summary>
    Down,

    /// <summary>Page Up.</summary>
    PageUp,

    /// <summary>Page Down.</summary>
    PageDown,

    /// <summary>Home.</summary>
    Home,

    /// <summary>End.</summary>
    End,

    /// <summary>Tab.</summary>
    Tab,

    /// <summary>Enter.</summary>
    Enter,

    /// <summary>The space bar.</summary>
    Space,

    /// <summary>Escape.</summary>
    Escape,

    /// <summary>The system's shortcut for copying.</summary>
    Copy,

    /// <summary>The system's shortcut for selecting all.</summary>
    SelectAll,
}

public sealed partial class TextController
{
    /// <summary>As in Chromium: how far an arrow key scrolls, and how much of a box's height a page key does.</summary>
    private const float LineStep = 40, PageShare = 0.875f;

    /// <summary>Answers a key: it moves the focus or the selection, activates, copies, scrolls a box or turns the page.</summary>
    /// <param name="key">The key.</param>
    /// <param name="shift">Whether Shift is held, with which keys select and Tab goes back.</param>
    /// <param name="control">Whether Control is held, with which a selection grows by words or to the ends of the text.</param>
    /// <returns>Whether the key was used. If not, it is for whatever is around the view.</returns>
    public bool PressKey(ViewKey key, bool shift = false, bool control = false)
    {
        switch (key)
        {
            case ViewKey when Frame is null:
                return false;
            case ViewKey.Tab:
                return !control && FocusNext(Stops, backwards: shift);
            case ViewKey.Enter when _focus is { Kind: not StopKind.Box }:
            case ViewKey.Space when _focus is { Kind: StopKind.Summary }:
                Activate(_focus);
                return true;
            case ViewKey.Escape when !Selection.IsEmpty:
                ClearSelection();
                return true;
            case ViewKey.Copy when !Selection.IsEmpty:
                CopySelection();
                return true;
            case ViewKey.SelectAll when IsSelectionEnabled:
                SelectAll();
                return true;
            case ViewKey when shift && IsSelectionEnabled && CaretMoveOf(key, control) is { } move:
                ExtendSelection(move);
                return true;
            default:
                var step = key == ViewKey.Space ? shift ? ViewKey.PageUp : ViewKey.PageDown : key;
                return ScrollByKey(step) || TurnByKey(step);
        }
    }

    private static CaretMove? CaretMoveOf(ViewKey key, bool control) => key switch
    {
        ViewKey.Left => control ? CaretMove.WordLeft : CaretMove.Left,
        ViewKey.Right => control ? CaretMove.WordRight : CaretMove.Right,
        ViewKey.Up => CaretMove.Up,
        ViewKey.Down => CaretMove.Down,
        ViewKey.Home => control ? CaretMove.TextStart : CaretMove.LineStart,
        ViewKey.End => control ? CaretMove.TextEnd : CaretMove.LineEnd,
        _ => null,
    };

    private static SKPoint StepOf(ViewKey key, ScrollBox box) => key switch
    {
        ViewKey.Left => new(-LineStep, 0),
        ViewKey.Right => new(LineStep, 0),
        ViewKey.Up => new(0, -LineStep),
        ViewKey.Down => new(0, LineStep),
        ViewKey.PageUp => new(0, -box.Scrollport.Height * PageShare),
        ViewKey.PageDown => new(0, box.Scrollport.Height * PageShare),
        ViewKey.Home => new(0, box.Reach.Top - box.Offset.Y),
        ViewKey.End => new(0, box.Reach.Bottom - box.Offset.Y),
        _ => SKPoint.Empty,
    };

    private bool ScrollByKey(ViewKey key) =>
        BoxesAround(_keyedBox).FirstOrDefault() is { } box && ScrollAndPass(_keyedBox, StepOf(key, box));
}
