namespace Galley.Engine.Elements;

/// <summary>A fact about the document, of which only the author is kept.</summary>
internal sealed class MetaElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (Document.Info.Author is null && "author".Equals(GetAttribute("name"), StringComparison.OrdinalIgnoreCase))
            Document.Info = Document.Info with { Author = GetAttribute("content")?.Trim() };
    }
}
