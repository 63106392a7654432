namespace Galley.Engine.Elements;

/// <summary>A script or a template, whose content is never text of the document, whatever a sheet says.</summary>
internal class InertElement(ElementContext context) : HtmlElement(context)
{
    internal override bool HasOwnDirection => true;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
    }
}
