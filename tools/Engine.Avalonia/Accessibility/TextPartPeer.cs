using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>
/// A range of a view's text, for screen readers. Its words and its place are worked out when they are asked for.
/// </summary>
internal class TextPartPeer(HtmlView view, TextRange range) : UnrealizedElementAutomationPeer
{
    private readonly AttributedString _text = view.Frame!.Text;

    public AutomationControlType ControlType { get; init; } = AutomationControlType.Text;

    public int HeadingLevel { get; init; }

    protected HtmlView View { get; } = view;

    protected AttributedString Words => _text.Substring(range);

    /// <summary>Where it is in the frame; null once the view shows another text.</summary>
    protected virtual SKRect? Area =>
        View.Frame is { } frame && frame.Text == _text && frame.GetRectangles(range) is [_, ..] areas
        ? areas.Aggregate(SKRect.Union)
        : null;

    protected override string? GetNameCore() => Words.ToPlainText() is var words && !string.IsNullOrWhiteSpace(words)
        ? words
        : string.Join(' ', Words.FindAttachments().Select(entry => entry.Attachment.AltText).OfType<string>());

    protected override AutomationControlType GetAutomationControlTypeCore() => ControlType;

    protected override int GetHeadingLevelCore() => HeadingLevel;

    protected override Rect GetBoundingRectangleCore() =>
        Area is { } area && TopLevel.GetTopLevel(View) is { } window && View.TransformToVisual(window) is { } transform
            ? View.ToView(area).TransformToAABB(transform)
            : default;

    protected override void BringIntoViewCore()
    {
        if (Area is { } area)
            View.BringIntoView(View.ToView(area));
    }

    protected override AutomationPeer? GetParentCore() => ControlAutomationPeer.CreatePeerForElement(View);

    protected override string GetClassNameCore() => nameof(HtmlView);

    protected override bool IsContentElementCore() => true;

    protected override bool IsControlElementCore() => true;

    protected override string? GetAcceleratorKeyCore() => null;

    protected override string? GetAccessKeyCore() => null;

    protected override string? GetAutomationIdCore() => null;

    protected override AutomationPeer? GetLabeledByCore() => null;
}
