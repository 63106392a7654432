namespace Galley.Engine;

/// <summary>A growing list that never has an array on the large object heap.</summary>
/// <remarks>
/// Such an array is not collected until a full collection, and until then it keeps all that it points to alive. For a
/// list of a document's nodes, that makes every collection copy documents that are long gone.
/// </remarks>
internal sealed class ChunkedList<T>
{
    private const int Shift = 11;
    private const int ChunkLength = 1 << Shift;

    private T[][] _chunks = [new T[16]];

    public int Count { get; private set; }

    public ref T this[int index] => ref _chunks[index >> Shift][index & (ChunkLength - 1)];

    public void Add(in T item)
    {
        var chunk = Count >> Shift;
        var offset = Count & (ChunkLength - 1);
        if (chunk == _chunks.Length)
            Array.Resize(ref _chunks, chunk * 2);

        // Only the first chunk starts small.
        ref var items = ref _chunks[chunk];
        items ??= new T[ChunkLength];
        if (offset == items.Length)
            Array.Resize(ref items, offset * 2);
        items[offset] = item;
        Count++;
    }
}
