using System.Runtime.CompilerServices;
using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Shapes plain Latin text with one lookup a character. Between independent glyphs (see <see cref="LookupSurvey"/>) a
/// character's glyph and advance follow from it and the next one alone, so HarfBuzz is asked once for each pair.
/// </summary>
/// <remarks>Each entry is one number that any thread would work out alike, so threads need no locks.</remarks>
internal sealed class PairTable
{
    /// <summary>Printable ASCII and the commonest characters beyond it. With two more slots, 128 in all.</summary>
    public const string Alphabet =
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~" +
        "\u00A0‘’“”–—…«»·ßàáâãäçèéêëíïñóôöúüÉ";

    private const int SlotCount = 128;
    private const int UnitsThatPay = 1024;
    private const int Foreign = 0, EndOfRun = 1, FirstSlot = 2;

    // An entry holds the glyph in its low half, then whether the edge after it is unsafe, then the advance.
    private const int Unknown = 0, NotPlain = -1;
    private const int UnsafeBit = 16, AdvanceShift = 17, MaxAdvance = int.MaxValue >> AdvanceShift;

    private static readonly byte[] Slots = NumberAlphabet();

    private readonly ShapingPlan _plan;
    private readonly string _independent;
    private int _unitsSeen;

    private PairTable(ShapingPlan plan, string independent)
    {
        _plan = plan;
        _independent = independent;
    }

    private int[] Entries => field ??= new int[SlotCount * SlotCount];

    /// <summary>Null where too many words would need the word cache anyway, as in a font with ligatures.</summary>
    public static PairTable? For(ShapingPlan plan, string independent)
    {
        var isPlain = plan.Settings is { Script: UnicodeScript.Latin or UnicodeScript.Common, Mapping: LetterMapping.None };
        var hasLetters = independent.Contains("abcdefghijklmnopqrstuvwxyz", StringComparison.Ordinal);
        return isPlain && hasLetters && plan.Instance.Face.StrikeSize == 0 ? new PairTable(plan, independent) : null;
    }

    /// <summary>Counts a run, and tells whether the plan is in enough use to be worth the table's memory.</summary>
    public bool PaysFor(int units) => _unitsSeen >= UnitsThatPay || (_unitsSeen += units) >= UnitsThatPay;

    /// <summary>Shapes the rest of a run, up to the first pair that is not plain. Returns the number of units written.</summary>
    public int Shape(ReadOnlySpan<char> text, ref GlyphStore store, int start, float scale)
    {
        var glyphs = store.Glyphs.Slice(start, text.Length);
        var advances = store.Advances.Slice(start, text.Length);
        var flags = store.Flags.Slice(start, text.Length);
        var entries = Entries;
        var slots = Slots;
        var slot = SlotOf(text[0], slots);
        var edge = flags[0];
        for (var i = 0; i < text.Length; i++)
        {
            var next = i + 1 < text.Length ? SlotOf(text[i + 1], slots) : EndOfRun;
            var entry = entries[slot * SlotCount + next];
            if (entry <= Unknown && (entry = Learn(slot, next)) == NotPlain)
            {
                flags[i] |= edge;
                return i;
            }
            glyphs[i] = (ushort)entry;
            advances[i] = (entry >> AdvanceShift) * scale;
            flags[i] = edge;
            slot = next;
            edge = (UnitFlags)((entry >> UnsafeBit & 1) * (int)UnitFlags.UnsafeToBreak);
        }
        return text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(char unit, byte[] slots) => unit < slots.Length ? slots[unit] : Foreign;

    private static byte[] NumberAlphabet()
    {
        var slots = new byte['…' + 1];
        for (var i = 0; i < Alphabet.Length; i++)
            slots[Alphabet[i]] = (byte)(FirstSlot + i);
        return slots;
    }

    private int Learn(int slot, int next)
    {
        ref var entry = ref Entries[slot * SlotCount + next];
        if (entry == Unknown)
            entry = IsIndependent(slot) && (next == EndOfRun || IsIndependent(next)) ? Measure(slot, next) : NotPlain;
        return entry;
    }

    private bool IsIndependent(int slot) => slot >= FirstSlot && _independent.Contains(Alphabet[slot - FirstSlot]);

    private int Measure(int slot, int next)
    {
        var first = Alphabet[slot - FirstSlot];
        ReadOnlySpan<char> pair = next == EndOfRun ? [first] : [first, Alphabet[next - FirstSlot]];
        var buffer = _plan.Shape(pair, 0, pair.Length);
        var glyphs = buffer.GetGlyphInfoSpan();
        if (glyphs.Length != pair.Length || glyphs[0].Codepoint is 0 or >= GlyphMarks.Placed)
            return NotPlain;
        if (buffer.GetGlyphPositionSpan()[0] is not { XOffset: 0, YOffset: 0, XAdvance: > 0 and <= MaxAdvance and var advance })
            return NotPlain;

        var isUnsafe = first != ' ' && (glyphs[^1].Mask & (uint)GlyphFlags.UnsafeToBreak) != 0;
        return advance << AdvanceShift | (isUnsafe ? 1 << UnsafeBit : 0) | (int)glyphs[0].Codepoint;
    }
}
