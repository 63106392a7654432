using System.Text.RegularExpressions;

namespace Galley.Engine.Elements;

/// <summary>
/// The classes for XML that is not XHTML, where a tag that HTML hides, such as <c>title</c>, holds ordinary text.
/// </summary>
internal static class FeedElements
{
    /// <summary>An element of these has no content in HTML, so one that has some is not HTML's.</summary>
    private static readonly string[] VoidTags = ["base", "br", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"];

    public static ElementRegistry Xml { get; } = new ElementRegistry(VoidTags.ToDictionary(tag => tag, PlainIfItHasContent))
        .Over(StandardElements.All);

    /// <summary>RSS 0.9 to 2.0, and Atom.</summary>
    public static ElementRegistry Feed { get; } = new ElementRegistry(new()
    {
        ["title"] = context => new FeedTitleElement(context),
        ["description"] = context => new FeedTextElement(context),
        ["encoded"] = context => new FeedTextElement(context),
        ["subtitle"] = context => new FeedTextElement(context),
        ["summary"] = context => context.Dom is DomElement { Parent.LocalName: "details" }
            ? StandardElements.All.Find("summary")!(context)
            : new FeedTextElement(context),
        ["content"] = context => new FeedTextElement(context),
    }).Over(Xml);

    public static bool IsFeed(MarkupDocument document) => document.Nodes.Root is var root
        && (root.LocalName is "rss" or "feed" || (root.LocalName == "RDF" && root.Children.Any(IsChannel)));

    private static bool IsChannel(DomElement element) => element.LocalName == "channel";

    private static Func<ElementContext, HtmlElement> PlainIfItHasContent(string tag) =>
        context => context.Dom is DomElement { FirstChild: not null } ? new HtmlElement(context) : StandardElements.All.Find(tag)!(context);
}

/// <summary>Text of a feed that may be escaped HTML, which is then read as HTML.</summary>
internal sealed class FeedTextElement(ElementContext context) : HtmlElement(context)
{
    /// <summary>Appends an element's escaped HTML, and says whether it had any. Atom marks it; RSS always allows it.</summary>
    public static bool TryAppendEscaped(HtmlElement element, ParagraphBuilder builder, bool isHtmlByDefault)
    {
        var isHtml = element.GetAttribute("type") is { } type ? type is "html" or "text/html" : isHtmlByDefault;
        if (!isHtml || element.DomElement!.ChildElementCount > 0
            || element.Text is var html && !html.AsSpan().ContainsAny('<', '&'))
            return false;

        // The escaped text of a feed inside a feed would be parsed again at each level, so only the outermost is.
        if (element.DomElement.Closest(outer => outer == element.Document.Nodes.Root) is null)
            return false;
        var options = element.Options.ToMarkupOptions() with { IsLean = true, StartsInBody = true };
        foreach (var node in MarkupDocument.ParseHtml(html, options, element.Document.CancellationToken).Nodes.Body!.ChildNodes)
            element.Document.Create(node, element)?.AppendTo(builder);
        return true;
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (!TryAppendEscaped(this, builder, isHtmlByDefault: Name is "description" or "encoded"))
            base.AppendContent(builder);
    }
}

/// <summary>The title of a feed or of an entry: a heading that leads where the <c>link</c> beside it does.</summary>
internal sealed partial class FeedTitleElement(ElementContext context) : MetadataElement(context)
{
    protected override BlockMeaning Meaning => Parent?.Name switch
    {
        "channel" or "feed" => new(BlockRole.Heading) { Number = 1 },
        "item" or "entry" => new(BlockRole.Heading) { Number = 2 },
        _ => default,
    };

    /// <summary>RSS has the URL as the text of its link, and Atom in an attribute.</summary>
    private string? Url => DomElement!.Parent?.Children
        .Where(link => link.LocalName == "link" && link.GetAttribute("rel") is null or "alternate")
        .Select(link => link.GetAttribute("href") ?? link.Text.ToString()).FirstOrDefault();

    private bool IsRss => Parent?.Name is "channel" or "item";

    public override void Declare()
    {
        if (Document.Info.Title is not null || DomElement!.Parent is not { LocalName: "channel" or "feed" } feed)
            return;
        Document.Info = Document.Info with { Title = AttributeValues.Collapse(Text) };

        // Entries are cut from the pages of a site, and their relative URLs mean that site.
        if ((feed.GetAttribute("xml:base") ?? Url) is { } site && Urls.SchemeOf(Urls.Clean(site)) is "http" or "https")
            Document.Host.DeclareBase(site);
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var outer = builder.Link;
        if (Meaning.Role == BlockRole.Heading && Url is { } url && !string.IsNullOrWhiteSpace(url))
            builder.Link = new(Document.Host.Resolve(url));
        AppendBox(builder, Style);
        builder.Link = outer;
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (!FeedTextElement.TryAppendEscaped(this, builder, isHtmlByDefault: IsRss && EscapedHtml().IsMatch(Text)))
            base.AppendContent(builder);
    }

    /// <summary>RSS does not say whether a title is HTML. A character reference or an end tag shows that it is.</summary>
    [GeneratedRegex(@"&#?\w+;|</\w+>")]
    private static partial Regex EscapedHtml();
}
