using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Galley.Engine.Layout;

/// <summary>A cached word with the spaces around it, in font units and in vectors that copy without a loop.</summary>
internal sealed class ShapedWord
{
    public const int MaxLength = 16;

    private readonly long _planId;
    private readonly int _length;
    private readonly Vector256<ushort> _text, _glyphs;
    private readonly Vector256<float> _firstAdvances, _lastAdvances;
    private readonly Vector128<byte> _flags;
    private readonly PlacedGlyph[]? _placed;

    /// <summary>Takes a word out of the store, where it has just been written in font units.</summary>
    public ShapedWord(in WordKey key, ref GlyphStore store, int start, int firstPlaced)
    {
        _planId = key.PlanId;
        _length = key.Length;
        _text = key.Text;
        Span<ushort> glyphs = stackalloc ushort[MaxLength];
        Span<float> advances = stackalloc float[MaxLength];
        Span<byte> flags = stackalloc byte[MaxLength];
        store.Glyphs.Slice(start, _length).CopyTo(glyphs);
        store.Advances.Slice(start, _length).CopyTo(advances);

        // The edge before the word is not its own.
        MemoryMarshal.AsBytes(store.Flags.Slice(start + 1, _length - 1)).CopyTo(flags[1..]);
        _glyphs = Vector256.Create<ushort>(glyphs);
        _firstAdvances = Vector256.Create<float>(advances);
        _lastAdvances = Vector256.Create<float>(advances[(MaxLength / 2)..]);
        _flags = Vector128.Create<byte>(flags);

        if (store.PlacedCount == firstPlaced)
            return;
        _placed = [.. store.Placed.Skip(firstPlaced).Select(glyph => glyph with { Cluster = glyph.Cluster - start })];
        store.KeepPlaced(firstPlaced);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(in WordKey key) => _text == key.Text && _planId == key.PlanId && _length == key.Length;

    /// <summary>Writes the word. It may also overwrite the glyphs and advances after it, which are not written yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTo(ref GlyphStore store, int start, float scale)
    {
        if (start + MaxLength <= store.Glyphs.Length)
        {
            ref var flags = ref Unsafe.As<UnitFlags, byte>(ref store.Flags[start]);
            ref var advances = ref store.Advances[start];
            _glyphs.StoreUnsafe(ref store.Glyphs[start]);
            (_firstAdvances * scale).StoreUnsafe(ref advances);
            (_lastAdvances * scale).StoreUnsafe(ref advances, MaxLength / 2);
            if (_flags != Vector128<byte>.Zero)
                (Vector128.LoadUnsafe(ref flags) | _flags).StoreUnsafe(ref flags);
        }
        else
        {
            CopyUnits(ref store, start, scale);
        }
        if (_placed is not null)
            CopyPlaced(_placed, store.Placed, start, scale);
    }

    private void CopyUnits(ref GlyphStore store, int start, float scale)
    {
        for (var i = 0; i < _length; i++)
        {
            store.Glyphs[start + i] = _glyphs[i];
            store.Advances[start + i] = (i < MaxLength / 2 ? _firstAdvances[i] : _lastAdvances[i - MaxLength / 2]) * scale;
            store.Flags[start + i] |= (UnitFlags)_flags[i];
        }
    }

    private static void CopyPlaced(PlacedGlyph[] glyphs, List<PlacedGlyph> into, int start, float scale)
    {
        foreach (var glyph in glyphs)
            into.Add(new PlacedGlyph(glyph.Cluster + start, glyph.Id, glyph.X * scale, glyph.Y * scale));
    }
}
