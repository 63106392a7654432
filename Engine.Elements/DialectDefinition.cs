using System.Runtime.CompilerServices;

namespace Galley.Engine.Elements;

/// <summary>The classes and the look that one kind of markup has, before the app's options are applied.</summary>
internal sealed class DialectDefinition(ElementRegistry elements, string? sheetName, TextFont font)
{
    private static readonly TextFont SansSerif = TextFont.Default with { Families = ["sans-serif"] };

    private readonly ConditionalWeakTable<HtmlOptions, PreparedOptions> _prepared = [];
    private readonly Lazy<ValueList<string>> _sheets = new(() => sheetName is null ? [] : [StyleSheet.ReadEmbedded(sheetName)]);

    private static DialectDefinition Html { get; } = new(StandardElements.All, null, TextFont.Default);

    private static DialectDefinition Markdown { get; } = new(StandardElements.All, "markdown.css", SansSerif)
    {
        ViewSheet = new(() => StyleSheet.ReadEmbedded("markdown-view.css")),
    };

    private static DialectDefinition Compact { get; } = new(CompactElements.All, "compact.css", SansSerif) { HasCss = false };

    private static DialectDefinition Xml => field ??= new(FeedElements.Xml, "xml.css", TextFont.Default);

    private static DialectDefinition Feed => field ??= new(FeedElements.Feed, "feed.css", TextFont.Default);

    /// <summary>A sheet that follows the dialect's own in an interactive text.</summary>
    private Lazy<string>? ViewSheet { get; init; }

    /// <summary>Without CSS, <c>style</c> is an attribute like any other.</summary>
    private bool HasCss { get; init; } = true;

    public static DialectDefinition Of(HtmlOptions options, MarkupFormat format) =>
        format == MarkupFormat.Markdown ? Markdown : options.Dialect == MarkupDialect.Compact ? Compact : Html;

    public static DialectDefinition Of(HtmlOptions options, MarkupDocument document) => document.Format switch
    {
        MarkupFormat.Xml when options.Dialect == MarkupDialect.Html => FeedElements.IsFeed(document) ? Feed : Xml,
        MarkupFormat.Text => Html,
        var format => Of(options, format),
    };

    /// <summary>What all documents with these options share, worked out once.</summary>
    public PreparedOptions Prepare(HtmlOptions options) =>
        _prepared.TryGetValue(options, out var prepared) ? prepared : _prepared.GetValue(options, PrepareAnew);

    private PreparedOptions PrepareAnew(HtmlOptions options)
    {
        var all = options.Elements.Over(elements);
        return new(all, EnvironmentOf(options), options.ToMarkupOptions() with { IsLean = true }, IsMarkdown: this == Markdown)
        {
            HasPlainText = all.Find(ElementRegistry.TextName) == StandardElements.All.Find(ElementRegistry.TextName),
        };
    }

    private StyleEnvironment EnvironmentOf(HtmlOptions options) => new()
    {
        ViewportWidth = options.ViewportWidth,
        ViewportHeight = options.ViewportHeight,
        MediaSize = options.MediaSize,
        IsPrint = options.IsPrint,
        IsDark = options.IsDark,
        DefaultFont = options.DefaultFont ?? font,
        DefaultColor = options.DefaultColor,
        TextScale = options.TextScale,
        LinkColor = options.LinkColor,
        UnderlinesLinks = options.UnderlinesLinks,
        DefaultSheets = options.IsInteractive && ViewSheet is not null ? [.. _sheets.Value, ViewSheet.Value] : _sheets.Value,
        AppSheets = options.StyleSheet is null ? [] : [options.StyleSheet],
        IgnoresDocumentStyles = options.IgnoresDocumentStyles || !HasCss,
        HasMeasurer = options.Measurer is not null,
        Limits = options.Limits,
    };
}
