using Galley.Engine.Layout;
using Galley.Engine.Views;

namespace Galley.Engine.WinForms;

/// <summary>Shows a view to screen readers as a document of paragraphs, links, summaries and pictures.</summary>
internal sealed class AccessibleView(HtmlView view) : Control.ControlAccessibleObject(view)
{
    private TextFrame? _frame;
    private List<AccessiblePart> _parts = [];

    public override AccessibleRole Role => AccessibleRole.Document;

    public override AccessibleStates State => base.State | AccessibleStates.ReadOnly;

    public override string? Name => base.Name ?? view.Frame?.Text.Info.Title;

    public override string? Value => Spoken.TextOf(view.Frame);

    private List<AccessiblePart> Parts
    {
        get
        {
            if (Spoken.Differs(_frame, view.Frame))
                _parts = [.. view.Controller.GetParts().Where(Spoken.IsRead).Select(part => new AccessiblePart(view, part))];
            _frame = view.Frame;
            return _parts;
        }
    }

    public override int GetChildCount() => Parts.Count;

    public override AccessibleObject? GetChild(int index) => Parts.ElementAtOrDefault(index);

    private sealed class AccessiblePart(HtmlView view, ViewPart part) : AccessibleObject
    {
        public override AccessibleObject Parent => view.AccessibilityObject;

        public override string? Name => part.Name;

        public override string? Value => part.Link?.Url;

        public override string? Description => part.Link?.Title;

        public override Rectangle Bounds => part.Bounds is { } area ? view.RectangleToScreen(view.ToClient(area)) : default;

        public override AccessibleRole Role => part.Kind switch
        {
            ViewPartKind.Link => AccessibleRole.Link,
            ViewPartKind.Summary => AccessibleRole.OutlineButton,
            ViewPartKind.Attachment => AccessibleRole.Graphic,
            _ => AccessibleRole.StaticText,
        };

        public override AccessibleStates State => (part.HasFocus ? AccessibleStates.Focused : 0) | part.Kind switch
        {
            ViewPartKind.Link => AccessibleStates.Focusable | AccessibleStates.Linked,
            ViewPartKind.Summary =>
                AccessibleStates.Focusable | (part.IsOpen ? AccessibleStates.Expanded : AccessibleStates.Collapsed),
            _ => AccessibleStates.ReadOnly,
        };

        public override string? DefaultAction => Spoken.IsControl(part) ? "Press" : null;

        public override void DoDefaultAction() => part.Invoke();

        public override void Select(AccessibleSelection flags)
        {
            view.Focus();
            part.Focus();
        }
    }
}
