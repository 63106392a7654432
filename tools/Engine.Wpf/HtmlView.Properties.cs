using System.Windows;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Wpf;

public partial class HtmlView
{
    /// <summary>Defines <see cref="Html"/>.</summary>
    public static readonly DependencyProperty HtmlProperty =
        Register<string?>(nameof(Html), null, (view, _) => view._content = null);

    /// <summary>Defines <see cref="Markdown"/>.</summary>
    public static readonly DependencyProperty MarkdownProperty =
        Register<string?>(nameof(Markdown), null, (view, _) => view._content = null);

    /// <summary>Defines <see cref="Document"/>.</summary>
    public static readonly DependencyProperty DocumentProperty =
        Register<MarkupDocument?>(nameof(Document), null, (view, _) => view._content = null);

    /// <summary>Defines <see cref="Text"/>.</summary>
    public static readonly DependencyProperty TextProperty =
        Register<AttributedString?>(nameof(Text), null, (view, _) => view._content = null);

    /// <summary>Defines <see cref="IsStreaming"/>.</summary>
    public static readonly DependencyProperty IsStreamingProperty =
        Register<bool>(nameof(IsStreaming), false, (view, _) => view._content = null);

    /// <summary>Defines <see cref="Options"/>.</summary>
    public static readonly DependencyProperty OptionsProperty = Register<HtmlOptions?>(nameof(Options), null);

    /// <summary>Defines <see cref="Fonts"/>.</summary>
    public static readonly DependencyProperty FontsProperty = Register<FontCollection?>(nameof(Fonts), null);

    /// <summary>Defines <see cref="Hyphenation"/>.</summary>
    public static readonly DependencyProperty HyphenationProperty =
        Register<Func<string, HyphenationPatterns?>?>(nameof(Hyphenation), null);

    /// <summary>Defines <see cref="MaxLines"/>.</summary>
    public static readonly DependencyProperty MaxLinesProperty = Register<int>(nameof(MaxLines), 0);

    /// <summary>Defines <see cref="TruncationHtml"/>.</summary>
    public static readonly DependencyProperty TruncationHtmlProperty = Register<string?>(nameof(TruncationHtml), null);

    /// <summary>Defines <see cref="IsSelectionEnabled"/>.</summary>
    public static readonly DependencyProperty IsSelectionEnabledProperty =
        Register<bool>(nameof(IsSelectionEnabled), true, (view, value) => view.Controller.IsSelectionEnabled = value);

    /// <summary>Defines <see cref="PlaysAnimations"/>.</summary>
    public static readonly DependencyProperty PlaysAnimationsProperty =
        Register<bool>(nameof(PlaysAnimations), true, (view, value) => view.Controller.PlaysAnimations = value);

    /// <summary>Defines <see cref="ShowsCopyButtons"/>.</summary>
    public static readonly DependencyProperty ShowsCopyButtonsProperty =
        Register<bool>(nameof(ShowsCopyButtons), true, (view, value) => view.Controller.ShowsCopyButtons = value);

    /// <summary>Defines <see cref="Labels"/>.</summary>
    public static readonly DependencyProperty LabelsProperty =
        Register<ViewLabels>(nameof(Labels), ViewLabels.Default, (view, value) => view.Controller.Labels = value);

    /// <summary>The HTML to show, unless <see cref="Text"/> or <see cref="Document"/> is set.</summary>
    public string? Html { get => (string?)GetValue(HtmlProperty); set => SetValue(HtmlProperty, value); }

    /// <summary>The Markdown to show, unless any other content is set.</summary>
    public string? Markdown { get => (string?)GetValue(MarkdownProperty); set => SetValue(MarkdownProperty, value); }

    /// <summary>A loaded document to show, such as a mail or a book, unless <see cref="Text"/> is set.</summary>
    public MarkupDocument? Document
    {
        get => (MarkupDocument?)GetValue(DocumentProperty);
        set => SetValue(DocumentProperty, value);
    }

