using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What a <see cref="ViewPart"/> is.</summary>
internal enum ViewPartKind
{
    /// <summary>A paragraph or a heading.</summary>
    Text,

    /// <summary>A link.</summary>
    Link,

    /// <summary>The summary that opens and closes a <c>details</c>.</summary>
    Summary,

    /// <summary>A picture, media or drawing.</summary>
    Attachment,
}

/// <summary>
/// A part of a view's text as screen readers meet it. Its words and its place are worked out when they are asked for.
/// </summary>
internal sealed class ViewPart
{
    private readonly TextController _controller;
    private readonly TextFrame _frame;
    private readonly TextRange _range;
    private readonly FocusStop? _stop;

    private ViewPart(TextController controller, TextFrame frame, ViewPartKind kind, TextRange range, FocusStop? stop = null)
    {
        _controller = controller;
        _frame = frame;
        _range = range;
        _stop = stop;
        Kind = kind;
    }

    /// <summary>What it is.</summary>
    public ViewPartKind Kind { get; }

    /// <summary>The level of a heading, from 1; zero for anything else.</summary>
    public int HeadingLevel { get; private init; }

    /// <summary>The link that it is.</summary>
    public TextLink? Link => _stop?.Link;

    /// <summary>The attachment that it is.</summary>
    public TextAttachment? Attachment { get; private init; }

    /// <summary>Whether it is the summary of an open <c>details</c>.</summary>
    public bool IsOpen => _stop is { IsOpen: true };

    /// <summary>Its words, or else the <c>alt</c> text of its pictures.</summary>
    public string Name
    {
        get
        {
            // A link in the truncation token has no range, so its words are read from the line that it is on.
            if (_range.IsEmpty)
                return string.Concat(
                    _frame.Lines.SelectMany(line => line.Runs).Where(run => run.Link == Link).Select(run => run.Text));
            var text = _frame.Text.Substring(_range);
            var words = Kind == ViewPartKind.Summary
                ? text.ToPlainText().TrimStart(Characters.DisclosureClosed, Characters.DisclosureOpen, ' ')
                : text.ToPlainText();
            return !string.IsNullOrWhiteSpace(words)
                ? words
                : string.Join(' ', text.FindAttachments().Select(entry => entry.Attachment.AltText).OfType<string>());
        }
    }

    /// <summary>Where it is in the frame; null if it is scrolled out of its box, or once the view shows another text.</summary>
    public SKRect? Bounds => !IsCurrent ? null
        : _stop is not null ? _controller.VisibleAreaOf(_stop)
        : _controller.Frame!.GetRectangles(_range) is [_, ..] areas ? areas.Aggregate(SKRect.Union) : null;

    /// <summary>Whether the keyboard is on it.</summary>
    public bool HasFocus => _stop is not null && _controller.IsFocused(_stop);

    private bool IsCurrent => _controller.Frame?.Text.Text == _frame.Text.Text;

    /// <summary>Follows a link, or opens or closes a <c>details</c>.</summary>
    public void Invoke()
    {
        if (_stop is not null && IsCurrent)
            _controller.Activate(_stop);
    }

    /// <summary>Brings it into view.</summary>
    public void ScrollIntoView()
    {
        if (IsCurrent)
            _controller.ScrollTo(_range);
    }

    /// <summary>Puts the keyboard on a link or a summary.</summary>
    public void Focus()
    {
        if (_stop is not null && IsCurrent)
            _controller.FocusOn(_stop);
    }

    public static List<ViewPart> In(TextController controller, TextFrame frame, List<FocusStop> stops)
    {
        var levels = frame.Text.FindHeadings().DistinctBy(heading => heading.Range.Start)
            .ToDictionary(heading => heading.Range.Start, heading => heading.Level);
        var summaries = stops.FindAll(stop => stop.Kind == StopKind.Summary);
        var paragraphs =
            from paragraph in frame.Text.Paragraphs
            let range = paragraph.Range.Intersect(frame.VisibleRange)
            where !range.IsEmpty && frame.Text.Text.AsSpan(range.Start, range.Length).ContainsAnyExcept('\n', ' ', '\uFFFC')
            where !summaries.Exists(summary => summary.Range.Contains(range.Start))
            let level = levels.GetValueOrDefault(range.Start)
            select new ViewPart(controller, frame, ViewPartKind.Text, range) { HeadingLevel = level };
        var controls = stops.Where(stop => stop.Kind != StopKind.Box).Select(stop =>
            new ViewPart(controller, frame, stop.Link is null ? ViewPartKind.Summary : ViewPartKind.Link, stop.Range, stop));
        var attachments = frame.GetAttachments().Select(shown =>
            new ViewPart(controller, frame, ViewPartKind.Attachment, shown.Range) { Attachment = shown.Attachment });
        return [.. paragraphs.Concat(controls).Concat(attachments).OrderBy(part => part._range.Start)];
    }
}
