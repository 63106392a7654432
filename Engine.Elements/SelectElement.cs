namespace Galley.Engine.Elements;

/// <summary>
/// A choice. A drop-down shows the chosen option, as a closed one does; a list box shows them all, a line each.
/// </summary>
internal sealed class SelectElement(ElementContext context) : FallbackElement(context)
{
    private bool IsListBox => HasAttribute("multiple") || AttributeValues.Integer(GetAttribute("size")) > 1;

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var options = Children.SelectMany(child => child.Children.Prepend(child)).OfType<OptionElement>().ToList();
        if (!IsListBox && options.Count > 0)
            options = [options.FindLast(option => option.HasAttribute("selected")) ?? options[0]];

        foreach (var option in options)
        {
            if (option != options[0])
                builder.AppendLineBreak(Style.Text);
            builder.AppendText(option.Label, Style);
        }
    }
}
