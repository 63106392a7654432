using Avalonia.Controls;
using Avalonia.Interactivity;
using Avalonia.Threading;
using Galley.Engine.Controls;
using Galley.Engine.Elements;

namespace Galley.Engine.Viewer;

/// <summary>The source, its elements and their styles on the left, and the live view on the right.</summary>
internal sealed partial class DocumentsPage : UserControl
{
    /// <summary>A text box lays all its text out, so it gets no more than this.</summary>
    private const int LongestInBox = 100_000;

    private string _markup = "";
    private bool _isMarkdown;

    /// <summary>Counts the trees that were asked for, so that one which comes late is dropped.</summary>
    private int _turn;

    public DocumentsPage(IEnumerable<SourceFile> files)
    {
        InitializeComponent();
        foreach (var file in files)
            Files.Items.Add(file);
        Files.SelectedIndex = 0;
    }

    private SourceFile File => (SourceFile)Files.SelectedItem!;

    private static string Shortened(string text) => text.Length > LongestInBox ? text[..LongestInBox] + "\n…" : text;

    private void OnFileChosen(object? sender, SelectionChangedEventArgs e)
    {
        try
        {
            var (document, markup) = File.Load();
            var options =
                File.Options with { Diagnostics = report => Dispatcher.UIThread.Post(() => Status.Text = report.Message) };
            _isMarkdown = document.Format == MarkupFormat.Markdown;
            View.Options = options;
            View.Document = markup is null ? document : null;
            Source.IsReadOnly = markup is not { Length: <= LongestInBox };
            Source.Text = Shortened(markup ?? "");
            if (markup is null)
            {
                Status.Text = $"{File}: {document.Format}";
                ShowElements(_ => document.Chapters is [var first, ..] ? first : document);
            }
            else
            {
                ShowMarkup(markup);
            }

            View.ScrollToAnchor("");
        }
        catch (Exception fault) when (fault is GalleyException or IOException)
        {
            Status.Text = fault.Message;
        }
    }

    private void OnSourceChanged(object? sender, TextChangedEventArgs e)
    {
        if (!Source.IsReadOnly && Source.Text != _markup)
            ShowMarkup(Source.Text ?? "");
    }

    private void ShowMarkup(string markup)
    {
        var isMarkdown = _isMarkdown;
        _markup = markup;
        Status.Text = $"{File}: {markup.Length:N0} characters";
        View.Html = isMarkdown ? null : markup;
        View.Markdown = isMarkdown ? markup : null;
        ShowElements(parsing =>
            isMarkdown ? MarkupDocument.ParseMarkdown(markup, parsing) : MarkupDocument.ParseHtml(markup, parsing));
    }

    private async void ShowElements(Func<MarkupOptions, MarkupDocument> parse)
    {
        var options = File.Options;
        var turn = ++_turn;
        var (root, dump) = await Task.Run(() =>
        {
            try
            {
                var built = HtmlElement.Build(parse(options.ToMarkupOptions()), options);
                return (built, Shortened(built.DebugDescription));
            }
            catch (GalleyException fault)
            {
                return ((HtmlElement?)null, fault.Message);
            }
        });
        if (turn != _turn)
            return;
        Dump.Text = dump;
        Computed.Show(root);
    }

    private async void OnOpen(object? sender, RoutedEventArgs e)
    {
        if (await SourceFile.PickAsync(this) is { } file)
            Files.SelectedIndex = Files.Items.Add(file);
    }

    private void OnLinesChosen(object? sender, NumericUpDownValueChangedEventArgs e) => View?.MaxLines = (int)(e.NewValue ?? 0);

    private void OnLinkClicked(object? sender, LinkClickedEventArgs e)
    {
        Status.Text = e.Link.Url;
        if (e.Link.Url == "viewer:more")
            Lines.Value = 0;
    }
}
