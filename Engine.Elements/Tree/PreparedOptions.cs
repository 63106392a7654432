using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A dialect with an app's options applied.</summary>
internal sealed record PreparedOptions(
    ElementRegistry Elements, StyleEnvironment Environment, MarkupOptions LeanParsing, bool IsMarkdown)
{
    private BoundedCache<ValueList<float>, HtmlOptions>? _byPaper;

    public DocumentInfo Info { get; } = new()
    {
        Viewport = new(Environment.ViewportWidth, Environment.ViewportHeight),
        IsPrint = Environment.IsPrint,
        IsMarkdown = IsMarkdown,
    };

    public StyleEnvironment QuirksEnvironment => field ??= Environment with { IsQuirks = true };

    public Func<ElementContext, HtmlElement> TextFactory { get; } = Elements.Find(ElementRegistry.TextName)!;

    /// <summary>Whether text has the standard class, which only appends it.</summary>
    public bool HasPlainText { get; init; }

    public Func<ElementContext, HtmlElement> PlainFactory { get; } =
        Elements.Find(ElementRegistry.AnyName) ?? (context => new HtmlElement(context));

    /// <summary>
    /// The app's options for the paper that a document asks for: the same instance each time, so that it is prepared once.
    /// Null if they serve as they are.
    /// </summary>
    public HtmlOptions? ForPaper(HtmlOptions options, DocumentInfo document)
    {
        var area = options.PageArea!(document);
        var media = AreaWithoutPageRules(options) ?? area;
        return area == options.Viewport && media == area ? null : (_byPaper ??= new(16)).GetOrAdd(
            [area.Width, area.Height, media.Width, media.Height],
            static (sizes, options) => options.WithViewport(new(sizes[0], sizes[1])) with { MediaSize = new(sizes[2], sizes[3]) },
            options);
    }

    /// <summary>Media queries do not see what <c>@page</c> makes of the paper (CSS Paged Media 3, 7.1).</summary>
    private static SKSize? AreaWithoutPageRules(HtmlOptions options)
    {
        try
        {
            return options.PageArea!(DocumentInfo.Empty);
        }
        catch (GalleyException)
        {
            // Only the document's own paper has room for the caller's margins.
            return null;
        }
    }
}
