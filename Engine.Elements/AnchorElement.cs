namespace Galley.Engine.Elements;

/// <summary>A link, a named place, or both.</summary>
internal sealed class AnchorElement(ElementContext context) : HtmlElement(context)
{
    internal override void Surround(ParagraphBuilder builder, HtmlElement child) =>
        builder.Link = Document.LinkOf(this) ?? builder.Link;

    protected override void AddHints(StyleHints hints)
    {
        if (Document.LinkColor is { } color && HasAttribute("href"))
            hints.Add("color", color);
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var outer = builder.Link;
        var start = builder.Length;
        Surround(builder, this);
        base.AppendFragment(builder);
        if (builder.Link != outer)
            Document.Hotspots?.Add(HotspotKind.RestyledLink, this, start, builder);
        builder.Link = outer;
    }

    private protected override void AddAnchor(ParagraphBuilder builder)
    {
        base.AddAnchor(builder);
        if (GetAttribute("name") is { Length: > 0 } name && name != GetAttribute("id"))
            builder.AddAnchor(name);
    }
}
