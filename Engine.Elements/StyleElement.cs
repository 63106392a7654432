namespace Galley.Engine.Elements;

/// <summary>A style sheet in the document.</summary>
internal sealed class StyleElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (IsCss && Document.ReadsStyles)
            Document.Resolver.AddSheet(Text, media: GetAttribute("media"), owner: DomElement);
    }
}
