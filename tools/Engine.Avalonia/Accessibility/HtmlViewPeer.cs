using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>Shows a view to screen readers as a document of paragraphs, headings, links, pictures and controls.</summary>
internal sealed class HtmlViewPeer : ControlAutomationPeer, IValueProvider
{
    private readonly HtmlView _view;

    public HtmlViewPeer(HtmlView view) : base(view)
    {
        _view = view;
        view.PropertyChanged += (_, change) =>
        {
            // A new width alone keeps the children, and with them the reader's place.
            if (change.Property == HtmlView.FrameProperty && Shown(change.OldValue) != Shown(change.NewValue))
                InvalidateChildren();
        };
    }

    public bool IsReadOnly => true;

    public string? Value => _view.Frame is { } frame ? frame.Text.Substring(frame.VisibleRange).ToPlainText() : null;

    public void SetValue(string? value) => throw new InvalidOperationException("The text is read-only.");

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Document;

    protected override string? GetNameCore() => base.GetNameCore() ?? _view.Frame?.Text.Info.Title;

    protected override IReadOnlyList<AutomationPeer>? GetChildrenCore() => _view.Frame is { } frame
        ? [.. Paragraphs(frame).Concat(Links(frame)).Concat(Attachments(frame)).OrderBy(part => part.Start)
            .Select(part => part.Peer)]
        : [];

    private static (AttributedString, TextRange)? Shown(object? value) =>
        value is TextFrame frame ? (frame.Text, frame.VisibleRange) : null;

    private IEnumerable<(int Start, AutomationPeer Peer)> Paragraphs(TextFrame frame)
    {
        var levels = frame.Text.FindHeadings().DistinctBy(heading => heading.Range.Start)
            .ToDictionary(heading => heading.Range.Start, heading => heading.Level);
        foreach (var paragraph in frame.Text.Paragraphs)
        {
            var range = paragraph.Range.Intersect(frame.VisibleRange);
            var level = levels.GetValueOrDefault(range.Start);
            if (frame.Text.Text.AsSpan(range.Start, range.Length).ContainsAnyExcept('\n', ' ', '\uFFFC'))
                yield return (range.Start, new TextPartPeer(_view, range) { HeadingLevel = level });
        }
    }

    private IEnumerable<(int Start, AutomationPeer Peer)> Links(TextFrame frame) =>
        frame.GetLinks().Select(link => (link.Range.Start, (AutomationPeer)new LinkPeer(_view, link)));

    private IEnumerable<(int Start, AutomationPeer Peer)> Attachments(TextFrame frame)
    {
        foreach (var (attachment, range, _) in frame.GetAttachments())
        {
            if (_view.Hosted.Of(attachment) is { } control)
                yield return (range.Start, GetOrCreate(control));
            else if (!string.IsNullOrEmpty(attachment.AltText))
                yield return (range.Start, new TextPartPeer(_view, range) { ControlType = AutomationControlType.Image });
        }
    }
}
