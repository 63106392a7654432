using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Galley.Engine.Layout;

/// <summary>A word's text, padded with zeros, and the plan that shapes it.</summary>
internal readonly record struct WordKey(Vector256<ushort> Text, int Length, long PlanId);

/// <summary>Shaped words in a table of fixed size. Words never change, so threads read and write it without locks.</summary>
internal sealed class WordCache
{
    private const int SlotBits = 17;
    private const int MaxProbes = 8;

    private readonly ShapedWord?[] _slots = new ShapedWord?[(1 << SlotBits) + MaxProbes];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShapedWord? Find(in WordKey key)
    {
        var home = Home(key);
        for (var slot = home; slot < home + MaxProbes && _slots[slot] is { } word; slot++)
        {
            if (word.Is(key))
                return word;
        }
        return null;
    }

    /// <summary>Stores a word, in place of another if its neighbourhood is full.</summary>
    public void Add(in WordKey key, ShapedWord word)
    {
        var home = Home(key);
        var free = Array.IndexOf(_slots, null, home, MaxProbes);
        Volatile.Write(ref _slots[free >= 0 ? free : home], word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Home(in WordKey key)
    {
        // The second half is shifted into the high bytes, which are alike throughout most words.
        var folded = (key.Text.GetLower() + (key.Text.GetUpper() << 7)).AsUInt64();
        var hash = (folded[0] + (ulong)key.PlanId) * 0x9E3779B97F4A7C15 ^ folded[1] * 0xC2B2AE3D27D4EB4F;
        return (int)((hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93 >> (64 - SlotBits));
    }
}
