using System.Globalization;

namespace Galley.Engine.Layout;

/// <summary>Which blank half of a full-width punctuation mark is dropped.</summary>
internal enum TrimmedSide { None, Start, End }

/// <summary>Closes up adjacent full-width punctuation, as <c>text-spacing-trim: normal</c> does in Chromium.</summary>
internal sealed class PunctuationTrimmer
{
    private readonly Kind _dot, _colon, _semicolon;
    private readonly bool _hasWideQuotes;

    // Where these marks sit in their square depends on the font and the language.
    private PunctuationTrimmer(ShapingPlan plan)
    {
        _dot = KindByInk(plan, "、。，．");
        _colon = KindByInk(plan, "：");
        _semicolon = KindByInk(plan, "；");
        _hasWideQuotes = KindByInk(plan, "“‘") == Kind.Open && KindByInk(plan, "”’") == Kind.Close;
    }

    private enum Kind { Other, Open, Close, Middle, NarrowOpen, NarrowClose }

    /// <summary>Null unless the font has half-width forms, and the text has not chosen among them itself.</summary>
    public static PunctuationTrimmer? For(ShapingPlan plan)
    {
        var isVertical = plan.Settings.IsUpright;
        var isChosen = plan.Settings.Features.Any(feature => feature.Value != 0
            && (isVertical ? feature.Tag is "vhal" or "vpal" or "vchw" : feature.Tag is "halt" or "palt" or "chws"));
        var hasHalfWidths = plan.Instance.Face.Tables.HasFeature("GPOS"u8, isVertical ? "vhal"u8 : "halt"u8);
        return hasHalfWidths && !isChosen ? new PunctuationTrimmer(plan) : null;
    }

    public TrimmedSide SideAt(ReadOnlySpan<char> text, int position)
    {
        var kind = MayBeWide(text[position]) ? KindOf(text[position]) : Kind.Other;
        if (kind == Kind.Open && KindAt(text, position - 1) is Kind.Open or Kind.Close or Kind.Middle or Kind.NarrowOpen)
            return TrimmedSide.Start;
        if (kind == Kind.Close && KindAt(text, position + 1) is Kind.Close or Kind.Middle or Kind.NarrowClose)
            return TrimmedSide.End;
        return TrimmedSide.None;
    }

    /// <summary>Whether it is a closing bracket or quote whose blank half may go at the end of a line.</summary>
    public bool TrimsAtLineEnd(char unit) =>
        KindOf(unit) == Kind.Close && char.GetUnicodeCategory(unit) != UnicodeCategory.OtherPunctuation;

    private static bool MayBeWide(char unit) =>
        unit is (>= '‘' and <= '”') or (>= '\u3000' and <= '\u301F') or (>= '！' and <= '｠');

    private Kind KindAt(ReadOnlySpan<char> text, int position) =>
        (uint)position < text.Length ? KindOf(text[position]) : Kind.Other;

    private Kind KindOf(char unit) => unit switch
    {
        '、' or '。' or '，' or '．' => _dot,
        '：' => _colon,
        '；' => _semicolon,
        '‘' or '“' => _hasWideQuotes ? Kind.Open : Kind.NarrowOpen,
        '’' or '”' => _hasWideQuotes ? Kind.Close : Kind.NarrowClose,
        '\u3000' or '·' or '‧' or '・' => Kind.Middle,
        _ => char.GetUnicodeCategory(unit) switch
        {
            UnicodeCategory.OpenPunctuation => unit >= '\u3000' && MayBeWide(unit) ? Kind.Open : Kind.NarrowOpen,
            UnicodeCategory.ClosePunctuation => unit >= '\u3000' && MayBeWide(unit) ? Kind.Close : Kind.NarrowClose,
            _ => Kind.Other,
        },
    };

    private static Kind KindByInk(ShapingPlan plan, string marks) =>
        marks.Select(mark => KindByInk(plan, mark)).Distinct().ToArray() is [var common] ? common : Kind.Other;

    private static Kind KindByInk(ShapingPlan plan, char mark)
    {
        var buffer = plan.Shape([mark], 0, 1);
        if (buffer.GetGlyphInfoSpan() is not [{ Codepoint: > 0 and var glyph }]
            || !plan.Font.TryGetGlyphExtents(glyph, out var ink))
        {
            return Kind.Other;
        }

        var position = buffer.GetGlyphPositionSpan()[0];
        var isVertical = plan.Direction == HarfBuzzSharp.Direction.TopToBottom;
        var em = isVertical ? -position.YAdvance : plan.Font.GetHorizontalGlyphAdvance(glyph);
        var inkStart = isVertical ? -position.YOffset - ink.YBearing : ink.XBearing;
        var inkSize = isVertical ? -ink.Height : ink.Width;
        if (em < 0.9f * plan.Instance.Face.UnitsPerEm)
            return Kind.Other;
        if (inkStart + inkSize <= em / 2)
            return Kind.Close;
        if (inkStart >= em / 2)
            return Kind.Open;
        return inkSize <= em / 2 && inkStart >= em / 4 ? Kind.Middle : Kind.Other;
    }
}
