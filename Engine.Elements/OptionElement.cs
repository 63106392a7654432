namespace Galley.Engine.Elements;

/// <summary>One option of a <see cref="SelectElement"/>.</summary>
internal sealed class OptionElement(ElementContext context) : HtmlElement(context)
{
    public string Label => GetAttribute("label") is { Length: > 0 } label ? label : AttributeValues.Collapse(Text);
}
