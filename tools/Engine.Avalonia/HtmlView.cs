using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Interactivity;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>Shows HTML, Markdown or attributed text, with links and selection. Put it in a scroll viewer to scroll it.</summary>
public partial class HtmlView : Control
{
    /// <summary>Defines <see cref="LinkClicked"/>.</summary>
    public static readonly RoutedEvent<LinkClickedEventArgs> LinkClickedEvent =
        RoutedEvent.Register<HtmlView, LinkClickedEventArgs>(nameof(LinkClicked), RoutingStrategies.Bubble);

    /// <summary>Defines <see cref="Frame"/>.</summary>
    public static readonly DirectProperty<HtmlView, TextFrame?> FrameProperty =
        AvaloniaProperty.RegisterDirect<HtmlView, TextFrame?>(nameof(Frame), view => view.Frame);

    /// <summary>Defines <see cref="IsLoading"/>.</summary>
    public static readonly DirectProperty<HtmlView, bool> IsLoadingProperty =
        AvaloniaProperty.RegisterDirect<HtmlView, bool>(nameof(IsLoading), view => view.IsLoading);

    /// <summary>Defines <see cref="IsTruncated"/>.</summary>
    public static readonly DirectProperty<HtmlView, bool> IsTruncatedProperty =
        AvaloniaProperty.RegisterDirect<HtmlView, bool>(nameof(IsTruncated), view => view.IsTruncated);

    /// <summary>Defines <see cref="Error"/>.</summary>
    public static readonly DirectProperty<HtmlView, GalleyException?> ErrorProperty =
        AvaloniaProperty.RegisterDirect<HtmlView, GalleyException?>(nameof(Error), view => view.Error);

    /// <summary>Defines <see cref="Selection"/>.</summary>
    public static readonly DirectProperty<HtmlView, TextRange> SelectionProperty =
        AvaloniaProperty.RegisterDirect<HtmlView, TextRange>(nameof(Selection), view => view.Selection);

    private readonly FramePipeline _pipeline;
    private ViewContent? _content;

    static HtmlView()
    {
        FocusableProperty.OverrideDefaultValue<HtmlView>(true);
        ClipToBoundsProperty.OverrideDefaultValue<HtmlView>(true);
        AffectsRender<HtmlView>(BackgroundProperty, SelectionBrushProperty, ShowsOutlinesProperty, PaddingProperty);
        AffectsMeasure<HtmlView>(
            HtmlProperty, MarkdownProperty, TextProperty, OptionsProperty, FontsProperty, ControlFactoryProperty,
            PaddingProperty, MaxLinesProperty, EllipsisProperty, TruncationHtmlProperty,
            ForegroundProperty, FontFamilyProperty, FontSizeProperty, FontWeightProperty, FontStyleProperty);
    }

    /// <summary>Makes an empty view.</summary>
    public HtmlView()
    {
        Hosted = new(this);
        _pipeline = new(Hosted, InvalidateMeasure);
        ActualThemeVariantChanged += (_, _) => InvalidateMeasure();
        Controller.Changed += (_, _) => ShowOverlay();
        Controller.LinkActivated += (_, activated) => activated.Handled = RaiseLinkClicked(activated.Link.Link);
        Controller.OpenRequested += async (_, address) => await OpenAsync(address);
        Controller.ScrollRequested += (_, request) => Scroll(request);
    }

    /// <summary>
    /// Is raised when a link is clicked, tapped or entered. Unless it is handled, <c>#name</c> scrolls to its anchor, and
    /// http, https, mailto and tel links open with the system.
    /// </summary>
    public event EventHandler<LinkClickedEventArgs>? LinkClicked
    {
        add => AddHandler(LinkClickedEvent, value);
        remove => RemoveHandler(LinkClickedEvent, value);
    }

    /// <summary>
    /// What the view shows, for queries. Its corner is inside the padding. Null until the first layout is done.
    /// </summary>
    public TextFrame? Frame { get; private set => SetAndRaise(FrameProperty, ref field, value); }

    /// <summary>Whether the text is being read or laid out in the background.</summary>
    public bool IsLoading { get; private set => SetAndRaise(IsLoadingProperty, ref field, value); }

    /// <summary>Whether <see cref="MaxLines"/> leaves something out.</summary>
    public bool IsTruncated { get; private set => SetAndRaise(IsTruncatedProperty, ref field, value); }

    /// <summary>Why the content was refused, as when it is past a limit. The view then shows the message in its place.</summary>
    public GalleyException? Error { get; private set => SetAndRaise(ErrorProperty, ref field, value); }

    /// <summary>The selected range of the frame's text.</summary>
    public TextRange Selection { get; private set => SetAndRaise(SelectionProperty, ref field, value); }

    /// <summary>The selection as plain text.</summary>
    public string SelectedText => Controller.GetSelectedText().ToPlainText();

    internal TextController Controller { get; } = new();

    internal HostedControls Hosted { get; }

    /// <summary>The text sets its own direction, so a right-to-left parent must not mirror it.</summary>
    protected override bool BypassFlowDirectionPolicies => true;

    private ViewContent Content =>
        _content ??= Text is { } text ? new("", Text: text) : new(Html ?? Markdown ?? "", IsMarkdown: Html is null);

    /// <summary>
    /// Selects a range of the frame's text, such as a match of <see cref="TextFrame.FindText"/>, and scrolls to it.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is no frame yet.</exception>
    public void Select(TextRange range)
    {
        Controller.Select(range);
        if (Frame?.GetCaret(new(range.Start)) is { } caret)
            Scroll(new(caret));
    }

    /// <summary>Selects all that is shown.</summary>
    public void SelectAll() => Controller.SelectAll();

    /// <summary>Puts the selection, if there is one, on the clipboard as plain text and as HTML.</summary>
    public Task CopyAsync() => !Selection.IsEmpty && TopLevel.GetTopLevel(this)?.Clipboard is { } clipboard
        ? clipboard.SetDataAsync(ClipboardData.Of(Controller.GetSelectedText()))
        : Task.CompletedTask;

    internal void ReplaceChildren(Control[] removed, Control[] added)
    {
        VisualChildren.RemoveAll(removed);
        LogicalChildren.RemoveAll(removed);
        LogicalChildren.AddRange(added);
        VisualChildren.AddRange(added);
    }

    /// <summary>Hands an http, https, mailto or tel link to the system.</summary>
    protected virtual Task OpenAsync(Uri address) =>
        TopLevel.GetTopLevel(this)?.Launcher.LaunchUriAsync(address) ?? Task.CompletedTask;

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new HtmlViewPeer(this);

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == HtmlProperty || change.Property == MarkdownProperty || change.Property == TextProperty)
            (_content, _fit) = (null, null);
        else if (change.Property == IsSelectionEnabledProperty)
            Controller.IsSelectionEnabled = IsSelectionEnabled;
    }

    private bool RaiseLinkClicked(TextLink link)
    {
        var clicked = new LinkClickedEventArgs(link);
        RaiseEvent(clicked);
        if (clicked.Handled || !IsLoading || link.Url is not ['#', .. var name])
            return clicked.Handled;

        // The anchor may be beyond the first screen.
        ScrollToAnchor(name);
        return true;
    }

    private void ShowOverlay()
    {
        Selection = Controller.Selection;
        InvalidateVisual();
    }
}
