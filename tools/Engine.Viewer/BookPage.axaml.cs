using Avalonia.Controls;
using Avalonia.Interactivity;
using Galley.Engine.Controls;

namespace Galley.Engine.Viewer;

/// <summary>A book in pages: Galley's manual, until another is opened.</summary>
internal sealed partial class BookPage : UserControl
{
    public BookPage()
    {
        InitializeComponent();
        View.PropertyChanged += (_, change) =>
        {
            if (change.Property == PagedView.PageIndexProperty || change.Property == PagedView.PageCountProperty)
                Folio.Text = $"{View.PageIndex + 1} of {View.PageCount}";
        };

        var chapters = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Samples", "Manual"), "*.md").Order().ToList();
        View.Options = new SourceFile(chapters[0]).Options with { StyleSheet = "h1 { break-before: page }" };
        View.Markdown = string.Join('\n', chapters.Select(File.ReadAllText));
    }

    private async void OnOpen(object? sender, RoutedEventArgs e) => (await SourceFile.PickAsync(this))?.ShowIn(View);

    private void OnPrevious(object? sender, RoutedEventArgs e) => View.PageIndex--;

    private void OnNext(object? sender, RoutedEventArgs e) => View.PageIndex++;
}
