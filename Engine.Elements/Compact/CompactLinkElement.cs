namespace Galley.Engine.Elements;

/// <summary>A link, which is underlined whatever is around it.</summary>
internal sealed class CompactLinkElement(ElementContext context) : CompactElement(context)
{
    internal override void Surround(ParagraphBuilder builder, HtmlElement child) =>
        builder.Link = Document.LinkOf(this) ?? builder.Link;

    protected override CompactState Refine(CompactState inherited) => base.Refine(inherited) with { Underline = null };

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var outer = builder.Link;
        Surround(builder, this);
        base.AppendFragment(builder);
        builder.Link = outer;
    }
}
