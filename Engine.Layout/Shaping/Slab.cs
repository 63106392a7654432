using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Hands out the flat arrays of many paragraphs as slices of a few large ones, for one thread.</summary>
/// <remarks>
/// The collector leaves large arrays where they are. Small ones it would copy twice as they aged, which for a book
/// costs more than shaping it.
/// </remarks>
internal sealed class Slab<T>
    where T : unmanaged
{
    private static readonly int Capacity = 128 * 1024 / Unsafe.SizeOf<T>();

    private ArraySegment<T> _free = ArraySegment<T>.Empty;

    /// <summary>Room whose content is undefined. Without a slab it is an array of its own.</summary>
    public static ArraySegment<T> Take(Slab<T>? slab, int length)
    {
        if (slab is null || length > Capacity / 8)
            return GC.AllocateUninitializedArray<T>(length);

        var free = length <= slab._free.Count ? slab._free : GC.AllocateUninitializedArray<T>(Capacity);
        slab._free = free[length..];
        return free[..length];
    }
}

/// <summary>The slabs of one thread that shapes part of a long text.</summary>
internal sealed class Slabs
{
    private object? _other;

    public Slab<ushort> Glyphs { get; } = new();

    public Slab<float> Advances { get; } = new();

    public Slab<UnitFlags> Flags { get; } = new();

    /// <summary>The slab of the one further kind of array that a paragraph has.</summary>
    public Slab<T> Of<T>()
        where T : unmanaged => (Slab<T>)(_other ??= new Slab<T>());
}
