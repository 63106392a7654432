using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Galley.Engine.Layout;
using Galley.Engine.Views;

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

    private ViewContent? _content;

    static HtmlView()
    {
        FocusableProperty.OverrideDefaultValue<HtmlView>(true);
        ClipToBoundsProperty.OverrideDefaultValue<HtmlView>(true);
        AffectsRender<HtmlView>(BackgroundProperty, SelectionBrushProperty, ShowsOutlinesProperty, PaddingProperty);
        AffectsMeasure<HtmlView>(
            HtmlProperty, MarkdownProperty, DocumentProperty, TextProperty, OptionsProperty, IsStreamingProperty, FontsProperty,
            HyphenationProperty, ControlFactoryProperty, PaddingProperty, MaxLinesProperty, EllipsisProperty,
            TruncationHtmlProperty, ForegroundProperty, FontFamilyProperty, FontSizeProperty, FontWeightProperty,
            FontStyleProperty);
    }

    /// <summary>Makes an empty view.</summary>
    public HtmlView()
    {
        Hosted = new(this);
        Model = new(InvalidateMeasure, Hosted);
        ActualThemeVariantChanged += (_, _) => InvalidateMeasure();
        EffectiveViewportChanged += (_, change) => ShowThrough(change.EffectiveViewport);
        ContextRequested += OnContextRequested;
        Controller.Changed += (_, _) => ShowController();
        Controller.CopyRequested += async (_, text) => await CopyAsync(text);
        Controller.MenuOpening += (_, menu) => MenuOpening?.Invoke(this, menu);
        Controller.MenuRequested += (_, point) => ShowMenu(point);
        Controller.ScrollPassed += (_, distance) => ScrollParent(distance);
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

    /// <summary>Is raised before the context menu opens, so that its commands can be changed.</summary>
    public event EventHandler<ViewMenuEventArgs>? MenuOpening;

    /// <summary>
    /// What the view shows, for queries. Its corner is inside the padding. Null until the first layout is done.
    /// </summary>
    public TextFrame? Frame { get; private set => SetAndRaise(FrameProperty, ref field, value); }

    /// <summary>Whether the text is being read or laid out in the background.</summary>
    public bool IsLoading { get; private set => SetAndRaise(IsLoadingProperty, ref field, value); }

    /// <summary>Whether <see cref="MaxLines"/> leaves something out.</summary>
    public bool IsTruncated { get; private set => SetAndRaise(IsTruncatedProperty, ref field, value); }

    /// <summary>
    /// Why the content was refused, as when it is past a limit. Unless an earlier version shows, the message does.
    /// </summary>
    public GalleyException? Error { get; private set => SetAndRaise(ErrorProperty, ref field, value); }

    /// <summary>The selected range of the frame's text.</summary>
    public TextRange Selection { get; private set => SetAndRaise(SelectionProperty, ref field, value); }

    /// <summary>The selection as plain text.</summary>
    public string SelectedText => Controller.GetSelectedText().ToPlainText();

    /// <summary>All that <see cref="Find"/> has found, in order.</summary>
    public IReadOnlyList<TextRange> Matches => Controller.Matches;

    /// <summary>Which of the <see cref="Matches"/> is the current one; -1 if there are none.</summary>
    public int MatchIndex => Controller.MatchIndex;

    internal ViewModel Model { get; }

    internal TextController Controller => Model.Controller;

    internal HostedControls Hosted { get; }

    /// <summary>The text sets its own direction, so a right-to-left parent must not mirror it.</summary>
    protected override bool BypassFlowDirectionPolicies => true;

    /// <summary>
    /// Adds a chunk, which may end anywhere, to <see cref="Html"/> if that is set and else to <see cref="Markdown"/>.
    /// Only the end of the text is read and laid out again, and the selection, scroll offsets and hosted controls stay.
    /// </summary>
    /// <exception cref="InvalidOperationException">It shows <see cref="Text"/> or <see cref="Document"/>.</exception>
    public void Append(string chunk)
    {
        ViewContent.CheckAppend(chunk, Text, Document);
        var property = Html is null ? MarkdownProperty : HtmlProperty;
        SetCurrentValue(property, GetValue(property) + chunk);
    }

    /// <inheritdoc cref="TextController.Find"/>
    public int Find(string words, bool matchCase = false) => Controller.Find(words, matchCase);

    /// <inheritdoc cref="TextController.FindNext"/>
    public bool FindNext(bool backwards = false) => Controller.FindNext(backwards);

    /// <summary>
    /// Selects a range of the frame's text, such as a match of <see cref="TextFrame.FindText"/>, and scrolls to it.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is no frame yet.</exception>
    public void Select(TextRange range) => Model.Select(range);

    /// <summary>Selects all that is shown.</summary>
    public void SelectAll() => Controller.SelectAll();

    /// <summary>Puts the selection, if there is one, on the clipboard as plain text and as HTML.</summary>
    public Task CopyAsync() => Selection.IsEmpty ? Task.CompletedTask : CopyAsync(Controller.GetSelectedText());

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
        var property = change.Property;
        if (property == HtmlProperty || property == MarkdownProperty || property == TextProperty
            || property == DocumentProperty || property == IsStreamingProperty)
            _content = null;
        else if (property == IsSelectionEnabledProperty)
            Controller.IsSelectionEnabled = IsSelectionEnabled;
        else if (property == PlaysAnimationsProperty)
            Controller.PlaysAnimations = PlaysAnimations;
        else if (property == ShowsCopyButtonsProperty)
            Controller.ShowsCopyButtons = ShowsCopyButtons;
        else if (property == LabelsProperty)
            Controller.Labels = Labels ?? ViewLabels.Default;
    }

    /// <summary>Brings the properties and the screen up to date with the controller.</summary>
    private protected virtual void ShowController()
    {
        if (Frame != Controller.Frame && Hosted.All.Any())
            InvalidateArrange();
        Frame = Controller.Frame;
        Selection = Controller.Selection;
        InvalidateVisual();

        // No event tells that a parent was hidden. Drawing again brings the viewport back.
        if (!IsEffectivelyVisible)
            Controller.Viewport = SkiaSharp.SKRect.Empty;
    }

    private bool RaiseLinkClicked(TextLink link)
    {
        var clicked = new LinkClickedEventArgs(link);
        RaiseEvent(clicked);
        return clicked.Handled || Model.Defers(link);
    }

    private Task CopyAsync(AttributedString text)
    {
        var item = DataTransferItem.CreateText(ClipboardData.PlainText(text));
        item.Set(DataFormat.CreateBytesPlatformFormat(ClipboardData.HtmlFormat), () => ClipboardData.Html(text));
        var data = new DataTransfer();
        data.Add(item);
        return TopLevel.GetTopLevel(this)?.Clipboard?.SetDataAsync(data) ?? Task.CompletedTask;
    }
}
