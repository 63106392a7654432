namespace Galley.Engine.Elements;

/// <summary>Parses the selectors of one rule.</summary>
/// <param name="text">The selector list.</param>
/// <param name="namespaces">The sheet's namespaces by prefix.</param>
/// <param name="parent">The selectors of the rule that this one is nested in.</param>
/// <param name="isScoped">Whether the rule is inside <c>@scope</c>.</param>
internal sealed class SelectorParser(
    string text, Dictionary<string, string> namespaces, AnyOfSelector? parent, bool isScoped = false)
{
    /// <summary>Bounds the recursion of matching.</summary>
    private const int MaxCompounds = 64;

    /// <summary>What <c>&amp;</c> is outside any style rule.</summary>
    private static readonly AnyOfSelector ScopeRoot = new([new([PseudoClasses.Scope], default, null)]) { IsWeightless = true };

    private readonly NameSelectorParser _names = new(namespaces);
    private readonly ValueContext _context = new();

    /// <summary>
    /// Whether <c>:is()</c> and <c>:where()</c> pass over what is not valid, as they do except in <c>@supports</c>.
    /// </summary>
    public bool Forgives { get; init; } = true;

    /// <summary>Null if any selector of the list is not valid, which voids them all.</summary>
    public Selector[]? Parse() =>
        ParseList(CssTokenizer.Tokenize(text), parent ?? (isScoped ? ScopeRoot : null), forgives: false);

    private static Combinator? ReadCombinator(ValueReader reader) =>
        reader.Accept('>') ? Combinator.Child
        : reader.Accept('+') ? Combinator.NextSibling
        : reader.Accept('~') ? Combinator.LaterSibling
        : null;

    private static bool IsCombinator(CssToken token) => token.Delimiter is '>' or '+' or '~';

    /// <summary>
    /// With an <paramref name="anchor"/>, a selector that has no <c>&amp;</c> or starts with a combinator follows it.
    /// </summary>
    private Selector[]? ParseList(CssToken[] tokens, SimpleSelector? anchor, bool forgives)
    {
        List<Selector> selectors = [];
        foreach (var part in tokens.SplitAt(','))
        {
            var isRelative = anchor is not null
                && ((part is [var first, ..] && IsCombinator(first)) || !part.Holds(token => IsAnchor(token, anchor)));
            if (ParseComplex(new(part, _context), isRelative ? new([anchor!], default, null) : null) is { } selector)
                selectors.Add(selector);
            else if (!forgives)
                return null;
        }
        return [.. selectors];
    }

    private bool IsAnchor(CssToken token, SimpleSelector anchor) => anchor != TypeSelector.Any
        && (token.Is('&') || (anchor == ScopeRoot && token.Is("scope") && text.AsSpan(0, token.Start).EndsWith(':')));

    private Selector? ParseComplex(ValueReader reader, Selector? left)
    {
        for (var count = 0; count < MaxCompounds; count++)
        {
            left = ParseCompound(reader, (left is null ? null : ReadCombinator(reader)) ?? Combinator.Descendant, left);
            if (left is null || reader.IsAtEnd)
                return left;
            if (left.Pseudo != PseudoElement.None)
                return null;
        }
        return null;
    }

    private Selector? ParseCompound(ValueReader reader, Combinator combinator, Selector? left)
    {
        var start = reader.Position;
        if (_names.ReadType(reader) is not { } type)
            return null;
        List<SimpleSelector> tests = [type];
        var pseudo = PseudoElement.None;
        while (!reader.IsAtEnd && (reader.Position == start || !(reader.Current.FollowsSpace || IsCombinator(reader.Current))))
        {
            if ((reader.Accept(':') ? ReadPseudo(reader, ref pseudo) : ReadSubclass(reader)) is not { } test)
                return null;
            tests.Add(test);
        }
        tests.RemoveAll(test => test == TypeSelector.Any);
        return reader.Position == start ? null : new([.. tests], combinator, left) { Pseudo = pseudo };
    }

    private SimpleSelector? ReadSubclass(ValueReader reader) => reader.Next() switch
    {
        { Kind: CssTokenKind.Hash } id when !char.IsAsciiDigit(text[id.Start + 1]) => AttributeSelector.ForId(id.Text),
        { Delimiter: '.' } when reader.Current is { Kind: CssTokenKind.Name, FollowsSpace: false } =>
            AttributeSelector.ForClass(reader.Next().Text),
        { Kind: CssTokenKind.Brackets } attribute => _names.ReadAttribute(new(attribute.Children, _context)),
        { Delimiter: '&' } => parent ?? ScopeRoot,
        _ => null,
    };

    private SimpleSelector? ReadPseudo(ValueReader reader, ref PseudoElement pseudo)
    {
        var isElement = reader.Accept(':');
        var token = reader.Next();
        if (token.FollowsSpace || token.Kind is not (CssTokenKind.Name or CssTokenKind.Function))
            return null;
        var name = token.Text.ToLowerInvariant();
        if (isElement || name is "before" or "after" or "first-letter" or "first-line")
            return ReadPseudoElement(name, ref pseudo);
        return token.Kind == CssTokenKind.Function ? ParseFunction(token) : PseudoClasses.Named(name);
    }

    /// <summary>Those that are valid but never drawn must not void the other selectors of their rule.</summary>
    private static SimpleSelector? ReadPseudoElement(string name, ref PseudoElement pseudo)
    {
        var isFirst = pseudo == PseudoElement.None;
        pseudo = name switch
        {
            "before" => PseudoElement.Before,
            "after" => PseudoElement.After,
            "marker" => PseudoElement.Marker,
            "first-line" => PseudoElement.FirstLine,
            "details-content" => PseudoElement.DetailsContent,
            "first-letter" => PseudoElement.FirstLetter,
            "footnote-call" => PseudoElement.FootnoteCall,
            "footnote-marker" => PseudoElement.FootnoteMarker,
            "placeholder" or "-webkit-input-placeholder" => PseudoElement.Placeholder,
            "file-selector-button" or "-webkit-file-upload-button" => PseudoElement.FileSelectorButton,
            "-webkit-inner-spin-button" => PseudoElement.SpinButton,
            "-webkit-datetime-edit-fields-wrapper" => PseudoElement.DateFields,
            "-webkit-calendar-picker-indicator" => PseudoElement.DatePicker,
            "-webkit-color-swatch-wrapper" => PseudoElement.ColorSwatchWrapper,
            "-webkit-color-swatch" => PseudoElement.ColorSwatch,
            "-webkit-slider-runnable-track" => PseudoElement.SliderTrack,
            "-webkit-slider-thumb" => PseudoElement.SliderThumb,
            "-webkit-progress-bar" => PseudoElement.ProgressBar,
            "-webkit-progress-value" => PseudoElement.ProgressValue,
            "-webkit-meter-bar" => PseudoElement.MeterBar,
            "-webkit-meter-optimum-value" => PseudoElement.MeterOptimum,
            "-webkit-meter-suboptimum-value" => PseudoElement.MeterSuboptimum,
            "-webkit-meter-even-less-good-value" => PseudoElement.MeterEvenLessGood,
            _ => PseudoElement.None,
        };
        if (pseudo != PseudoElement.None)
            return isFirst ? TypeSelector.Any : PseudoClasses.Never;
        var isKnown = name is "selection" or "backdrop" or "cue"
            or "part" or "slotted" or "highlight" or "target-text" or "spelling-error" or "grammar-error" or "search-text"
            or "picker" or "picker-icon" or "checkmark" or "column" or "scroll-marker" or "scroll-marker-group" or "scroll-button"
            || name.StartsWith("view-transition", StringComparison.Ordinal);
        return isKnown || name.StartsWith("-webkit-", StringComparison.Ordinal) ? PseudoClasses.Never : null;
    }

    private NthSelector? ParseNthOf(CssToken[] formula, CssToken[] among, bool fromEnd) =>
        ParseList(among, null, forgives: false) is { } list
            ? NthSelector.Parse(
                TokenLists.TextIn(formula, text), fromEnd, ofType: false, new([new AnyOfSelector(list)], default, null))
            : null;

    private SimpleSelector? ParseFunction(CssToken function) => function.Text switch
    {
        "is" or "-webkit-any" or "where" when ParseList(function.Children, null, Forgives) is { } list =>
            new AnyOfSelector(list) { IsWeightless = function.Text == "where" },
        "not" when ParseList(function.Children, null, forgives: false) is { } list =>
            new AnyOfSelector(list) { IsNegated = true },
        "has" when ParseList(function.Children, TypeSelector.Any, forgives: false) is { } list =>
            new AnyOfSelector(Array.ConvertAll(list, selector => selector.Reversed())),
        "nth-child" or "nth-last-child" when Array.FindIndex(function.Children, token => token.Is("of")) is > 0 and var of =>
            ParseNthOf(function.Children[..of], function.Children[(of + 1)..], fromEnd: function.Text.Contains("last")),
        "nth-child" or "nth-last-child" or "nth-of-type" or "nth-last-of-type" => NthSelector.Parse(
            TokenLists.TextIn(function.Children, text),
            fromEnd: function.Text.Contains("last"),
            ofType: function.Text.Contains("type")),
        "lang" when function.Children is [{ Kind: CssTokenKind.Name } language] =>
            PseudoClasses.Inherited("lang", language.Text, ""),
        "dir" when function.Children is [{ Kind: CssTokenKind.Name } direction] =>
            PseudoClasses.Inherited("dir", direction.Text, "ltr"),
        "-galley-first-but" or "-galley-last-but" when ParseList(function.Children, null, forgives: false) is { } list =>
            PseudoClasses.AtEdge(new AnyOfSelector(list), fromEnd: function.Text.Contains("last")),
        "host" or "host-context" or "state" or "active-view-transition-type" => PseudoClasses.Never,
        _ => null,
    };
}
