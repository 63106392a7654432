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
    private readonly Action<Diagnostic> _report;
    private readonly SheetList _sheets;
    private readonly StyleCache _styles;
    private readonly List<MatchedBlock> _blocks = [];
    private RuleIndex? _index;
    private RuleMatcher? _matcher;
    private ComputedStyle? _initialStyle;
    private HashSet<Diagnostic>? _reported;

    public StyleResolver(StyleEnvironment environment, IStyleHost host, CancellationToken cancellation = default)
    {
        _environment = environment;
        _host = host;
        _cancellation = cancellation;
        _styles = new(environment, host);
        _report = ReportOnce;
        _sheets = new(environment, host, _report, cancellation);
        _sheets.AddStandardSheets();
    }

    /// <summary>The parent style of the root element.</summary>
    public ComputedStyle InitialStyle =>
        _initialStyle ??= Definitions.FontFaces.Count == 0 ? Index.InitialStyle : WithFonts(Index.InitialStyle);

    /// <summary>What <c>:hover</c> and its kin match; null for a still page.</summary>
    public UserActions? UserActions { get; init; }

    public Definitions Definitions => Index.Definitions;

    /// <summary>Null until an element is a query container, or a rule asks for one.</summary>
    public QueryContainers? Containers { get; private set; }

    /// <summary>The pseudo-elements that the element which was last resolved may have.</summary>
    public PseudoElementSet PseudosOfLast => _matcher!.Pseudos;

    /// <summary>False for XML, where names are case-sensitive.</summary>
    public bool IsHtml { get; init; } = true;

    private RuleIndex Index => _index ??= CreateIndex();

    /// <summary>Adds one of the document's sheets. The default and the app's come from the environment.</summary>
    public void AddSheet(string css, string? baseUrl = null, string? media = null, DomElement? owner = null) =>
        AddSheet(css.AsMemory(), baseUrl, media, owner);

    public void AddSheet(ReadOnlyMemory<char> css, string? baseUrl, string? media, DomElement? owner)
    {
        if (_environment.IgnoresDocumentStyles || (media is not null && !MatchesMedia(media)))
            return;
        _sheets.Add(css, StyleOrigin.Document, baseUrl, owner?.Parent);
        _index = null;
        _initialStyle = null;
    }

    /// <summary>Whether a media query list holds, as for <c>source</c> in a <c>picture</c>.</summary>
    public bool MatchesMedia(string media) => MediaQueries.Match(CssTokenizer.Tokenize(media), _environment);

    /// <summary>The pixels of a CSS length without percentages, as in <c>sizes</c>; null if it is not one.</summary>
    public float? ResolveLength(string length)
    {
        var reader = new ValueReader(CssTokenizer.Tokenize(length), new(_environment, Index.InitialStyle));
        return reader.ReadPixels() is { } pixels && reader.IsAtEnd ? pixels : null;
    }

    /// <summary>A CSS length or percentage in an attribute of an element with some style; null if it is neither.</summary>
    public Length? ResolveLength(string length, ComputedStyle style)
    {
        var context = new ValueContext(_environment, style) { Host = _host, Zoom = style.State.Zoom };
        var reader = new ValueReader(CssTokenizer.Tokenize(length), context);
        var value = reader.ReadLength();
        context.Faults?.ForEach(ReportOnce);
        return reader.IsAtEnd ? value : null;
    }

    /// <summary>
    /// The style of an element. <paramref name="hints"/> are its presentational attributes, written as in a <c>style</c>
    /// attribute. The resolver itself reads <c>style</c>, <c>lang</c>, <c>dir</c> and <c>hidden</c>.
    /// </summary>
    public ComputedStyle Resolve(DomElement element, ComputedStyle parent, string? hints = null)
    {
        _cancellation.ThrowIfCancellationRequested();
        CollectRules(element, PseudoElement.None, parent);
        if (!string.IsNullOrEmpty(hints))
        {
            var firstOfDocument = _blocks.FindLastIndex(static match => match.Origin < StyleOrigin.Hints) + 1;
            _blocks.Insert(firstOfDocument, new(DeclarationBlock.Of(hints), StyleOrigin.Hints));
        }
        var (inline, language) = ReadAttributes(element.Attributes);
        if (!string.IsNullOrEmpty(inline) && !_environment.IgnoresDocumentStyles)
            _blocks.Add(new(DeclarationBlock.Of(inline), StyleOrigin.Inline));
        var style = Compute(parent, element, PseudoElement.None, language);
        if (style.Box.Containment is { ContainerType: not ContainerType.Normal } or { ContainerNames.Count: > 0 })
            GetContainers().Add(element, style);
        return style;
    }

    /// <summary>
    /// Null for <c>::before</c> and <c>::after</c> without content, and for a first line or letter without rules. A marker always
    /// has a style. A first letter inherits from <paramref name="style"/>, which may be that of an inline around it.
    /// </summary>
    public ComputedStyle? ResolvePseudo(DomElement element, ComputedStyle style, PseudoElement pseudo)
    {
        CollectRules(element, pseudo, style);
        if (_blocks.Count == 0)
            return null;
        var defaults = pseudo switch
        {
            PseudoElement.FirstLetter => "-galley-role: first-letter",
            PseudoElement.DetailsContent =>
                element.HasAttribute("open") ? "display: block" : "display: block; content-visibility: hidden",
            _ => null,
        };
        if (defaults is not null)
            _blocks.Insert(0, new(DeclarationBlock.Of(defaults), StyleOrigin.Default));
        var own = Compute(style, element, pseudo);
        return pseudo is PseudoElement.Before or PseudoElement.After && (own.Content is null || own.Box.Display == Display.None)
            ? null
            : own;
    }

    /// <summary>The style of a part of a form control: the given declarations, below any rules for that part.</summary>
    public ComputedStyle ResolvePart(DomElement control, ComputedStyle parent, PseudoElement part, string defaults)
    {
        CollectRules(control, part, parent);
        _blocks.Insert(0, new(DeclarationBlock.Of(defaults), StyleOrigin.Default));
        return Compute(parent, control, part);
    }

    /// <summary>The style of a box that has no element: what it inherits, the given declarations, and any rules.</summary>
    public ComputedStyle ResolveAnonymous(
        ComputedStyle parent, string declarations, IEnumerable<MatchedBlock>? rules = null, bool reportsFaults = true)
    {
        _blocks.Clear();
        _blocks.Add(new(DeclarationBlock.Of(declarations), StyleOrigin.Default));
        _blocks.AddRange(rules ?? []);
        return Compute(parent, reportsFaults: reportsFaults);
    }

    private static (string? Style, string? Language) ReadAttributes(DomAttribute[] attributes)
    {
        string? style = null, language = null;
        foreach (ref var attribute in attributes.AsSpan())
        {
            if (attribute.LocalName == "style")
                style = attribute.Value;
            else if (attribute.LocalName == "lang" && (language is null || attribute.NamespaceUri == NamespaceNames.XmlUri))
                language = attribute.Value;
        }
        return (style, language);
    }

    private RuleIndex CreateIndex()
    {
        var index = _sheets.ToIndex();
        foreach (var fault in index.Definitions.Faults)
            ReportOnce(fault);
        return index;
    }

    private QueryContainers GetContainers() => Containers ??= new(_environment, _host, _styles.Variables);

    private void CollectRules(DomElement element, PseudoElement pseudo, ComputedStyle parent)
    {
        _blocks.Clear();
        _matcher ??= new(
            new(IsHtml) { IsQuirks = _environment.IsQuirks, UserActions = UserActions }, GetContainers, _report);
        _matcher.Match(element, pseudo, parent, Index, _blocks);
    }

    /// <summary>The style that the collected declarations give. The few that need more are asked for again with it.</summary>
    private ComputedStyle Compute(
        ComputedStyle parent,
        DomElement? element = null,
        PseudoElement pseudo = default,
        string? language = null,
        bool reportsFaults = true)
    {
        for (var index = 0; _environment.IsQuirks && index < _blocks.Count; index++)
            _blocks[index] = _blocks[index] with { Block = _blocks[index].Block.InQuirksMode };
        var key = new StyleKey(Index.InitialStyle, parent, language, _blocks);
        var entry = _styles.Get(key);
        if (entry.Animations is { } animations && AddKeyframes(animations))
            entry = _styles.Get(key);
        if (entry.Needs != ElementNeeds.None && element is not null)
            entry = _styles.Get(key with { Element = FactsOf(element, pseudo, entry.Needs) });
        if (reportsFaults)
            entry.Faults?.ForEach(_report);
        return entry.Style;
    }

    private bool AddKeyframes(List<(string Name, float Offset)> animations)
    {
        var count = _blocks.Count;
        foreach (var (name, offset) in animations)
        {
            _blocks.AddRange(Definitions.Animations.GetValueOrDefault(name)?.Value.At(offset) ?? []);
            if (offset is not (0 or 1))
                ReportOnce(StyleFaults.Unsupported("interpolation between keyframes"));
        }
        return _blocks.Count > count;
    }

    private ElementFacts FactsOf(DomElement element, PseudoElement pseudo, ElementNeeds needs)
    {
        var names = _blocks.SelectMany(match => match.Block.Parsed.AttributeNames ?? []);
        var facts = new ElementFacts { Attributes = [.. names.Select(name => (name, element.GetAttribute(name)))] };
        if (needs.HasFlag(ElementNeeds.Siblings))
        {
            var siblings = _matcher!.Context.Siblings;
            var index = siblings.PlaceOf(element, fromEnd: false, ofType: false);
            facts = facts with { Siblings = (index, index + siblings.PlaceOf(element, fromEnd: true, ofType: false) - 1) };
        }
        return needs.HasFlag(ElementNeeds.Container) && Containers is not null
            ? Containers.WithSizes(facts, element, pseudo)
            : facts;
    }

    private ComputedStyle WithFonts(ComputedStyle style)
    {
        var loader = new FontFaces(_host, ReportOnce);
        var fonts = new DocumentFonts(
            [.. Definitions.FontFaces.Select(face => loader.Load(face.Text, face.BaseUrl)).OfType<FontFaceRule>()],
            _environment.Limits);
        var text = style.Text with { Font = style.Text.Font with { DocumentFonts = fonts } };
        var state = style.State with { Root = new(text.Font, LineHeight.Normal) };
        return style with { Text = text, Paragraph = style.Paragraph with { Strut = text }, State = state };
    }

    public void ReportOnce(Diagnostic fault)
    {
        if ((_reported ??= []).Count < MaxReports && _reported.Add(fault))
            _host.Report(
                _reported.Count < MaxReports ? fault : new(fault.Kind, "Further faults in the document's CSS are not reported."));
    }
}
