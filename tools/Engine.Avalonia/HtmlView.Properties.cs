using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

public partial class HtmlView
{
    /// <summary>Defines <see cref="Html"/>.</summary>
    public static readonly StyledProperty<string?> HtmlProperty = AvaloniaProperty.Register<HtmlView, string?>(nameof(Html));

    /// <summary>Defines <see cref="Markdown"/>.</summary>
    public static readonly StyledProperty<string?> MarkdownProperty =
        AvaloniaProperty.Register<HtmlView, string?>(nameof(Markdown));

    /// <summary>Defines <see cref="Document"/>.</summary>
    public static readonly StyledProperty<MarkupDocument?> DocumentProperty =
        AvaloniaProperty.Register<HtmlView, MarkupDocument?>(nameof(Document));

    /// <summary>Defines <see cref="Text"/>.</summary>
    public static readonly StyledProperty<AttributedString?> TextProperty =
        AvaloniaProperty.Register<HtmlView, AttributedString?>(nameof(Text));

    /// <summary>Defines <see cref="Options"/>.</summary>
    public static readonly StyledProperty<HtmlOptions?> OptionsProperty =
        AvaloniaProperty.Register<HtmlView, HtmlOptions?>(nameof(Options));

    /// <summary>Defines <see cref="Fonts"/>.</summary>
    public static readonly StyledProperty<FontCollection?> FontsProperty =
        AvaloniaProperty.Register<HtmlView, FontCollection?>(nameof(Fonts));

    /// <summary>Defines <see cref="Padding"/>.</summary>
    public static readonly StyledProperty<Thickness> PaddingProperty = Decorator.PaddingProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="Hyphenation"/>.</summary>
    public static readonly StyledProperty<Func<string, HyphenationPatterns?>?> HyphenationProperty =
        AvaloniaProperty.Register<HtmlView, Func<string, HyphenationPatterns?>?>(nameof(Hyphenation));

    /// <summary>Defines <see cref="MaxLines"/>.</summary>
    public static readonly StyledProperty<int> MaxLinesProperty =
        AvaloniaProperty.Register<HtmlView, int>(nameof(MaxLines), validate: lines => lines >= 0);

    /// <summary>Defines <see cref="Ellipsis"/>.</summary>
    public static readonly StyledProperty<EllipsisPosition?> EllipsisProperty =
        AvaloniaProperty.Register<HtmlView, EllipsisPosition?>(nameof(Ellipsis), EllipsisPosition.Tail);

    /// <summary>Defines <see cref="TruncationHtml"/>.</summary>
    public static readonly StyledProperty<string?> TruncationHtmlProperty =
        AvaloniaProperty.Register<HtmlView, string?>(nameof(TruncationHtml));

    /// <summary>Defines <see cref="Background"/>.</summary>
    public static readonly StyledProperty<IBrush?> BackgroundProperty = Border.BackgroundProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="Foreground"/>.</summary>
    public static readonly StyledProperty<IBrush?> ForegroundProperty = TextElement.ForegroundProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="FontFamily"/>.</summary>
    public static readonly StyledProperty<FontFamily> FontFamilyProperty = TextElement.FontFamilyProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="FontSize"/>.</summary>
    public static readonly StyledProperty<double> FontSizeProperty = TextElement.FontSizeProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="FontWeight"/>.</summary>
    public static readonly StyledProperty<FontWeight> FontWeightProperty = TextElement.FontWeightProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="FontStyle"/>.</summary>
    public static readonly StyledProperty<FontStyle> FontStyleProperty = TextElement.FontStyleProperty.AddOwner<HtmlView>();

    /// <summary>Defines <see cref="IsSelectionEnabled"/>.</summary>
    public static readonly StyledProperty<bool> IsSelectionEnabledProperty =
        AvaloniaProperty.Register<HtmlView, bool>(nameof(IsSelectionEnabled), true);

    /// <summary>Defines <see cref="SelectionBrush"/>.</summary>
    public static readonly StyledProperty<IBrush?> SelectionBrushProperty =
        AvaloniaProperty.Register<HtmlView, IBrush?>(nameof(SelectionBrush));

    /// <summary>Defines <see cref="ShowsOutlines"/>.</summary>
    public static readonly StyledProperty<bool> ShowsOutlinesProperty =
        AvaloniaProperty.Register<HtmlView, bool>(nameof(ShowsOutlines));

    /// <summary>Defines <see cref="ControlFactory"/>.</summary>
    public static readonly StyledProperty<Func<TextAttachment, Control?>?> ControlFactoryProperty =
        AvaloniaProperty.Register<HtmlView, Func<TextAttachment, Control?>?>(nameof(ControlFactory));

    /// <summary>Defines <see cref="IsStreaming"/>.</summary>
    public static readonly StyledProperty<bool> IsStreamingProperty =
        AvaloniaProperty.Register<HtmlView, bool>(nameof(IsStreaming));

    /// <summary>Defines <see cref="PlaysAnimations"/>.</summary>
    public static readonly StyledProperty<bool> PlaysAnimationsProperty =
        AvaloniaProperty.Register<HtmlView, bool>(nameof(PlaysAnimations), true);

    /// <summary>Defines <see cref="ShowsCopyButtons"/>.</summary>
    public static readonly StyledProperty<bool> ShowsCopyButtonsProperty =
        AvaloniaProperty.Register<HtmlView, bool>(nameof(ShowsCopyButtons), true);

