using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>A script or a template, whose content is never text of the document, whatever a sheet says.</summary>
internal class InertElement(ElementContext context) : HtmlElement(context)
{
    internal override bool HasOwnDirection => true;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
    }
}

/// <summary>An element that says something about the whole document, wherever in it it stands.</summary>
internal abstract class MetadataElement(ElementContext context) : InertElement(context)
{
    /// <summary>Tells the document. All such elements do so, in order, before any element is styled.</summary>
    public abstract void Declare();

    /// <summary>It has a box only where a sheet displays it, as one for a feed does its title.</summary>
    protected override void AppendFragment(ParagraphBuilder builder) => AppendBox(builder, Style);

    /// <summary>Whether its <c>type</c>, if it has one, is that of CSS.</summary>
    protected bool IsCss => GetAttribute("type")?.Split(';')[0].Trim().ToLowerInvariant() is null or "" or "text/css";
}

/// <summary>The URL that the document's relative ones are resolved against.</summary>
internal sealed class BaseElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (GetAttribute("href") is { } url)
            Document.Host.DeclareBase(url);
    }
}

/// <summary>A reference to a style sheet. Other kinds of link mean nothing to layout.</summary>
internal sealed class LinkElement(ElementContext context) : MetadataElement(context)
{
    private bool IsSheetInUse => AttributeValues.HasWord(GetAttribute("rel"), "stylesheet")
        && !AttributeValues.HasWord(GetAttribute("rel"), "alternate") && !HasAttribute("disabled") && IsCss;

    public override void Declare()
    {
        if (!Document.ReadsStyles || !IsSheetInUse || GetAttribute("href")?.Trim() is not { Length: > 0 } url)
            return;
        if (Document.SuitsMedia(this) && Document.Host.LoadSheet(url, null) is { } sheet)
            Document.Resolver.AddSheet(sheet.Css, sheet.Url, owner: DomElement);
    }
}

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

/// <summary>A style sheet in the document.</summary>
internal sealed class StyleElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (IsCss && Document.ReadsStyles)
            Document.Resolver.AddSheet(Dom.Text, null, GetAttribute("media"), DomElement);
    }
}

/// <summary>The document's title. The first counts, and that of an SVG drawing does not.</summary>
internal sealed class TitleElement(ElementContext context) : MetadataElement(context)
{
    public override void Declare()
    {
        if (Document.Info.Title is null && DomElement!.NamespaceUri != NamespaceNames.SvgUri)
            Document.Info = Document.Info with { Title = AttributeValues.Collapse(Text) };
    }
}
