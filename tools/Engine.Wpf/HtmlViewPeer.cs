using System.Windows;
using System.Windows.Automation;
using System.Windows.Automation.Peers;
using System.Windows.Automation.Provider;
using Galley.Engine.Layout;
using Galley.Engine.Views;

namespace Galley.Engine.Wpf;

/// <summary>Shows a view to screen readers as a document of paragraphs, headings, links, summaries and pictures.</summary>
internal sealed class HtmlViewPeer(HtmlView view) : FrameworkElementAutomationPeer(view), IValueProvider
{
    private List<AutomationPeer>? _parts;

    public bool IsReadOnly => true;

    public string Value => Spoken.TextOf(view.Frame) ?? "";

    public void SetValue(string value) => throw new InvalidOperationException("The text is read-only.");

    public void ForgetParts()
    {
        _parts = null;
        ResetChildrenCache();
    }

    public override object? GetPattern(PatternInterface patternInterface) =>
        patternInterface == PatternInterface.Value ? this : base.GetPattern(patternInterface);

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Document;

    protected override string GetClassNameCore() => nameof(HtmlView);

    protected override string GetNameCore() =>
        base.GetNameCore() is { Length: > 0 } name ? name : view.Frame?.Text.Info.Title ?? "";

    protected override List<AutomationPeer> GetChildrenCore() =>
        _parts ??= [.. view.Controller.GetParts().Where(Spoken.IsRead).Select(part => new PartPeer(view, part))];

    private sealed class PartPeer(HtmlView view, ViewPart part)
        : AutomationPeer, IInvokeProvider, IExpandCollapseProvider, IScrollItemProvider
    {
        public ExpandCollapseState ExpandCollapseState =>
            part.IsOpen ? ExpandCollapseState.Expanded : ExpandCollapseState.Collapsed;

        public void Invoke() => part.Invoke();

        public void Expand() => Spoken.SetOpen(part, true);

        public void Collapse() => Spoken.SetOpen(part, false);

        public void ScrollIntoView() => part.ScrollIntoView();

        public override object? GetPattern(PatternInterface patternInterface) => (patternInterface, part.Kind)
            is (PatternInterface.ScrollItem, _) or (PatternInterface.Invoke, ViewPartKind.Link)
            or (PatternInterface.ExpandCollapse, ViewPartKind.Summary) ? this : null;

        protected override string GetNameCore() => part.Name;

        protected override AutomationControlType GetAutomationControlTypeCore() => part.Kind switch
        {
            ViewPartKind.Link => AutomationControlType.Hyperlink,
            ViewPartKind.Summary => AutomationControlType.Button,
            ViewPartKind.Attachment => AutomationControlType.Image,
            _ => AutomationControlType.Text,
        };

        protected override AutomationHeadingLevel GetHeadingLevelCore() => (AutomationHeadingLevel)part.HeadingLevel;

        protected override string GetHelpTextCore() => part.Link?.Title ?? part.Link?.Url ?? "";

        protected override Rect GetBoundingRectangleCore() =>
            part.Bounds is { } bounds && PresentationSource.FromVisual(view) is not null && view.ToView(bounds) is var area
                ? new(view.PointToScreen(area.TopLeft), view.PointToScreen(area.BottomRight))
                : Rect.Empty;

        protected override Point GetClickablePointCore() => GetBoundingRectangleCore() is { IsEmpty: false } area
            ? new(area.X + (area.Width / 2), area.Y + (area.Height / 2))
            : new(double.NaN, double.NaN);

        protected override bool IsOffscreenCore() =>
            part.Bounds is not { } bounds || view.Controller.Viewport?.IntersectsWith(bounds) == false;

        protected override bool IsKeyboardFocusableCore() => Spoken.IsControl(part);

        protected override bool HasKeyboardFocusCore() => part.HasFocus;

        protected override void SetFocusCore()
        {
            view.Focus();
            part.Focus();
        }

        protected override bool IsEnabledCore() => view.IsEnabled;

        protected override string GetClassNameCore() => nameof(HtmlView);

        protected override List<AutomationPeer>? GetChildrenCore() => null;

        protected override AutomationPeer? GetLabeledByCore() => null;

        protected override AutomationOrientation GetOrientationCore() => AutomationOrientation.None;

        protected override bool IsContentElementCore() => true;

        protected override bool IsControlElementCore() => true;

        protected override bool IsPasswordCore() => false;

        protected override bool IsRequiredForFormCore() => false;

        protected override string GetAcceleratorKeyCore() => "";

        protected override string GetAccessKeyCore() => "";

        protected override string GetAutomationIdCore() => "";

        protected override string GetItemStatusCore() => "";

        protected override string GetItemTypeCore() => "";
    }
}
