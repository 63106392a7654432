using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Platform.Storage;
using Avalonia.Styling;
using Avalonia.Threading;
using Galley.Engine.Controls;
using Galley.Engine.Elements;

namespace Galley.Engine.Viewer;

/// <summary>The source and its elements on the left, and the live view on the right.</summary>
internal sealed partial class MainWindow : Window
{
    /// <summary>A text box lays all its text out, so it gets no more than this.</summary>
    private const int LongestInBox = 100_000;

    private string _markup = "";

    public MainWindow(IEnumerable<SourceFile> files)
    {
        InitializeComponent();
        foreach (var file in files)
            Files.Items.Add(file);
        Files.SelectedIndex = 0;
    }

    private SourceFile File => (SourceFile)Files.SelectedItem!;

    private static string Shortened(string text) => text.Length > LongestInBox ? text[..LongestInBox] + "\n…" : text;

    private static string Describe(string markup, SourceFile file)
    {
        var options = file.Options;
        try
        {
            var document = file.IsMarkdown
                ? MarkupDocument.ParseMarkdown(markup, options.ToMarkupOptions())
                : MarkupDocument.ParseHtml(markup, options.ToMarkupOptions());
            return Shortened(HtmlElement.Build(document, options).DebugDescription);
        }
        catch (GalleyException fault)
        {
            return fault.Message;
        }
    }

    private void OnFileChosen(object? sender, SelectionChangedEventArgs e)
    {
        try
        {
            var markup = File.Read();
            View.Options =
                File.Options with { Diagnostics = report => Dispatcher.UIThread.Post(() => Status.Text = report.Message) };
            (Source.IsReadOnly, Source.Text) = (markup.Length > LongestInBox, Shortened(markup));
            ShowMarkup(markup);
            View.ScrollToAnchor("");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            Status.Text = fault.Message;
        }
    }

    private void OnSourceChanged(object? sender, TextChangedEventArgs e)
    {
        if (!Source.IsReadOnly && Source.Text != _markup)
            ShowMarkup(Source.Text ?? "");
    }

    private async void ShowMarkup(string markup)
    {
        var file = File;
        (_markup, Status.Text) = (markup, $"{file}: {markup.Length:N0} characters");
        (View.Html, View.Markdown) = file.IsMarkdown ? (null, markup) : (markup, (string?)null);
        var dump = await Task.Run(() => Describe(markup, file));
        if (ReferenceEquals(markup, _markup))
            Dump.Text = dump;
    }

    private async void OnOpen(object? sender, RoutedEventArgs e)
    {
        if (await StorageProvider.OpenFilePickerAsync(new()) is [var chosen, ..] && chosen.TryGetLocalPath() is { } path)
            Files.SelectedIndex = Files.Items.Add(new SourceFile(path));
    }

    private void OnThemeChosen(object? sender, RoutedEventArgs e) =>
        RequestedThemeVariant = Dark.IsChecked == true ? ThemeVariant.Dark : ThemeVariant.Light;

    private void OnLinesChosen(object? sender, NumericUpDownValueChangedEventArgs e) => View?.MaxLines = (int)(e.NewValue ?? 0);

    private void OnLinkClicked(object? sender, LinkClickedEventArgs e)
    {
        Status.Text = e.Link.Url;
        if (e.Link.Url == "viewer:more")
            Lines.Value = 0;
    }

    private void OnQueryKey(object? sender, KeyEventArgs e)
    {
        if (e.Key != Key.Enter || View.Frame is not { } frame)
            return;
        var matches = frame.FindText(Query.Text ?? "").ToList();
        var next = Math.Max(0, matches.FindIndex(match => match.Start >= View.Selection.End));
        Status.Text = matches.Count == 0 ? "Not found" : $"Match {next + 1} of {matches.Count}";
        if (matches.Count > 0)
            View.Select(matches[next]);
    }
}
