using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>The cascade of one document. Add its sheets first, then resolve its elements from the top down.</summary>
internal sealed class StyleResolver
{
    /// <summary>A document with more distinct faults than this has said enough.</summary>
    private const int MaxReports = 1_000;

    private readonly StyleEnvironment _environment;
    private readonly IStyleHost _host;
    private readonly CancellationToken _cancellation;
    private readonly SheetList _sheets;
    private readonly StyleCache _styles;
    private readonly List<MatchedBlock> _blocks = [];
    private RuleIndex? _index;
    private RuleMatcher? _matcher;
    private SiblingIndex? _siblings;
    private ComputedStyle? _initialStyle;
    private HashSet<Diagnostic>? _reported;

    public StyleResolver(StyleEnvironment environment, IStyleHost host, CancellationToken cancellation = default)
    {
        (_environment, _host, _cancellation) = (environment, host, cancellation);
        Action<Diagnostic> report = ReportOnce;
        _styles = new(environment, host);
        _sheets = new(environment, host, report, cancellation);
        _sheets.AddStandardSheets();
    }

    /// <summary>The parent style of the root element.</summary>
    public ComputedStyle InitialStyle =>
        _initialStyle ??= Index.FontFaces.Count == 0 ? Index.InitialStyle : WithFonts(Index.InitialStyle);

    /// <summary>What <c>:hover</c> and its kin match; null for a still page.</summary>
    public UserActions? UserActions { get; init; }

    private RuleIndex Index => _index ??= _sheets.ToIndex();

    /// <summary>Adds one of the document's sheets. The default and the app's come from the environment.</summary>
    public void AddSheet(string css, string? baseUrl = null, string? media = null)
    {
        if (_environment.IgnoresDocumentStyles || (media is not null && !MatchesMedia(media)))
            return;
        _sheets.Add(css, StyleOrigin.Document, baseUrl);
        (_index, _initialStyle) = (null, null);
    }

    /// <summary>Whether a media query list holds, as for <c>source</c> in a <c>picture</c>.</summary>
    public bool MatchesMedia(string media) => MediaQueries.Match(CssTokenizer.Tokenize(media), _environment);

    /// <summary>The pixels of a CSS length without percentages, as in <c>sizes</c>; null if it is not one.</summary>
    public float? ResolveLength(string length)
    {
        var reader = new ValueReader(CssTokenizer.Tokenize(length), new(_environment, Index.InitialStyle));
        return reader.ReadPixels() is { } pixels && reader.IsAtEnd ? pixels : null;
    }

    /// <summary>
    /// The style of an element. <paramref name="hints"/> are its presentational attributes, written as in a <c>style</c>
    /// attribute. The resolver itself reads <c>style</c>, <c>lang</c>, <c>dir</c> and <c>hidden</c>.
    /// </summary>
    public ComputedStyle Resolve(IElement element, ComputedStyle parent, string? hints = null)
    {
        _cancellation.ThrowIfCancellationRequested();
        CollectRules(element, PseudoElement.None);
        if (!string.IsNullOrEmpty(hints))
        {
            var firstOfDocument = _blocks.FindLastIndex(static match => match.Origin < StyleOrigin.Hints) + 1;
            _blocks.Insert(firstOfDocument, new(DeclarationBlock.Of(hints), StyleOrigin.Hints));
        }
        var (inline, language) = ReadAttributes(element.Attributes);
        if (!string.IsNullOrEmpty(inline) && !_environment.IgnoresDocumentStyles)
            _blocks.Add(new(DeclarationBlock.Of(inline), StyleOrigin.Inline));
        return Compute(parent, element, language);
    }

