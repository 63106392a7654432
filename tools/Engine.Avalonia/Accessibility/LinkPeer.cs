using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>A link that a screen reader can name, focus and follow.</summary>
internal sealed class LinkPeer(HtmlView view, FrameLink link) : TextPartPeer(view, link.Range), IInvokeProvider
{
    protected override SKRect? Area => base.Area ?? Current?.Bounds;

    /// <summary>The link as the view's latest frame has it.</summary>
    private FrameLink? Current => View.Frame?.GetLinks(base.Area).FirstOrDefault(other => other.Link == link.Link);

    public void Invoke() => View.Controller.Activate(link);

    /// <summary>A link in the truncation token has no range, so its words are read from the line that it is on.</summary>
    protected override string? GetNameCore() => link.Range.IsEmpty
        ? string.Concat(
            View.Frame?.Lines.SelectMany(line => line.Runs).Where(run => run.Link == link.Link).Select(run => run.Text) ?? [])
        : base.GetNameCore();

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Hyperlink;

    protected override string? GetHelpTextCore() => link.Link.Title ?? link.Link.Url;

    protected override bool IsKeyboardFocusableCore() => true;

    protected override bool HasKeyboardFocusCore() => View.Controller.FocusedLink?.Link == link.Link;

    protected override void SetFocusCore()
    {
        View.Focus();
        View.Controller.Focus(Current);
    }
}
