using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Galley.Engine.Elements;

namespace Galley.Engine.Viewer;

/// <summary>A tree of elements, and the computed values of the one that is chosen.</summary>
internal sealed class StylesPane : Grid
{
    private readonly TreeView _tree = new()
    {
        FontSize = 12,
        ItemTemplate = new FuncTreeDataTemplate<HtmlElement>(
            (element, _) => new Avalonia.Controls.TextBlock { Text = element.ToString() },
            element => element.Children.Where(child => !child.Name.StartsWith('#')).ToList()),
        [AutomationProperties.NameProperty] = "Element",
    };

    private readonly TextBox _filter = new() { PlaceholderText = "Filter", FontSize = 12 };

    private readonly TextBox _values = new()
    {
        IsReadOnly = true,
        Classes = { "code" },
        [AutomationProperties.NameProperty] = "Computed values",
    };

    public StylesPane()
    {
        ColumnDefinitions = new("*,*");
        DockPanel.SetDock(_filter, Dock.Top);
        Children.Add(_tree);
        Children.Add(new DockPanel { [ColumnProperty] = 1, Children = { _filter, _values } });
        _tree.SelectionChanged += (_, _) => ShowValues();
        _filter.TextChanged += (_, _) => ShowValues();
    }

    public void Show(HtmlElement? root)
    {
        _tree.ItemsSource = root is null ? null : new[] { root };
        _tree.SelectedItem = root;
    }

    private void ShowValues() => _values.Text = _tree.SelectedItem is HtmlElement element
        ? string.Join('\n', element.GetComputedStyle().Select(property => $"{property.Name}: {property.Value}")
            .Where(line => line.Contains(_filter.Text ?? "", StringComparison.OrdinalIgnoreCase)))
        : "";
}
