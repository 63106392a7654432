using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Galley.Engine.Layout;
using Galley.Engine.Views;

namespace Galley.Engine.Controls;

/// <summary>
/// Shows a view to screen readers as a document of paragraphs, headings, links, summaries, pictures and controls.
/// </summary>
internal sealed class HtmlViewPeer : ControlAutomationPeer, IValueProvider
{
    private readonly HtmlView _view;

    public HtmlViewPeer(HtmlView view) : base(view)
    {
        _view = view;
        view.PropertyChanged += (_, change) =>
        {
            if (change.Property == HtmlView.FrameProperty && Spoken.Differs(change.OldValue as TextFrame, view.Frame))
                InvalidateChildren();
        };
    }

    public bool IsReadOnly => true;

    public string? Value => Spoken.TextOf(_view.Frame);

    public void SetValue(string? value) => throw new InvalidOperationException("The text is read-only.");

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Document;

    protected override string? GetNameCore() => base.GetNameCore() ?? _view.Frame?.Text.Info.Title;

    protected override IReadOnlyList<AutomationPeer>? GetChildrenCore() =>
        [.. _view.Controller.GetParts().Select(PeerOf).OfType<AutomationPeer>()];

    private AutomationPeer? PeerOf(ViewPart part) => part switch
    {
        { Attachment: { } attachment } when _view.Hosted.Of(attachment) is { } control => GetOrCreate(control),
        { Kind: ViewPartKind.Link } => new LinkPeer(_view, part),
        { Kind: ViewPartKind.Summary } => new SummaryPeer(_view, part),
        _ => Spoken.IsRead(part) ? new PartPeer(_view, part) : null,
    };

    private class PartPeer(HtmlView view, ViewPart part) : UnrealizedElementAutomationPeer
    {
        protected ViewPart Part => part;

        protected override string? GetNameCore() => part.Name;

        protected override AutomationControlType GetAutomationControlTypeCore() => part.Kind switch
        {
            ViewPartKind.Link => AutomationControlType.Hyperlink,
            ViewPartKind.Summary => AutomationControlType.Button,
            ViewPartKind.Attachment => AutomationControlType.Image,
            _ => AutomationControlType.Text,
        };

        protected override int GetHeadingLevelCore() => part.HeadingLevel;

        protected override string? GetHelpTextCore() => part.Link?.Title ?? part.Link?.Url;

        protected override Rect GetBoundingRectangleCore() =>
            part.Bounds is { } area && TopLevel.GetTopLevel(view) is { } window && view.TransformToVisual(window) is { } transform
                ? view.ToView(area).TransformToAABB(transform)
                : default;

        protected override void BringIntoViewCore() => part.ScrollIntoView();

        protected override bool IsKeyboardFocusableCore() => Spoken.IsControl(part);

        protected override bool HasKeyboardFocusCore() => part.HasFocus;

        protected override void SetFocusCore()
        {
            view.Focus();
            part.Focus();
        }

        protected override AutomationPeer? GetParentCore() => CreatePeerForElement(view);

        protected override string GetClassNameCore() => nameof(HtmlView);

        protected override bool IsContentElementCore() => true;

        protected override bool IsControlElementCore() => true;

        protected override string? GetAcceleratorKeyCore() => null;

        protected override string? GetAccessKeyCore() => null;

        protected override string? GetAutomationIdCore() => null;

        protected override AutomationPeer? GetLabeledByCore() => null;
    }

    private sealed class LinkPeer(HtmlView view, ViewPart part) : PartPeer(view, part), IInvokeProvider
    {
        public void Invoke() => Part.Invoke();
    }

    private sealed class SummaryPeer(HtmlView view, ViewPart part) : PartPeer(view, part), IExpandCollapseProvider
    {
        public ExpandCollapseState ExpandCollapseState =>
            Part.IsOpen ? ExpandCollapseState.Expanded : ExpandCollapseState.Collapsed;

        public bool ShowsMenu => false;

        public void Expand() => Spoken.SetOpen(Part, true);

        public void Collapse() => Spoken.SetOpen(Part, false);
    }
}
