using static Galley.Engine.Layout.LineBreakClass;

namespace Galley.Engine.Layout;

/// <summary>The ways in which browsers depart from the classes of UAX #14, by CSS <c>line-break</c> and by language.</summary>
[Flags]
internal enum LineBreakTailoring : byte
{
    None = 0,

    /// <summary>Every hyphen and the en dash stay with a word that they start, as they do from Unicode 17 on.</summary>
    Hyphens = 1 << 0,

    /// <summary>Small kana and the prolonged sound mark may start a line.</summary>
    SmallKana = 1 << 1,

    /// <summary>Iteration marks may start a line, and ellipses may part.</summary>
    Loose = 1 << 2,

    /// <summary>Curly double quotes are brackets.</summary>
    BracketQuotes = 1 << 3,

    /// <summary>The wave dash and the double hyphen may start a line.</summary>
    WideHyphens = 1 << 4,

    /// <summary>Centred punctuation, wide suffixes and hyphens may start a line, and wide prefixes may end one.</summary>
    LooseEastAsian = 1 << 5,
}

/// <summary>Picks and applies tailorings.</summary>
internal static class LineBreakTailorings
{
    /// <summary>The tailoring that Chromium uses for a style.</summary>
    public static LineBreakTailoring For(TextStyle style)
    {
        const LineBreakTailoring Normal = LineBreakTailoring.Hyphens | LineBreakTailoring.SmallKana;
        const LineBreakTailoring EastAsian = Normal | LineBreakTailoring.BracketQuotes | LineBreakTailoring.WideHyphens;
        var isChinese = IsIn(style, "zh");
        var isEastAsian = isChinese || IsIn(style, "ja") || IsIn(style, "ko");
        return style.LineBreak switch
        {
            LineBreakStrictness.Strict => LineBreakTailoring.Hyphens,
            LineBreakStrictness.Loose when isEastAsian =>
                EastAsian | LineBreakTailoring.Loose | LineBreakTailoring.LooseEastAsian,
            LineBreakStrictness.Loose => Normal | LineBreakTailoring.Loose,
            LineBreakStrictness.Normal when isEastAsian => EastAsian,
            _ => isChinese ? EastAsian : Normal,
        };
    }

    private static bool IsIn(TextStyle style, string language) => style.Language is [_, _] or [_, _, '-' or '_', ..]
        && style.Language.StartsWith(language, StringComparison.OrdinalIgnoreCase);

    extension(LineBreakTailoring tailoring)
    {
        public bool Has(LineBreakTailoring part) => (tailoring & part) != 0;

        /// <summary>Rule LB1, tailored.</summary>
        public LineBreakClass ClassOf(int codePoint)
        {
            ref readonly var properties = ref UnicodeProperties.Of(codePoint);
            return properties.LineBreak switch
            {
                AI or SG or XX => AL,
                SA => properties.Has(CodePointTraits.Mark) ? CM : AL,
                CJ => tailoring.Has(LineBreakTailoring.SmallKana) ? ID : NS,
                QU when codePoint is '“' or '”' && tailoring.Has(LineBreakTailoring.BracketQuotes) => codePoint == '“' ? OP : CL,
                NS or EX when tailoring.Has(TailoringThatFrees(codePoint)) => ID,
                var type => type,
            };
        }

        /// <summary>Whether a character other than the hyphen-minus counts as a hyphen.</summary>
        public bool IsHyphen(int codePoint) => codePoint == '\u2010' || (tailoring.Has(LineBreakTailoring.Hyphens)
            && codePoint is 0x058A or 0x05BE or 0x1400 or 0x2012 or 0x2013 or 0x2E17 or 0x2E40 or 0x2E5D or 0x10D6E or 0x10EAD);
    }

    private static LineBreakTailoring TailoringThatFrees(int codePoint) => codePoint switch
    {
        '々' or '〻' or 'ゝ' or 'ゞ' or 'ヽ' or 'ヾ' => LineBreakTailoring.Loose,
        '〜' or '゠' => LineBreakTailoring.WideHyphens,
        '・' or '：' or '；' or '･' or '‼' or '⁇' or '⁈' or '⁉' or '！' or '？' => LineBreakTailoring.LooseEastAsian,
        _ => LineBreakTailoring.None,
    };
}