    /// <summary>Attributed text to show as it is, in its own fonts and colours.</summary>
    public AttributedString? Text { get => (AttributedString?)GetValue(TextProperty); set => SetValue(TextProperty, value); }

    /// <summary>Whether more is to come, so that an unfinished <c>**</c>, link or formula shows as it is going to be.</summary>
    public bool IsStreaming { get => (bool)GetValue(IsStreamingProperty); set => SetValue(IsStreamingProperty, value); }

    /// <summary>How markup is read, and the resource loader. What they leave at the default is taken from the view.</summary>
    public HtmlOptions? Options { get => (HtmlOptions?)GetValue(OptionsProperty); set => SetValue(OptionsProperty, value); }

    /// <summary>The fonts to use; by default the system's.</summary>
    public FontCollection? Fonts { get => (FontCollection?)GetValue(FontsProperty); set => SetValue(FontsProperty, value); }

    /// <inheritdoc cref="LayoutOptions.Hyphenation"/>
    public Func<string, HyphenationPatterns?>? Hyphenation
    {
        get => (Func<string, HyphenationPatterns?>?)GetValue(HyphenationProperty);
        set => SetValue(HyphenationProperty, value);
    }

    /// <summary>The most lines to show; zero for all.</summary>
    public int MaxLines { get => (int)GetValue(MaxLinesProperty); set => SetValue(MaxLinesProperty, value); }

    /// <summary>HTML that stands for the text that is left out, such as a "more" link; by default an ellipsis.</summary>
    public string? TruncationHtml
    {
        get => (string?)GetValue(TruncationHtmlProperty);
        set => SetValue(TruncationHtmlProperty, value);
    }

    /// <summary>Whether text can be selected.</summary>
    public bool IsSelectionEnabled
    {
        get => (bool)GetValue(IsSelectionEnabledProperty);
        set => SetValue(IsSelectionEnabledProperty, value);
    }

    /// <summary>Whether animated GIF and WebP pictures play while they are in view.</summary>
    public bool PlaysAnimations
    {
        get => (bool)GetValue(PlaysAnimationsProperty);
        set => SetValue(PlaysAnimationsProperty, value);
    }

    /// <summary>Whether the block of code under the pointer has a button that copies it.</summary>
    public bool ShowsCopyButtons
    {
        get => (bool)GetValue(ShowsCopyButtonsProperty);
        set => SetValue(ShowsCopyButtonsProperty, value);
    }

    /// <summary>The words of the context menu.</summary>
    public ViewLabels Labels { get => (ViewLabels)GetValue(LabelsProperty); set => SetValue(LabelsProperty, value); }

    /// <summary>
    /// What the view shows, for queries. Its corner is inside the padding. Null until the first layout is done.
    /// </summary>
    public TextFrame? Frame => Controller.Frame;

    /// <summary>Whether the text is being read or laid out in the background.</summary>
    public bool IsLoading => _model.IsLoading;

    /// <summary>Whether <see cref="MaxLines"/> leaves something out.</summary>
    public bool IsTruncated => _model.IsTruncated;

    /// <summary>Why the content was refused. Unless an earlier version shows, the message does.</summary>
    public GalleyException? Error => _model.Error;

    /// <summary>The selected range of the frame's text.</summary>
    public TextRange Selection => Controller.Selection;

    /// <summary>The selection as plain text.</summary>
    public string SelectedText => Controller.GetSelectedText().ToPlainText();

    /// <summary>All that <see cref="Find"/> has found, in order.</summary>
    public IReadOnlyList<TextRange> Matches => Controller.Matches;

    /// <summary>Which of the <see cref="Matches"/> is the current one; -1 if there are none.</summary>
    public int MatchIndex => Controller.MatchIndex;

    private static DependencyProperty Register<T>(string name, T initial, Action<HtmlView, T>? changed = null) =>
        DependencyProperty.Register(name, typeof(T), typeof(HtmlView), new FrameworkPropertyMetadata(
            initial,
            FrameworkPropertyMetadataOptions.AffectsMeasure,
            (view, change) => changed?.Invoke((HtmlView)view, (T)change.NewValue)));
}
