using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Galley.Engine.Controls;

namespace Galley.Engine.Viewer;

/// <summary>Finds in a view as one types. Enter goes to the next match, and Shift+Enter to the one before.</summary>
internal sealed class FindBar : StackPanel
{
    public static readonly StyledProperty<HtmlView?> ViewProperty = AvaloniaProperty.Register<FindBar, HtmlView?>(nameof(View));

    private readonly TextBox _words = new() { Width = 180, PlaceholderText = "Find" };
    private readonly Avalonia.Controls.TextBlock _count = new() { MinWidth = 70, VerticalAlignment = VerticalAlignment.Center };

    public FindBar()
    {
        Orientation = Orientation.Horizontal;
        VerticalAlignment = VerticalAlignment.Center;
        Spacing = 8;
        Children.AddRange([_words, _count]);
        _words.TextChanged += (_, _) =>
        {
            View?.Find(_words.Text ?? "");
            ShowCount();
        };
        _words.KeyDown += (_, press) =>
        {
            if (press.Key == Key.Enter)
                View?.FindNext(backwards: press.KeyModifiers.HasFlag(KeyModifiers.Shift));
            ShowCount();
        };
    }

    public HtmlView? View { get => GetValue(ViewProperty); set => SetValue(ViewProperty, value); }

    private void ShowCount() =>
        _count.Text = string.IsNullOrEmpty(_words.Text) ? "" : $"{View?.MatchIndex + 1} of {View?.Matches.Count}";
}
