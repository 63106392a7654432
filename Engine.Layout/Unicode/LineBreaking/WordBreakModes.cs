using static Galley.Engine.Layout.LineBreakClass;

namespace Galley.Engine.Layout;

/// <summary>What CSS <c>word-break</c> changes between two characters, as Chromium has it.</summary>
internal static class WordBreakModes
{
    /// <summary>Whether <c>break-all</c> adds a break at a position.</summary>
    public static bool BreakAllAdds(ReadOnlySpan<char> text, int position)
    {
        var next = CodePoints.At(text, position);
        var after = next == '|' ? HY : ClassOf(next);
        if (after is not (AL or NU or HY or OP or PR or PO))
            return false;

        var last = BaseBefore(text, position);
        return (ClassOf(last), after) switch
        {
            (BA, _) when LineBreakTailoring.Hyphens.IsHyphen(last) => false,
            (IS or PO, AL) when UnicodeProperties.Of(next).LineBreak == SA => false,
            (AL or NU or BA or SY, not PO) or (CL or CP, not (PO or OP)) or (EX or PO, not OP) => true,
            (IS, AL or NU or HY) or (HY, NU) or (PR, PO) => true,
            _ => false,
        };
    }

    /// <summary>Whether <c>keep-all</c> takes away a break at a position.</summary>
    public static bool KeepAllRemoves(ReadOnlySpan<char> text, int position) =>
        IsKept(CodePoints.At(text, position)) && IsKept(BaseBefore(text, position));

    private static bool IsKept(int codePoint) =>
        UnicodeProperties.Of(codePoint) is { LineBreak: not SA } properties && properties.Has(CodePointTraits.LetterOrNumber);

    private static LineBreakClass ClassOf(int codePoint) => UnicodeProperties.Of(codePoint).LineBreak switch
    {
        AI or HL or SA => AL,
        var type => codePoint == '+' ? AL : type,
    };

    private static int BaseBefore(ReadOnlySpan<char> text, int position)
    {
        int codePoint;
        do
        {
            codePoint = CodePoints.Before(text, position);
            position -= CodePoints.Length(codePoint);
        }
        while (position > 0 && UnicodeProperties.Of(codePoint).LineBreak == CM);
        return codePoint;
    }
}
