using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>Is raised with what the view should put on the clipboard.</summary>
    public event EventHandler<AttributedString>? CopyRequested;

    /// <summary>Is raised by <see cref="GetMenu"/>, so that the app can add, change and remove commands.</summary>
    public event EventHandler<ViewMenuEventArgs>? MenuOpening;

    /// <summary>The words of the menu and of the copy button's tooltip.</summary>
    public ViewLabels Labels { get; set => field = Require.NotNull(value); } = ViewLabels.Default;

    /// <summary>
    /// What a menu that the keyboard asks for should open below: the focus, the selection's end or the viewport's corner.
    /// </summary>
    internal SKRect MenuAnchor => FocusedLink?.Bounds ?? Overlay.FocusedArea
        ?? (Selection.IsEmpty ? null : Frame!.GetCaret(_selection.Focus))
        ?? SKRect.Create(Math.Max(0, Viewport?.Left ?? 0), Math.Max(0, Viewport?.Top ?? 0), 0, 0);

    /// <summary>The commands of a context menu. Show none if the list is empty.</summary>
    /// <param name="point">Where it was asked for; null for the keyboard's menu key.</param>
    public IReadOnlyList<ViewCommand> GetMenu(SKPoint? point)
    {
        if (Frame is null)
            return [];

        var menu = new ViewMenuEventArgs(point is { } place ? Frame.FindLink(place)?.Link : _focus?.Link);
        if (IsSelectionEnabled)
            menu.Commands.Add(new(Labels.Copy, CopySelection) { IsEnabled = !Selection.IsEmpty });
        if (menu.Link is { } link)
            menu.Commands.Add(new(Labels.CopyLink, () => CopyRequested?.Invoke(this, new(link.Url))));

        // Without a pointer, the block is the one that has the keyboard.
        var inCode = point ?? (Overlay.FocusedArea is { } area ? new SKPoint(area.MidX, area.MidY) : null);
        if (_traits.HasCode && inCode is not null && CopyButton.At(Frame, inCode.Value, Areas.Everywhere) is { } button)
        {
            var code = Frame.Text.Substring(button.Code);
            menu.Commands.Add(new(Labels.CopyCode, () => CopyRequested?.Invoke(this, code)));
        }

        if (IsSelectionEnabled)
            menu.Commands.Add(new(Labels.SelectAll, SelectAll));
        MenuOpening?.Invoke(this, menu);
        return [.. menu.Commands];
    }

    private void CopySelection() => CopyRequested?.Invoke(this, GetSelectedText());

    private void CopyCode(CopyButton button)
    {
        CopyRequested?.Invoke(this, Frame!.Text.Substring(button.Code));
        Show(_selection, Overlay with { CopyButton = button with { HasCopied = true } });
    }
}

/// <summary>An item of a view's context menu.</summary>
/// <param name="label">What it says.</param>
/// <param name="execute">What it does.</param>
public sealed class ViewCommand(string label, Action execute)
{
    /// <summary>What it says.</summary>
    public string Label { get; } = Require.NotNull(label);

    /// <summary>What it does.</summary>
    public Action Execute { get; } = Require.NotNull(execute);

    /// <summary>Whether it can be chosen.</summary>
    public bool IsEnabled { get; init; } = true;
}

/// <summary>A context menu is about to open.</summary>
public sealed class ViewMenuEventArgs : EventArgs
{
    internal ViewMenuEventArgs(TextLink? link) => Link = link;

    /// <summary>The link that it is opened on.</summary>
    public TextLink? Link { get; }

    /// <summary>Its items, which may be changed. With none, no menu opens.</summary>
    public IList<ViewCommand> Commands { get; } = [];
}

/// <summary>The words that a view shows of its own, for an app to translate.</summary>
public sealed record ViewLabels
{
    /// <summary>The English ones.</summary>
    public static ViewLabels Default { get; } = new();

    /// <summary>Copies the selection.</summary>
    public string Copy { get; init; } = "Copy";

    /// <summary>Copies a link's address.</summary>
    public string CopyLink { get; init; } = "Copy link";

    /// <summary>Copies a block of code.</summary>
    public string CopyCode { get; init; } = "Copy code";

    /// <summary>Selects all.</summary>
    public string SelectAll { get; init; } = "Select all";
}
