using System.Runtime.CompilerServices;
using static Galley.Engine.Layout.LineBreakClass;

namespace Galley.Engine.Layout;

/// <summary>What two units alone say of a break between them.</summary>
internal enum PairVerdict : byte { Unknown, Join, Break }

/// <summary>A short cut for the pairs that most text in any script is made of, which need no context.</summary>
internal static class CommonPairs
{
    private const int ClassCount = (int)ZWJ + 1;

    private static readonly PairVerdict[] Verdicts = Tabulate();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PairVerdict Judge(ReadOnlySpan<char> text, int position)
    {
        var before = ClassOf(text[position - 1]);
        if (before == CM && position > 1 && ClassOf(text[position - 2]) is AL or HL)
            before = AL;

        // '<' has the class of a letter, but browsers take it for a bracket.
        return text[position] == '<' ? PairVerdict.Unknown : Verdicts[Index(before, ClassOf(text[position]))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LineBreakClass ClassOf(char unit) => UnicodeProperties.Of(unit).LineBreak;

    private static int Index(LineBreakClass before, LineBreakClass after) => ((int)before * ClassCount) + (int)after;

    private static PairVerdict[] Tabulate()
    {
        var verdicts = new PairVerdict[ClassCount * ClassCount];
        ReadOnlySpan<LineBreakClass> letters = [AL, HL, NU], ideographs = [ID, H2, H3], closers = [CL, CP, EX, IS];
        Set(letters, [.. letters, .. closers, BA, CM, SP], PairVerdict.Join);
        Set(ideographs, [.. closers, CM, SP], PairVerdict.Join);
        Set([CM, .. closers], [SP], PairVerdict.Join);
        Set([CM], [CM], PairVerdict.Join);
        Set([OP], [.. letters, .. ideographs], PairVerdict.Join);
        Set([SP, .. ideographs], [.. letters, .. ideographs], PairVerdict.Break);
        Set([CL, EX], ideographs, PairVerdict.Break);
        return verdicts;

        void Set(ReadOnlySpan<LineBreakClass> befores, ReadOnlySpan<LineBreakClass> afters, PairVerdict verdict)
        {
            foreach (var before in befores)
            {
                foreach (var after in afters)
                    verdicts[Index(before, after)] = verdict;
            }
        }
    }
}
