namespace Galley.Engine.Elements;

/// <summary>What becomes of white space, and where lines may break.</summary>
internal static class WrappingProperties
{
    private static readonly Longhand<Spaces> Collapsing = new("white-space-collapse", ReadSpaces, rootValue: "collapse");
    private static readonly Longhand<bool> Wraps =
        new("text-wrap-mode", reader => reader.Choose("nowrap", "wrap"), rootValue: "wrap");
    private static readonly Longhand<LineWrapping> WrapStyle = new("text-wrap-style", ReadWrapStyle, rootValue: "auto");
    private static readonly Longhand<OverflowWrap> WordWrap = new("overflow-wrap", ReadOverflowWrap, rootValue: "normal");
    private static readonly Longhand<Optional<WordBreak>> WordBreaking = new("word-break", ReadWordBreak, rootValue: "normal");
    private static readonly Longhand<LineBreakStrictness> LineBreak = new("line-break", ReadLineBreak, rootValue: "auto");
    private static readonly Longhand<bool> NoHyphens = new("hyphens", ReadNoHyphens, rootValue: "manual");
    private static readonly Longhand<TabSize> TabStops = new("tab-size", ReadTabSize, rootValue: "8");

    private enum Spaces : byte { Collapse, PreserveBreaks, Preserve, BreakSpaces }

    public static Property[] All =>
    [
        Collapsing, Wraps, WrapStyle, WordWrap, WordBreaking, LineBreak, NoHyphens, TabStops,
        new Shorthand("white-space", [Collapsing, Wraps], ReadWhiteSpace),
        new Shorthand("text-wrap", [Wraps, WrapStyle], reader => Shorthand.ReadAnyOrder(reader, [Wraps, WrapStyle])),
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var inherited = style.Text;
        var wordBreak = values.Get(WordBreaking);
        var breaksWords = wordBreak is { } declared ? declared.Value is null : style.State.OverriddenWrap is not null;
        var overflowWrap = values.Get(WordWrap) ?? style.State.OverriddenWrap ?? inherited.OverflowWrap;
        return style with
        {
            State = style.State with { OverriddenWrap = breaksWords ? overflowWrap : null },
            Paragraph = values.Get(WrapStyle) is { } wrapping ? style.Paragraph with { Wrapping = wrapping } : style.Paragraph,
            Text = inherited with
            {
                WhiteSpace = Combine(
                    values.Get(Collapsing) ?? SpacesOf(inherited.WhiteSpace), values.Get(Wraps) ?? inherited.Wraps),
                OverflowWrap = breaksWords ? OverflowWrap.Anywhere : overflowWrap,
                WordBreak = breaksWords ? WordBreak.Normal : wordBreak?.Value ?? inherited.WordBreak,
                LineBreak = values.Get(LineBreak) ?? inherited.LineBreak,
                IgnoresSoftHyphens = values.Get(NoHyphens) ?? inherited.IgnoresSoftHyphens,
                TabSize = values.Get(TabStops) ?? inherited.TabSize,
            },
        };
    }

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

    private static LineWrapping? ReadWrapStyle(ValueReader reader) => reader.Keyword() switch
    {
        "auto" or "stable" => LineWrapping.Greedy,
        "balance" => LineWrapping.Balance,
        "pretty" => LineWrapping.Pretty,
        _ => null,
    };

    private static Spaces? ReadSpaces(ValueReader reader) => reader.Keyword() switch
    {
        "collapse" => Spaces.Collapse,
        "preserve" => Spaces.Preserve,
        "preserve-breaks" => Spaces.PreserveBreaks,
        "break-spaces" => Spaces.BreakSpaces,
        _ => null,
    };

    private static OverflowWrap? ReadOverflowWrap(ValueReader reader) => reader.Keyword() switch
    {
        "normal" => OverflowWrap.Normal,
        "break-word" => OverflowWrap.BreakWord,
        "anywhere" => OverflowWrap.Anywhere,
        _ => null,
    };

    /// <summary>Has no value for <c>break-word</c>, which overrides <c>overflow-wrap</c> instead.</summary>
    private static Optional<WordBreak>? ReadWordBreak(ValueReader reader) => reader.Keyword() switch
    {
        "normal" or "auto-phrase" => new(WordBreak.Normal),
        "break-all" => new(WordBreak.BreakAll),
        "keep-all" => new(WordBreak.KeepAll),
        "break-word" => new(null),
        _ => null,
    };

    private static LineBreakStrictness? ReadLineBreak(ValueReader reader) => reader.Keyword() switch
    {
        "auto" or "after-white-space" => LineBreakStrictness.Auto,
        "loose" => LineBreakStrictness.Loose,
        "normal" => LineBreakStrictness.Normal,
        "strict" => LineBreakStrictness.Strict,
        "anywhere" => LineBreakStrictness.Anywhere,
        _ => null,
    };

    /// <summary>There are no dictionaries, so <c>auto</c> is <c>manual</c>, as in a browser without one.</summary>
    private static bool? ReadNoHyphens(ValueReader reader) => reader.Accept("auto") ? false : reader.Choose("manual", "none");

    private static TabSize? ReadTabSize(ValueReader reader) =>
        reader.ReadFactor() is { } spaces ? new(reader.Context.ClampLength(spaces), InSpaces: true)
        : reader.ReadPixelSize() is { } pixels ? new(pixels, InSpaces: false)
        : null;
}
