using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>How markup becomes attributed text. Immutable and safe to share; keep one instance for many documents.</summary>
public sealed record HtmlOptions
{
    /// <summary>A browser's defaults, with no access to files or the network.</summary>
    public static HtmlOptions Default { get; } = new();

    /// <summary>What the tags and attributes mean.</summary>
    public MarkupDialect Dialect { get; init; }

    /// <summary>How Markdown is read.</summary>
    public MarkdownOptions Markdown { get; init => field = Require.NotNull(value); } = MarkdownOptions.Default;

    /// <summary>The width that <c>@media</c>, <c>vw</c> and <c>sizes</c> see.</summary>
    public float ViewportWidth { get; init => field = NotNegative(value); } = 800;

    /// <summary>The height that <c>@media</c> and <c>vh</c> see. By default the viewport is upright, like a page.</summary>
    public float ViewportHeight { get; init => field = NotNegative(value); } = 1200;

    /// <summary>Device pixels to a CSS pixel, by which a picture is chosen from <c>srcset</c>.</summary>
    public float PixelDensity { get; init => field = Positive(value); } = 1;

    /// <summary>Whether <c>@media print</c> holds instead of <c>screen</c>.</summary>
    public bool IsPrint { get; init; }

    /// <summary>
    /// Whether the text is for a view that people work with. It then knows its tooltips, its <c>details</c> and the links that
    /// <c>:hover</c> restyles, and Markdown's code blocks and tables scroll instead of wrapping.
    /// </summary>
    public bool IsInteractive { get; init; }

    /// <summary>
    /// For print: gives the viewport once the document's <c>@page</c> rules are known. Set it to <c>PdfOptions.GetPageArea</c>.
    /// </summary>
    public Func<DocumentInfo, SKSize>? PageArea { get; init; }

    /// <summary>Whether <c>prefers-color-scheme: dark</c> holds. Set <see cref="DefaultColor"/> to suit.</summary>
    public bool IsDark { get; init; }

    /// <summary>The font of unstyled text. Null is 16px serif, or sans-serif for Markdown and the compact dialect.</summary>
    public TextFont? DefaultFont { get; init; }

    /// <summary>
    /// The <c>FontCollection</c> that the text will be laid out with. It gives <c>ex</c> and <c>ch</c> their true sizes, and
    /// measures containers for <c>@container</c>. Without it, both are estimated.
    /// </summary>
    public LayoutMeasurer? Measurer { get; init; }

    /// <summary>The colour of unstyled text.</summary>
    public SKColor DefaultColor { get; init; } = SKColors.Black;

    /// <summary>Multiplies every font size and line height.</summary>
    public float TextScale { get; init => field = Positive(value); } = 1;

    /// <summary>The colour of unstyled links. Null is a browser's blue.</summary>
    public SKColor? LinkColor { get; init; }

    /// <summary>Whether unstyled links are underlined.</summary>
    public bool UnderlinesLinks { get; init; } = true;

    /// <summary>A size that larger pictures are scaled down to fit.</summary>
    public SKSize? MaxImageSize { get; init; }

    /// <summary>The app's own CSS, which applies after the default sheet and before the document's styles.</summary>
    public string? StyleSheet { get; init; }

    /// <summary>Whether the document's sheets and <c>style</c> attributes are left out.</summary>
    public bool IgnoresDocumentStyles { get; init; }

    /// <summary>The absolute URL that relative links and resources are resolved against.</summary>
    public Uri? BaseUrl
    {
        get;
        init => field = value is { IsAbsoluteUri: false } ? throw new ArgumentException("The base URL must be absolute.") : value;
    }

    /// <summary>The folders under which local files may be read. With none, no file is.</summary>
    public ValueList<string> FileRoots { get; init; }

    /// <summary>Loads what is neither embedded nor a local file. Without one, nothing is fetched.</summary>
    public IResourceLoader? ResourceLoader { get; init; }

    /// <summary>
    /// Whether the text is returned before the loader's pictures have come. See <see cref="ImageSource.Loading"/>.
    /// </summary>
    public bool LoadsImagesInBackground { get; init; }

    /// <summary>Readers of picture formats that Skia lacks, such as SVG.</summary>
    public ValueList<IImageDecoder> ImageDecoders { get; init; }

    /// <summary>Colours the code blocks of Markdown. Without one they are plain.</summary>
    public ICodeHighlighter? Highlighter { get; init; }

    /// <summary>Whether the <see cref="Highlighter"/> also colours the code blocks of HTML, which a browser does not.</summary>
    public bool HighlightsHtml { get; init; }

    /// <summary>The app's own element classes.</summary>
    public ElementRegistry Elements { get; init => field = Require.NotNull(value); } = ElementRegistry.Empty;

    /// <summary>
    /// Is asked about each <c>div</c>, with its attributes. One that gets a renderer is an inline attachment.
    /// While this is set, <c>&lt;div /&gt;</c> closes itself.
    /// </summary>
    public Func<IReadOnlyDictionary<string, string>, IAttachmentRenderer?>? Renderer { get; init; }

    /// <summary>Is called once for each element, before it gives its fragment, and may change its style and attributes.</summary>
    /// <remarks>A document that queries the size of a container is built again once that is known, with new calls.</remarks>
    public Action<HtmlElement>? OnElement { get; init; }

    /// <summary>How much a document may ask for.</summary>
    public Limits Limits { get; init => field = Require.NotNull(value); } = Limits.Default;

    /// <summary>Is told of all that is skipped or replaced.</summary>
    public Action<Diagnostic>? Diagnostics { get; init; }

    internal SKSize Viewport => new(ViewportWidth, ViewportHeight);

    /// <summary>What media queries see, where that is not the viewport.</summary>
    internal SKSize? MediaSize { get; init; }

    /// <summary>
    /// The options with which to load a <see cref="MarkupDocument"/> that is to be built with these. They share the limits
    /// and the reports, and read the compact dialect and <c>&lt;div /&gt;</c> as <c>FromHtml</c> does, which saves
    /// parsing it again when it is built.
    /// </summary>
    public MarkupOptions ToMarkupOptions() => new()
    {
        BaseUrl = BaseUrl,
        Markdown = Markdown,
        Limits = Limits,
        Diagnostics = Diagnostics,
        SelfClosing = Dialect == MarkupDialect.Compact ? SelfClosing.All : Renderer is null ? SelfClosing.None : SelfClosing.Div,
        StartsInBody = Dialect == MarkupDialect.Compact,
    };

    internal HtmlOptions WithViewport(SKSize size) => this with { ViewportWidth = size.Width, ViewportHeight = size.Height };

    private static float NotNegative(float value) => value == 0 ? 0 : Positive(value);

    private static float Positive(float value) => float.IsFinite(value) && value > 0
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), value, "A size or scale must be a finite number above zero.");
}

/// <summary>The meaning of tags and attributes.</summary>
public enum MarkupDialect
{
    /// <summary>HTML and CSS, as in a browser.</summary>
    Html,

    /// <summary>
    /// Labels styled by attributes such as <c>font</c>, <c>size</c> and <c>color</c>, with white space as typed.
    /// </summary>
    Compact,
}
