using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Hands out the flat arrays of many paragraphs as slices of a few large ones, for one thread.</summary>
/// <param name="bytes">The size of each array.</param>
internal sealed class Slab<T>(int bytes)
    where T : unmanaged
{
    private readonly int _capacity = bytes / Unsafe.SizeOf<T>();
    private ArraySegment<T> _free = ArraySegment<T>.Empty;

    /// <summary>Room whose content is undefined. Without a slab it is an array of its own.</summary>
    public static ArraySegment<T> Take(Slab<T>? slab, int length)
    {
        if (slab is null || length > slab._capacity / 4)
            return GC.AllocateUninitializedArray<T>(length);

        var free = length <= slab._free.Count ? slab._free : GC.AllocateUninitializedArray<T>(slab._capacity);
        slab._free = free[length..];
        return free[..length];
    }
}

/// <summary>The slabs of one thread that shapes part of a long text.</summary>
internal sealed class Slabs(int textLength)
{
    // The collector leaves large arrays where they are, which saves a book more than shaping it costs. For a shorter text they
    // would only bring on full collections.
    private readonly int _bytes = textLength >= 400_000 ? 128 * 1024 : Math.Clamp(textLength / 16, 512, 2_000);
    private object? _other;

    public Slab<ushort> Glyphs => field ??= new(_bytes);

    public Slab<float> Advances => field ??= new(_bytes);

    public Slab<UnitFlags> Flags => field ??= new(_bytes);

    /// <summary>What the last paragraph without inline boxes had for them, which the next may share.</summary>
    public object? LastRoot { get; set; }

    /// <summary>The slab of the one further kind of array that a paragraph has.</summary>
    public Slab<T> Of<T>()
        where T : unmanaged => (Slab<T>)(_other ??= new Slab<T>(_bytes));
}