    /// <summary>Defines <see cref="Labels"/>.</summary>
    public static readonly StyledProperty<ViewLabels?> LabelsProperty =
        AvaloniaProperty.Register<HtmlView, ViewLabels?>(nameof(Labels));

    /// <summary>The HTML to show, unless <see cref="Text"/> or <see cref="Document"/> is set.</summary>
    public string? Html { get => GetValue(HtmlProperty); set => SetValue(HtmlProperty, value); }

    /// <summary>The Markdown to show, unless any other content is set.</summary>
    public string? Markdown { get => GetValue(MarkdownProperty); set => SetValue(MarkdownProperty, value); }

    /// <summary>A loaded document to show, such as a mail or a book, unless <see cref="Text"/> is set.</summary>
    public MarkupDocument? Document { get => GetValue(DocumentProperty); set => SetValue(DocumentProperty, value); }

    /// <summary>Attributed text to show as it is, in its own fonts and colours.</summary>
    public AttributedString? Text { get => GetValue(TextProperty); set => SetValue(TextProperty, value); }

    /// <summary>How markup is read, and the resource loader. What they leave at the default is taken from the view.</summary>
    public HtmlOptions? Options { get => GetValue(OptionsProperty); set => SetValue(OptionsProperty, value); }

    /// <summary>The fonts to use; by default the system's.</summary>
    public FontCollection? Fonts { get => GetValue(FontsProperty); set => SetValue(FontsProperty, value); }

    /// <summary>The room around the text.</summary>
    public Thickness Padding { get => GetValue(PaddingProperty); set => SetValue(PaddingProperty, value); }

    /// <inheritdoc cref="LayoutOptions.Hyphenation"/>
    public Func<string, HyphenationPatterns?>? Hyphenation
    {
        get => GetValue(HyphenationProperty);
        set => SetValue(HyphenationProperty, value);
    }

    /// <summary>The most lines to show; zero for all.</summary>
    public int MaxLines { get => GetValue(MaxLinesProperty); set => SetValue(MaxLinesProperty, value); }

    /// <summary>Which part of the last line gives way when <see cref="MaxLines"/> leaves text out; null for none.</summary>
    public EllipsisPosition? Ellipsis { get => GetValue(EllipsisProperty); set => SetValue(EllipsisProperty, value); }

    /// <summary>HTML that stands for the text that is left out, such as a "more" link; by default an ellipsis.</summary>
    public string? TruncationHtml { get => GetValue(TruncationHtmlProperty); set => SetValue(TruncationHtmlProperty, value); }

    /// <summary>What fills the view, behind any background of the document.</summary>
    public IBrush? Background { get => GetValue(BackgroundProperty); set => SetValue(BackgroundProperty, value); }

    /// <summary>The colour of unstyled text, if it is a solid one. It is inherited.</summary>
    public IBrush? Foreground { get => GetValue(ForegroundProperty); set => SetValue(ForegroundProperty, value); }

    /// <summary>The family of unstyled text, looked up by name in <see cref="Fonts"/>. It is inherited.</summary>
    public FontFamily FontFamily { get => GetValue(FontFamilyProperty); set => SetValue(FontFamilyProperty, value); }

    /// <summary>The size of unstyled text. It is inherited.</summary>
    public double FontSize { get => GetValue(FontSizeProperty); set => SetValue(FontSizeProperty, value); }

    /// <summary>The weight of unstyled text. It is inherited.</summary>
    public FontWeight FontWeight { get => GetValue(FontWeightProperty); set => SetValue(FontWeightProperty, value); }

    /// <summary>The slant of unstyled text. It is inherited.</summary>
    public FontStyle FontStyle { get => GetValue(FontStyleProperty); set => SetValue(FontStyleProperty, value); }

    /// <summary>Whether text can be selected. Without that, a press outside links is left to the parent.</summary>
    public bool IsSelectionEnabled
    {
        get => GetValue(IsSelectionEnabledProperty);
        set => SetValue(IsSelectionEnabledProperty, value);
    }

    /// <summary>The solid colour that the selection, a pressed link and the focus ring are made from.</summary>
    public IBrush? SelectionBrush { get => GetValue(SelectionBrushProperty); set => SetValue(SelectionBrushProperty, value); }

    /// <summary>Whether lines, runs and baselines are outlined, for debugging.</summary>
    public bool ShowsOutlines { get => GetValue(ShowsOutlinesProperty); set => SetValue(ShowsOutlinesProperty, value); }

    /// <summary>
    /// Whether more markup is to come, so that an unfinished <c>**</c>, link or formula shows as it is going to be.
    /// </summary>
    public bool IsStreaming { get => GetValue(IsStreamingProperty); set => SetValue(IsStreamingProperty, value); }

    /// <summary>Whether animated GIF and WebP pictures play while they are in view.</summary>
    public bool PlaysAnimations { get => GetValue(PlaysAnimationsProperty); set => SetValue(PlaysAnimationsProperty, value); }

    /// <summary>Whether the block of code under the pointer has a button that copies it.</summary>
    public bool ShowsCopyButtons { get => GetValue(ShowsCopyButtonsProperty); set => SetValue(ShowsCopyButtonsProperty, value); }

    /// <summary>The words of the context menu; by default English.</summary>
    public ViewLabels? Labels { get => GetValue(LabelsProperty); set => SetValue(LabelsProperty, value); }

    /// <summary>Is asked about each attachment, such as a video. A control that it gives covers the attachment.</summary>
    public Func<TextAttachment, Control?>? ControlFactory
    {
        get => GetValue(ControlFactoryProperty);
        set => SetValue(ControlFactoryProperty, value);
    }
}
