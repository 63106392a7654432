using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Galley.Engine.Layout;

/// <summary>Finds where the lines of a paragraph may break, as Chromium does.</summary>
internal static class LineBreaks
{
    private const int BlockLength = 16;

    /// <summary>
    /// Appends, in ascending order, every position inside the text before which a line may or must break.
    /// At the edge of a span the style before the edge decides.
    /// </summary>
    public static void Find(ReadOnlySpan<char> text, ReadOnlySpan<StyledSpan> spans, List<int> positions)
    {
        var breaks = new BrowserBreaks(text);
        var start = 0;
        var wrapped = true;
        foreach (var (end, style, _) in spans)
        {
            if (end <= start)
                continue;
            var stop = Math.Min(end + 1, text.Length);
            if (style.Wraps)
            {
                breaks.Use(style);
                var first = !wrapped && MayResumeAfter(text[start - 1]) ? start : start + 1;
                FindWrapping(text[..stop], first, ref breaks, positions);
            }
            else
            {
                FindForced(text[..(stop - 1)], start, positions);
            }
            start = end;
            wrapped = style.Wraps;
        }
        breaks.Dispose();
    }

    // A line may break where wrapping resumes, but not after a space that could not wrap. A forced break is already listed.
    private static bool MayResumeAfter(char unit) => !BrowserBreaks.IsSpace(unit) && !BrowserBreaks.IsForcedBreak(unit);

    private static void FindForced(ReadOnlySpan<char> text, int position, List<int> positions)
    {
        while (text[position..].IndexOfAny(Characters.LineBreak, Characters.ParagraphEnd) is var offset and >= 0)
            positions.Add(position += offset + 1);
    }

    private static void FindWrapping(ReadOnlySpan<char> text, int position, ref BrowserBreaks breaks, List<int> positions)
    {
        for (; breaks.IsPlain && position + BlockLength <= text.Length; position += BlockLength)
        {
            var (certain, doubtful) = Sift(text.Slice(position - 1, BlockLength + 1));
            for (var candidates = certain | doubtful; candidates != 0; candidates &= candidates - 1)
            {
                var offset = BitOperations.TrailingZeroCount(candidates);
                if ((doubtful >> offset & 1) == 0 || breaks.Allows(position + offset))
                    positions.Add(position + offset);
            }
        }
        for (; position < text.Length; position++)
        {
            if (breaks.Allows(position))
                positions.Add(position);
        }
    }

    /// <summary>
    /// Gives a bit to each gap between the units of a block. A word in ASCII surely breaks from the space before it, and
    /// surely not inside or from what follows it in ASCII; the other gaps need a closer look.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (uint Certain, uint Doubtful) Sift(ReadOnlySpan<char> block)
    {
        Vector128<byte> before = Narrow(block), after = Narrow(block[1..]);
        var beforeIsSpace = Vector128.Equals(before, Vector128.Create((byte)' '));
        var beforeIsLetter = IsBetween(before | Vector128.Create((byte)0x20), 'a', 'z');
        var afterIsSpace = Vector128.Equals(after, Vector128.Create((byte)' '));
        var afterIsPrintable = IsBetween(after, '!', '~');

        // Units beyond Latin-1 narrow to 0xFF, and may be a forced break, which even a space follows.
        var never = (beforeIsLetter & afterIsPrintable) | (IsBetween(before, ' ', '\u00FE') & afterIsSpace);
        var certain = beforeIsSpace & afterIsPrintable;
        return (certain.ExtractMostSignificantBits(), (~(never | certain)).ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(ReadOnlySpan<char> text)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text);
        return Vector128.NarrowWithSaturation(Vector128.Create(units), Vector128.Create(units[Vector128<ushort>.Count..]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsBetween(Vector128<byte> units, char first, char last) =>
        Vector128.LessThanOrEqual(units - Vector128.Create((byte)first), Vector128.Create((byte)(last - first)));
}

/// <summary>The style of a paragraph's text from the end of the span before up to <paramref name="End"/>.</summary>
/// <param name="End">The position after its last unit.</param>
/// <param name="Style">Its style. Shaping runs on across spans that differ only in paint.</param>
/// <param name="StartsAfresh">Whether shaping must not run on into it, as after an inline box's padding.</param>
internal readonly record struct StyledSpan(int End, TextStyle Style, bool StartsAfresh);
