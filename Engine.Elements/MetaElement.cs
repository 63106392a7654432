namespace Galley.Engine.Elements;

/// <summary>A fact about the document. The first author, description and keywords are kept.</summary>
internal sealed class MetaElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        var info = Document.Info;
        Document.Info = AttributeValues.Keyword(GetAttribute("name")) switch
        {
            "author" when info.Author is null => info with { Author = Content },
            "description" when info.Description is null => info with { Description = Content },
            "keywords" when info.Keywords is null => info with { Keywords = Content },
            _ => info,
        };
    }

    private string? Content => GetAttribute("content")?.Trim();
}
