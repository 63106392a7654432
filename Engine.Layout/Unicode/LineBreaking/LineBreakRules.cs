using static Galley.Engine.Layout.LineBreakClass;

namespace Galley.Engine.Layout;

/// <summary>
/// The line breaking algorithm of UAX #14, which it follows exactly when given no Tailoring. Each group of rules answers
/// whether the line may break, or null to leave it to the next. Asking at every position in order takes linear time.
/// </summary>
internal ref struct LineBreakRules(ReadOnlySpan<char> text, LineBreakTailoring tailoring)
{
    private LineBreakText _text = new(text, tailoring);
    private int _lastFlagStart;

    public LineBreakTailoring Tailoring
    {
        readonly get => _text.Tailoring;
        set => _text = _text with { Tailoring = value };
    }

    /// <summary>Whether a line may or must break between the two code points at a position inside the text.</summary>
    public bool Allows(int position)
    {
        BreakCharacter last = _text.EndingAt(position), after = _text.At(position);
        if (Controls(last.Class, after.Class) is { } decided)
            return decided;

        var before = _text.BaseOf(last);
        if (after.Class is CM or ZWJ)
            after = new(position, 'A', AL);
        return AcrossSpaces(before, after) ?? Punctuation(before, after) ?? !Joins(before, after);
    }

    // LB4 to LB9
    private static bool? Controls(LineBreakClass last, LineBreakClass after) => (last, after) switch
    {
        (CR, LF) => false,
        (BK or CR or LF or NL, _) => true,
        (_, BK or CR or LF or NL or SP or ZW) => false,
        (ZW, _) => true,
        (ZWJ, _) or (not SP, CM or ZWJ) => false,
        _ => null,
    };

    // LB8 and LB11 to LB18
    private readonly bool? AcrossSpaces(BreakCharacter before, BreakCharacter after)
    {
        var solid = before;
        while (solid.Class == SP)
            solid = _text.Before(solid);

        return (solid.Class, before.Class, after.Class) switch
        {
            (ZW, _, _) => true,
            (_, WJ or GL, _) or (_, _, WJ) or (_, not (SP or BA or HY), GL) => false,
            (_, _, CL or CP or EX or SY) or (OP, _, _) => false,
            (QU, _, _) when OpensQuotation(solid) => false,
            (_, _, QU) when ClosesQuotation(after) => false,
            (_, _, IS) => before.Class == SP && _text.After(after).Class == NU,
            (CL or CP, _, NS) or (B2, _, B2) => false,
            (_, SP, _) => true,
            _ => null,
        };
    }

    // LB15a
    private readonly bool OpensQuotation(BreakCharacter quote) =>
        quote.IsInitialQuote && _text.Before(quote).Class is BK or CR or LF or NL or OP or QU or GL or SP or ZW;

    // LB15b
    private readonly bool ClosesQuotation(BreakCharacter quote) => quote.IsFinalQuote
        && _text.After(quote).Class is SP or GL or WJ or CL or QU or CP or EX or IS or SY or BK or CR or LF or NL or ZW;

    // LB19 to LB22
    private readonly bool? Punctuation(BreakCharacter before, BreakCharacter after) => (before.Class, after.Class) switch
    {
        (_, QU) when !(after.IsInitialQuote && before.IsEastAsian && _text.After(after).IsEastAsian) => false,
        (QU, _) when !(before.IsFinalQuote && after.IsEastAsian && _text.Before(before).IsEastAsian) => false,
        (CB, _) or (_, CB) => true,
        (HY or BA, _) when StaysWithHyphen(before, after) => false,
        (ID, BA) when Tailoring.Has(LineBreakTailoring.LooseEastAsian) && after.CodePoint is '‐' or '–' => true,
        (IN, IN) => Tailoring.Has(LineBreakTailoring.Loose),
        (_, BA or HY or NS or IN) or (BB, _) or (SY, HL) => false,
        _ => null,
    };

    // LB20a and LB21a
    private readonly bool StaysWithHyphen(BreakCharacter before, BreakCharacter after)
    {
        var isHyphen = before.Class == HY || Tailoring.IsHyphen(before.CodePoint);
        var isNewer = Tailoring.Has(LineBreakTailoring.Hyphens);
        return _text.Before(before).Class switch
        {
            BK or CR or LF or NL or SP or ZW or CB or GL => isHyphen && (after.Class == AL || (isNewer && after.Class == HL)),
            HL => after.Class != HL && (isNewer ? isHyphen : !before.IsEastAsian),
            _ => false,
        };
    }

    // LB23 to LB30b
    private bool Joins(BreakCharacter before, BreakCharacter after) => (before.Class, after.Class) switch
    {
        (PR, not (NU or OP)) when IsFreeAffix(before) => false,
        (AL or HL, PR) or (ID or EB or EM, PO) when IsFreeAffix(after) => false,
        (AL or HL or NU or PR or PO or IS, AL or HL or NU) or (AL or HL or NU, PR or PO) or (HY, NU) => true,
        (PR, ID or EB or EM or JL or JV or JT or H2 or H3) or (ID or EB or EM or JL or JV or JT or H2 or H3, PO) => true,
        (SY or IS, PO or PR) or (SY, NU) => EndsNumber(before),
        (CL or CP, PO or PR) => EndsNumber(_text.Before(before)),
        (PO or PR, OP) => StartsNumber(_text.After(after)),
        (JL, JL or JV or H2 or H3) or (JV or H2, JV or JT) or (JT or H3, JT) => true,
        (AL or HL or NU, OP) => !after.IsEastAsian,
        (CP, AL or HL or NU) => !before.IsEastAsian,
        (RI, RI) => CompletesFlag(before, after),
        (_, EM) => before.Class == EB || IsFuturePictograph(before),
        _ => JoinsSyllable(before, after),
    };

    private readonly bool IsFreeAffix(BreakCharacter affix) => Tailoring.Has(LineBreakTailoring.LooseEastAsian)
        && UnicodeProperties.Of(affix.CodePoint).Width is EastAsianWidth.A or EastAsianWidth.W or EastAsianWidth.F;

    private readonly bool EndsNumber(BreakCharacter last)
    {
        while (last.Class is SY or IS)
            last = _text.Before(last);
        return last.Class == NU;
    }

    private readonly bool StartsNumber(BreakCharacter first) => (first.Class == IS ? _text.After(first) : first).Class == NU;

    // LB28a
    private readonly bool JoinsSyllable(BreakCharacter before, BreakCharacter after) => before.Class switch
    {
        AP => after.IsAksara,
        VI => after is { IsAksara: true, Class: not AS } && _text.Before(before).IsAksara,
        _ => before.IsAksara && (after.Class is VF or VI || (after.IsAksara && _text.After(after).Class == VF)),
    };

    // LB30a. Counting back stops at a flag that is known to start, or a row of flags would take quadratic time.
    private bool CompletesFlag(BreakCharacter before, BreakCharacter after)
    {
        var isOdd = true;
        while (before.Start != _lastFlagStart && (before = _text.Before(before)).Class == RI)
            isOdd = !isOdd;
        if (!isOdd)
            _lastFlagStart = after.Start;
        return isOdd;
    }

    private static bool IsFuturePictograph(BreakCharacter character) =>
        UnicodeProperties.Of(character.CodePoint) is { IsExtendedPictographic: true } properties
        && properties.Has(CodePointTraits.Unassigned);
}
