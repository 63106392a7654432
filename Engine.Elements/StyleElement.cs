namespace Galley.Engine.Elements;

/// <summary>A style sheet in the document.</summary>
internal sealed class StyleElement(ElementContext context) : MetadataElement(context)
{
    private ReadOnlyMemory<char> Css => Text is var text && Document.LiftedSheets?.Find(text) is { } lifted ? lifted : text.AsMemory();

    public override void Declare()
    {
        if (IsCss && Document.ReadsStyles)
            Document.Resolver.AddSheet(Css, null, GetAttribute("media"), DomElement);
    }
}
