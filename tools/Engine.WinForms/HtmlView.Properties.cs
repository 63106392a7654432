using System.ComponentModel;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.WinForms;

public partial class HtmlView
{
    /// <summary>The HTML to show, unless <see cref="AttributedText"/> or <see cref="Document"/> is set.</summary>
    [DefaultValue(null)]
    public string? Html { get; set => Set(ref field, value); }

    /// <summary>The Markdown to show, unless any other content is set.</summary>
    [DefaultValue(null)]
    public string? Markdown { get; set => Set(ref field, value); }

    /// <summary>A loaded document to show, such as a mail or a book, unless <see cref="AttributedText"/> is set.</summary>
    [Browsable(false), DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public MarkupDocument? Document { get; set => Set(ref field, value); }

    /// <summary>Attributed text to show as it is, in its own fonts and colours.</summary>
    [Browsable(false), DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public AttributedString? AttributedText { get; set => Set(ref field, value); }

    /// <summary>Whether more is to come, so that an unfinished <c>**</c>, link or formula shows as it is going to be.</summary>
    [DefaultValue(false)]
    public bool IsStreaming { get; set => Set(ref field, value); }

    /// <summary>How markup is read, and the resource loader. What they leave at the default is taken from the view.</summary>
    [Browsable(false), DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public HtmlOptions? Options { get; set => Set(ref field, value); }

    /// <summary>The fonts to use; by default the system's.</summary>
    [Browsable(false), DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public FontCollection? Fonts { get; set => Set(ref field, value); }

    /// <inheritdoc cref="LayoutOptions.Hyphenation"/>
    [Browsable(false), DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public Func<string, HyphenationPatterns?>? Hyphenation { get; set => Set(ref field, value); }

    /// <summary>The most lines to show; zero for all.</summary>
    [DefaultValue(0)]
    public int MaxLines { get; set => Set(ref field, value); }

    /// <summary>HTML that stands for the text that is left out, such as a "more" link; by default an ellipsis.</summary>
    [DefaultValue(null)]
    public string? TruncationHtml { get; set => Set(ref field, value); }

    /// <summary>Whether text can be selected.</summary>
    [DefaultValue(true)]
    public bool IsSelectionEnabled { get => Controller.IsSelectionEnabled; set => Controller.IsSelectionEnabled = value; }

    /// <summary>Whether animated GIF and WebP pictures play while they are in view.</summary>
    [DefaultValue(true)]
    public bool PlaysAnimations { get => Controller.PlaysAnimations; set => Controller.PlaysAnimations = value; }

    /// <summary>Whether the block of code under the pointer has a button that copies it.</summary>
    [DefaultValue(true)]
    public bool ShowsCopyButtons { get => Controller.ShowsCopyButtons; set => Controller.ShowsCopyButtons = value; }

    /// <summary>The words of the context menu.</summary>
    [Browsable(false), DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public ViewLabels Labels { get => Controller.Labels; set => Controller.Labels = value; }

    /// <summary>
    /// What the view shows, for queries. Its corner is inside the padding. Null until the first layout is done.
    /// </summary>
    [Browsable(false)]
    public TextFrame? Frame => Controller.Frame;

    /// <summary>Whether the text is being read or laid out in the background.</summary>
    [Browsable(false)]
    public bool IsLoading => _model.IsLoading;

    /// <summary>Whether <see cref="MaxLines"/> leaves something out.</summary>
    [Browsable(false)]
    public bool IsTruncated => _model.IsTruncated;

    /// <summary>Why the content was refused. Unless an earlier version shows, the message does.</summary>
    [Browsable(false)]
    public GalleyException? Error => _model.Error;

    /// <summary>The selected range of the frame's text.</summary>
    [Browsable(false)]
    public TextRange Selection => Controller.Selection;

    /// <summary>The selection as plain text.</summary>
    [Browsable(false)]
    public string SelectedText => Controller.GetSelectedText().ToPlainText();

    /// <summary>All that <see cref="Find"/> has found, in order.</summary>
    [Browsable(false)]
    public IReadOnlyList<TextRange> Matches => Controller.Matches;

    /// <summary>Which of the <see cref="Matches"/> is the current one; -1 if there are none.</summary>
    [Browsable(false)]
    public int MatchIndex => Controller.MatchIndex;

    private void Set<T>(ref T property, T value)
    {
        property = value;
        _content = null;
        QueueLayout();
    }
}
