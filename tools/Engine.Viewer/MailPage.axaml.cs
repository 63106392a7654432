using Avalonia.Controls;
using Avalonia.Interactivity;

namespace Galley.Engine.Viewer;

/// <summary>A mail, with the pictures that it carries and nothing from the network.</summary>
internal sealed partial class MailPage : UserControl
{
    public MailPage()
    {
        InitializeComponent();
        SourceFile.Sample("order.eml").ShowIn(View);
    }

    private async void OnOpen(object? sender, RoutedEventArgs e) => (await SourceFile.PickAsync(this))?.ShowIn(View);
}
