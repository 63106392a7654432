using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Styling;

namespace Galley.Engine.Viewer;

/// <summary>A tab for each use of the views. Files that were named open in the last.</summary>
internal sealed class MainWindow : Window
{
    public MainWindow(IReadOnlyList<SourceFile> files)
    {
        Title = "Galley";
        Width = files.Count > 0 ? 1360 : 1000;
        Height = 760;

        var tabs = new TabControl { Padding = default };
        tabs.Items.Add(Tab("Chat", new ChatPage()));
        tabs.Items.Add(Tab("Mail", new MailPage()));
        tabs.Items.Add(Tab("Book", new BookPage()));
        tabs.Items.Add(Tab("Documents", new DocumentsPage([.. files, .. SourceFile.Samples()])));
        tabs.SelectedIndex = files.Count > 0 ? tabs.ItemCount - 1 : 0;

        var dark = new CheckBox
        {
            Content = "Dark",
            Margin = new(12, 4),
            HorizontalAlignment = HorizontalAlignment.Right,
            VerticalAlignment = VerticalAlignment.Top,
        };
        dark.IsCheckedChanged += (_, _) =>
            RequestedThemeVariant = dark.IsChecked == true ? ThemeVariant.Dark : ThemeVariant.Light;
        Content = new Panel { Children = { tabs, dark } };
    }

    private static TabItem Tab(string header, Control page) =>
        new() { Header = header, Content = page, FontSize = 15, MinHeight = 40 };
}
