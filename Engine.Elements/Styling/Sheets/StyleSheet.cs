namespace Galley.Engine.Elements;

/// <summary>A parsed sheet. It depends on its text alone and does not change once parsed, so documents share it.</summary>
internal sealed class StyleSheet
{
    /// <summary>The characters of CSS that a cache of sheets may keep alive.</summary>
    public const int CacheCapacity = 2_000_000;

    private static readonly BoundedCache<string, StyleSheet> Cache = new(CacheCapacity);
    private static readonly Lazy<StyleSheet> LazyDefault = new(() => SheetParser.Parse(ReadEmbedded("default.css"), default));

    public static StyleSheet Default => LazyDefault.Value;

    /// <summary>The length of its text.</summary>
    public int Length { get; init; }

    public List<ImportRule> Imports { get; } = [];

    public List<StyleRule> Rules { get; } = [];

    /// <summary>Every mention of a layer, in order.</summary>
    public List<RuleScope> Layers { get; } = [];

    public List<DescriptorRule> FontFaces { get; } = [];

    public List<(PropertyRegistration Registration, RuleScope Scope)> Properties { get; } = [];

    public List<DescriptorRule> Pages { get; } = [];

    public List<Diagnostic> Faults { get; } = [];

    public static StyleSheet Of(string css, CancellationToken cancellation) =>
        Cache.Find(css) ?? Cache.Add(css, SheetParser.Parse(css, cancellation), css.Length + 256);

    /// <summary>The declarations of the rules whose subject is a tag, whatever else they ask of it.</summary>
    public IEnumerable<Declaration> DeclarationsFor(string tag) => Rules
        .Where(rule => rule.Selectors.Any(selector => selector.Key == new SelectorKey(SelectorKeyKind.Tag, tag)))
        .SelectMany(rule => rule.Block.Parsed.Declarations);

    /// <summary>The text of one of the sheets that are built into the library.</summary>
    public static string ReadEmbedded(string name)
    {
        using var reader = new StreamReader(typeof(StyleSheet).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

/// <summary>The at-rules around a rule.</summary>
/// <param name="Media">The innermost <c>@media</c>.</param>
/// <param name="Layer">The names of the layers, with a dot before each; empty outside all.</param>
internal sealed record RuleScope(MediaRule? Media, string Layer)
{
    public static RuleScope TopLevel { get; } = new(null, "");
}

internal sealed class MediaRule(CssToken[] queries, MediaRule? outer)
{
    public bool Holds(StyleEnvironment environment) =>
        MediaQueries.Match(queries, environment) && outer?.Holds(environment) != false;
}

internal sealed record StyleRule(Selector[] Selectors, DeclarationBlock Block, RuleScope Scope);

/// <summary>An at-rule that holds declarations.</summary>
internal sealed record DescriptorRule(string Text, RuleScope Scope);

/// <summary>
/// An <c>@import</c>. <paramref name="EarlierLayers"/> holds the layers that were named before it, its own last.
/// </summary>
internal sealed record ImportRule(string Url, RuleScope Scope, StyleSheet EarlierLayers);
