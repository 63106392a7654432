using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>What becomes of white space, and where lines may break (CSS Text, sections 3 to 5).</summary>
internal static class WrappingProperties
{
    private static readonly Longhand<Spaces> Collapsing = Text.Inherited.Combined("white-space-collapse",
        Grammar.Keywords<Spaces>("collapse | preserve-breaks | preserve | break-spaces"),
        style => SpacesOf(style.Text.WhiteSpace));

    private static readonly Longhand<bool> Wraps =
        Text.Inherited.Combined("text-wrap-mode", Grammar.Keywords<bool>("nowrap | wrap"), style => style.Text.Wraps);

    private static readonly Grammar<WhiteSpace> WhiteSpaces =
        Grammar.Keywords<WhiteSpace>("normal | nowrap | pre | pre-wrap | pre-line | break-spaces");

    private static readonly Longhand WrapStyle = Paragraph.Inherited.Keyword("text-wrap-style", "auto stable | balance | pretty",
        paragraph => paragraph.Wrapping, (paragraph, value) => paragraph with { Wrapping = value });

    private static readonly Longhand<OverflowWrap> WordWrap = Text.Inherited.Combined(
        "overflow-wrap", Grammar.Keywords<OverflowWrap>("normal | break-word | anywhere"), OverflowWrapOf);

    /// <summary>Null for <c>break-word</c>, which overrides <c>overflow-wrap</c> instead.</summary>
    private static readonly Longhand<WordBreak?> WordBreaking = Text.Inherited.Combined("word-break",
        Grammar.Optional("break-word", Grammar.Keywords<WordBreak>("normal auto-phrase | break-all | keep-all")), WordBreakOf);

    private static readonly StylePart<HyphenationStyle> Hyphenation =
        Text.Inherited.Part(text => text.Hyphenation, (text, hyphenation) => text with { Hyphenation = hyphenation });

    private static readonly Grammar<int?> LetterCount = Grammar.Optional("auto", Grammar.Count);

    private enum Spaces : byte { Collapse, PreserveBreaks, Preserve, BreakSpaces }

    public static Property[] All =>
    [
        Collapsing, Wraps, WrapStyle, WordWrap, WordBreaking,
        new Shorthand("white-space", [Collapsing, Wraps], ReadWhiteSpace)
        {
            Writer = style => WhiteSpaces.Write(style.Text.WhiteSpace),
        },
        Shorthand.AnyOrder("text-wrap", [Wraps, WrapStyle]),
        Text.Inherited.Keyword("line-break", "auto after-white-space | loose | normal | strict | anywhere",
            text => text.LineBreak, (text, value) => text with { LineBreak = value }),

        Hyphenation.Keyword(
            "hyphens", "manual | none | auto", style => style.Mode, (style, value) => style with { Mode = value }),
        Hyphenation.Value("hyphenate-character",
            Grammar.OfRecord<string?>(reader => reader.Read(CssTokenKind.String), mark => CssText.Quote(mark!)).Or("auto", null),
            style => style.Character, (style, value) => style with { Character = value }),
        Hyphenation.Value("hyphenate-limit-chars", Grammar.Of(ReadLimits, Write),
            style => style.Limits, (style, value) => style with { Limits = value }),
        Text.Inherited.Value("tab-size",
            Grammar.Of(ReadTabSize, size => CssValues.Number(size.Value) + (size.InSpaces ? "" : "px")),
            text => text.TabSize, (text, value) => text with { TabSize = value }),
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (!values.Has(Collapsing) && !values.Has(Wraps) && !values.Has(WordWrap) && !values.Has(WordBreaking))
            return style;

        var text = style.Text;
        var wordBreak = values.Get(WordBreaking, WordBreakOf(style));
        var overflowWrap = values.Get(WordWrap, OverflowWrapOf(style));
        return style with
        {
            State = style.State with { OverriddenWrap = wordBreak is null ? overflowWrap : null },
            Text = text with
            {
                WhiteSpace = Combine(values.Get(Collapsing, SpacesOf(text.WhiteSpace)), values.Get(Wraps, text.Wraps)),
                OverflowWrap = wordBreak is null ? OverflowWrap.Anywhere : overflowWrap,
                WordBreak = wordBreak ?? WordBreak.Normal,
            },
        };
    }

    private static OverflowWrap OverflowWrapOf(ComputedStyle style) => style.State.OverriddenWrap ?? style.Text.OverflowWrap;

    private static WordBreak? WordBreakOf(ComputedStyle style) =>
        style.State.OverriddenWrap is null ? style.Text.WordBreak : null;

    private static Spaces SpacesOf(WhiteSpace whiteSpace) => whiteSpace switch
    {
        WhiteSpace.Normal or WhiteSpace.NoWrap => Spaces.Collapse,
        WhiteSpace.PreLine => Spaces.PreserveBreaks,
        WhiteSpace.BreakSpaces => Spaces.BreakSpaces,
        _ => Spaces.Preserve,
    };

    private static WhiteSpace Combine(Spaces spaces, bool wraps) => spaces switch
    {
        Spaces.Collapse => wraps ? WhiteSpace.Normal : WhiteSpace.NoWrap,
        _ when !wraps => WhiteSpace.Pre,
        Spaces.PreserveBreaks => WhiteSpace.PreLine,
        Spaces.BreakSpaces => WhiteSpace.BreakSpaces,
        _ => WhiteSpace.PreWrap,
    };

    private static object?[]? ReadWhiteSpace(ValueReader reader) =>
        reader.Accept("normal") ? [Spaces.Collapse, true]
        : reader.Accept("pre") ? [Spaces.Preserve, false]
        : reader.Accept("pre-wrap") ? [Spaces.Preserve, true]
        : reader.Accept("pre-line") ? [Spaces.PreserveBreaks, true]
        : Shorthand.ReadAnyOrder(reader, [Collapsing, Wraps]);

    private static HyphenationLimits? ReadLimits(ValueReader reader)
    {
        List<int?> counts = [];
        while (counts.Count < 3 && LetterCount.ReadBoxed(reader) is { } count)
            counts.Add(Grammar.Unbox<int?>(count));
        return counts switch
        {
            [] => null,
            [var word] => new(word, null, null),
            _ => new(counts[0], counts[1], counts[^1]),
        };
    }

    private static string Write(HyphenationLimits limits) =>
        $"{LetterCount.Write(limits.Word)} {LetterCount.Write(limits.Before)} {LetterCount.Write(limits.After)}";

    private static TabSize? ReadTabSize(ValueReader reader) =>
        reader.ReadFactor() is { } spaces ? new(reader.Context.ClampLength(spaces), InSpaces: true)
        : reader.ReadPixelSize() is { } pixels ? new(pixels, InSpaces: false)
        : null;
}