    /// <summary>
    /// Null for <c>::before</c> and <c>::after</c> without content, and for a first line or letter without rules. A marker always
    /// has a style. A first letter inherits from <paramref name="style"/>, which may be that of an inline around it.
    /// </summary>
    public ComputedStyle? ResolvePseudo(IElement element, ComputedStyle style, PseudoElement pseudo)
    {
        CollectRules(element, pseudo);
        if (_blocks.Count == 0)
            return null;
        if (pseudo == PseudoElement.FirstLetter)
            _blocks.Insert(0, new(DeclarationBlock.Of("-galley-role: first-letter"), StyleOrigin.Default));
        var own = Compute(style, element);
        return pseudo is PseudoElement.Before or PseudoElement.After && (own.Content is null || own.Box.Display == Display.None)
            ? null
            : own;
    }

    /// <summary>The style of a box that has no element: what it inherits, and the given CSS declarations.</summary>
    public ComputedStyle ResolveAnonymous(ComputedStyle parent, string declarations)
    {
        _blocks.Clear();
        _blocks.Add(new(DeclarationBlock.Of(declarations), StyleOrigin.Default));
        return Compute(parent);
    }

    /// <summary>Adds what the <c>@page</c> rules ask for.</summary>
    public DocumentInfo WithPageRules(DocumentInfo info)
    {
        if (Index.Pages.Count == 0)
            return info;
        _blocks.Clear();
        _blocks.Add(new(DeclarationBlock.Of(PageRules.Defaults), StyleOrigin.Default));
        _blocks.AddRange(Index.Pages);
        return PageRules.Apply(info, Compute(Index.InitialStyle));
    }

    private static (string? Style, string? Language) ReadAttributes(INamedNodeMap attributes)
    {
        string? style = null, language = null;
        for (var index = 0; index < attributes.Length; index++)
        {
            var attribute = attributes[index]!;
            if (attribute.LocalName == "style")
                style = attribute.Value;
            else if (attribute.LocalName == "lang" && (language is null || attribute.NamespaceUri == NamespaceNames.XmlUri))
                language = attribute.Value;
        }
        return (style, language);
    }

    private void CollectRules(IElement element, PseudoElement pseudo)
    {
        _blocks.Clear();
        if (Index[pseudo] is not { } rules)
            return;
        foreach (var rule in (_matcher ??= new(element.Owner, UserActions)).Match(element, rules))
            _blocks.Add(rule.Match);
    }

    private ComputedStyle Compute(ComputedStyle parent, IElement? element = null, string? language = null)
    {
        var key = new StyleKey(Index.InitialStyle, parent, language, _blocks);
        var entry = _styles.Get(key);
        if (entry.Needs != ElementNeeds.None && element is not null)
            entry = _styles.Get(key with { Element = FactsOf(element, entry.Needs) });
        entry.Faults?.ForEach(ReportOnce);
        return entry.Style;
    }

    private ElementFacts FactsOf(IElement element, ElementNeeds needs)
    {
        var names = _blocks.SelectMany(match => match.Block.Parsed.AttributeNames ?? []);
        var facts = new ElementFacts { Attributes = [.. names.Select(name => (name, element.GetAttribute(name)))] };
        if (needs.HasFlag(ElementNeeds.Siblings))
        {
            var index = (_siblings ??= new()).PlaceOf(element, fromEnd: false, ofType: false);
            facts = facts with { Siblings = (index, index + _siblings.PlaceOf(element, fromEnd: true, ofType: false) - 1) };
        }
        return facts;
    }

    private ComputedStyle WithFonts(ComputedStyle style)
    {
        var loader = new FontFaces(_host, ReportOnce);
        var fonts = new DocumentFonts(
            [.. Index.FontFaces.Select(face => loader.Load(face.Text, face.BaseUrl)).OfType<FontFaceRule>()],
            _environment.Limits);
        var text = style.Text with { Font = style.Text.Font with { DocumentFonts = fonts } };
        var state = style.State with { Root = new(text.Font, LineHeight.Normal) };
        return style with { Text = text, Paragraph = style.Paragraph with { Strut = text }, State = state };
    }

    private void ReportOnce(Diagnostic fault)
    {
        if ((_reported ??= []).Count < MaxReports && _reported.Add(fault))
            _host.Report(
                _reported.Count < MaxReports ? fault : new(fault.Kind, "Further faults in the document's CSS are not reported."));
    }
}
