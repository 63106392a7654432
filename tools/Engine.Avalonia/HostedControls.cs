using Avalonia;
using Avalonia.Controls;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>The real controls that stand where a view's attachments are.</summary>
internal sealed class HostedControls(HtmlView view)
{
    private readonly Dictionary<TextAttachment, Control> _controls = new(ReferenceEqualityComparer.Instance);

    public IEnumerable<Control> All => _controls.Values;

    public Control? Of(TextAttachment attachment) => _controls.GetValueOrDefault(attachment);

    /// <summary>Takes on the controls of a new text. One that the old text had too stays in the tree.</summary>
    public void Host(ViewDocument document)
    {
        var before = All.ToHashSet();
        _controls.Clear();
        foreach (var (attachment, _) in document.Attachments.Where(entry => entry.Attachment is not BoxAttachment))
        {
            if ((SelfSized(attachment)?.Control ?? document.Source.ControlFactory?.Invoke(attachment)) is { } control)
                _controls[attachment] = control;
        }

        view.ReplaceChildren([.. before.Except(All)], [.. All.Except(before)]);
        Measure();
    }

    /// <summary>Measures the controls that size themselves, and tells whether any has changed.</summary>
    public bool Measure()
    {
        var hasChanged = false;
        foreach (var (attachment, control) in _controls)
        {
            if (SelfSized(attachment) is not { } renderer)
                continue;
            control.Measure(Size.Infinity);
            var size = new SKSize((float)control.DesiredSize.Width, (float)control.DesiredSize.Height);
            hasChanged |= size != renderer.Size;
            renderer.Size = size;
        }
        return hasChanged;
    }

    public void Arrange()
    {
        if (_controls.Count == 0)
            return;

        var unplaced = All.ToHashSet();
        foreach (var (attachment, _, bounds) in view.Frame?.GetAttachments() ?? [])
        {
            if (Of(attachment) is not { } control)
                continue;
            var room = view.ToView(bounds);
            if (SelfSized(attachment) is null)
                control.Measure(room.Size);
            control.Arrange(room);
            unplaced.Remove(control);
        }

        // Hiding a control that is cut off would take its size away, and so bring it back. It goes outside the clip instead.
        foreach (var control in unplaced)
            control.Arrange(new(new Point(-control.DesiredSize.Width - 1, 0), control.DesiredSize));
    }

    private static ControlAttachment? SelfSized(TextAttachment attachment) =>
        (attachment as CustomAttachment)?.Renderer as ControlAttachment;
}
