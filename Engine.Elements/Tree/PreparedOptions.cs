using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A dialect with an app's options applied.</summary>
internal sealed record PreparedOptions(
    ElementRegistry Elements, StyleEnvironment Environment, MarkupOptions LeanParsing, bool IsMarkdown)
{
    private BoundedCache<ValueList<float>, HtmlOptions>? _byViewport;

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

    /// <summary>The app's options with another viewport: the same instance each time, so that it is prepared once.</summary>
    public HtmlOptions WithViewport(HtmlOptions options, SKSize viewport) => (_byViewport ??= new(16)).GetOrAdd(
        [viewport.Width, viewport.Height],
        static (size, options) => options.WithViewport(new(size[0], size[1])),
        options);
}
