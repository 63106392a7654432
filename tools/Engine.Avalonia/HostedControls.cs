using Avalonia;
using Avalonia.Controls;
using Galley.Engine.Views;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>The real controls that stand where a view's attachments are.</summary>
internal sealed class HostedControls(HtmlView view) : IHostedControls
{
    private readonly Dictionary<TextAttachment, Control> _controls = new(ReferenceEqualityComparer.Instance);

    public IEnumerable<Control> All => _controls.Values;

    public Control? Of(TextAttachment attachment) => _controls.GetValueOrDefault(attachment);

    /// <summary>A control that the old text had too stays in the tree, with its state.</summary>
    public void Host(ViewDocument document, bool isLaterVersion)
    {
        var before = All.ToHashSet();

        // The end of a growing text is read anew for each version, so its attachments are equal to the old ones but not the same.
        var spare = _controls.Where(_ => isLaterVersion).GroupBy(entry => Comparable(entry.Key), entry => entry.Value)
            .ToDictionary(equal => equal.Key, equal => new Queue<Control>(equal));
        var factory = (Func<TextAttachment, Control?>?)document.Setup.ControlFactory;
        _controls.Clear();
        foreach (var (attachment, _) in document.Text.FindAttachments().Where(entry => entry.Attachment is not BoxAttachment))
        {
            var control = SelfSized(attachment)?.Control
                ?? (spare.GetValueOrDefault(Comparable(attachment)) is { Count: > 0 } kept
                    ? kept.Dequeue()
                    : factory?.Invoke(attachment));
            if (control is not null)
                _controls[attachment] = control;
        }

        view.ReplaceChildren([.. before.Except(All)], [.. All.Except(before)]);
    }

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

    private static TextAttachment Comparable(TextAttachment attachment) =>
        attachment is CustomAttachment custom ? custom with { Attributes = null } : attachment;

    private static ControlAttachment? SelfSized(TextAttachment attachment) =>
        (attachment as CustomAttachment)?.Renderer as ControlAttachment;
}
