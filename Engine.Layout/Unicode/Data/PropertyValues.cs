namespace Galley.Engine.Layout;

// The members carry the Unicode Character Database's names, by which the table generator finds them.
// The first of each is the value of a code point that the database does not list.

/// <summary>The bidirectional character types of UAX #9.</summary>
internal enum BidiClass : byte
{
    L, R, AL, EN, ES, ET, AN, CS, NSM, BN, B, S, WS, ON,

    // The explicit controls come last, so that one comparison finds them.
    LRE, LRO, RLE, RLO, PDF, LRI, RLI, FSI, PDI,
}

/// <summary>The line breaking classes of UAX #14.</summary>
internal enum LineBreakClass : byte
{
    XX, AI, AK, AL, AP, AS, B2, BA, BB, BK, CB, CJ, CL, CM, CP, CR, EB, EM, EX, GL, H2, H3, HL, HY,
    ID, IN, IS, JL, JT, JV, LF, NL, NS, NU, OP, PO, PR, QU, RI, SA, SG, SP, SY, VF, VI, WJ, ZW, ZWJ,
}

/// <summary>The Grapheme_Cluster_Break values of UAX #29.</summary>
internal enum GraphemeClass : byte
{
    Other, CR, LF, Control, Extend, ZWJ, RegionalIndicator, Prepend, SpacingMark, L, V, T, LV, LVT,
}

/// <summary>The Word_Break values of UAX #29.</summary>
internal enum WordClass : byte
{
    Other, CR, LF, Newline, Extend, ZWJ, RegionalIndicator, Format, Katakana, HebrewLetter, ALetter,
    SingleQuote, DoubleQuote, MidNumLet, MidLetter, MidNum, Numeric, ExtendNumLet, WSegSpace,
}

/// <summary>The Indic_Conjunct_Break values, which keep a conjunct in one grapheme.</summary>
internal enum ConjunctClass : byte { None, Consonant, Linker, Extend }

/// <summary>The widths of UAX #11: neutral, ambiguous, narrow, half, wide and full.</summary>
internal enum EastAsianWidth : byte { N, A, Na, H, W, F }

/// <summary>Binary properties, and the general categories that the algorithms ask about.</summary>
[Flags]
internal enum CodePointTraits : ushort
{
    None = 0,
    Emoji = 1 << 0,
    EmojiPresentation = 1 << 1,
    EmojiModifier = 1 << 2,
    EmojiModifierBase = 1 << 3,
    ExtendedPictographic = 1 << 4,
    DefaultIgnorableCodePoint = 1 << 5,
    OpeningBracket = 1 << 6,
    ClosingBracket = 1 << 7,
    InitialQuote = 1 << 8,
    FinalQuote = 1 << 9,
    Mark = 1 << 10,
    LetterOrNumber = 1 << 11,
    Unassigned = 1 << 12,

    /// <summary>Its Vertical_Orientation is not R, so it stands upright in vertical text (UAX #50).</summary>
    Upright = 1 << 13,
}
