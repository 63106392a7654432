using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>The document's title. The first counts, and that of an SVG drawing does not.</summary>
internal sealed class TitleElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (Document.Info.Title is null && DomElement!.NamespaceUri != NamespaceNames.SvgUri)
            Document.Info = Document.Info with { Title = AttributeValues.Collapse(Text) };
    }
    }
