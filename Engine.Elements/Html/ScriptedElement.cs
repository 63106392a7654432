namespace Galley.Engine.Elements;

/// <summary>A MathML base with one or two scripts, which are set as a subscript or superscript. A second one is raised.</summary>
/// <param name="context">What it is made from.</param>
/// <param name="firstShift">The <c>vertical-align</c> of the first script.</param>
internal sealed class ScriptedElement(ElementContext context, string firstShift) : HtmlElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        var shift = firstShift;
        foreach (var script in Children.Where(child => child.DomElement is not null).Skip(1))
        {
            script.Style = Document.Resolver.ResolveAnonymous(Style, "font-size:smaller;vertical-align:" + shift);
            shift = "super";
        }
        base.AppendContent(builder);
    }
}
