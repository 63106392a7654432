using Avalonia.Interactivity;

namespace Galley.Engine.Controls;

/// <summary>
/// A link was clicked, tapped or entered. Set <see cref="RoutedEventArgs.Handled"/> to keep it from being followed.
/// </summary>
/// <param name="link">The link.</param>
public sealed class LinkClickedEventArgs(TextLink link) : RoutedEventArgs(HtmlView.LinkClickedEvent)
{
    /// <summary>The link.</summary>
    public TextLink Link { get; } = link;
}
