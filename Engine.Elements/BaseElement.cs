namespace Galley.Engine.Elements;

/// <summary>The URL that the document's relative ones are resolved against.</summary>
internal sealed class BaseElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (GetAttribute("href") is { } url)
            Document.Host.DeclareBase(url);
    }
}
