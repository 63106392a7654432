using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The decoded pictures of one layouter, up to a number of bytes. The least recently drawn go first.</summary>
/// <remarks>Skia's own cache is too small for one large photograph, and would decode it at every draw.</remarks>
internal sealed class PixelCache(long capacity = 128 * 1024 * 1024)
{
    private readonly Dictionary<(Picture, int), LinkedListNode<Entry>> _entries = [];
    private readonly LinkedList<Entry> _newestFirst = [];

    /// <summary>The bytes that it holds.</summary>
    public long Size { get; private set; }

    /// <summary>Safe for many threads, of which only one decodes each image.</summary>
    public SKImage? GetOrAdd(Picture picture, int level, Func<SKImage?> decode)
    {
        LinkedListNode<Entry>? node;
        lock (_entries)
        {
            if (_entries.TryGetValue((picture, level), out node))
                _newestFirst.Remove(node);
            else
                _entries[(picture, level)] = node = new(new((picture, level), new(decode)));
            _newestFirst.AddFirst(node);
        }

        var image = node.Value.Image.Value;
        lock (_entries)
        {
            if (image is not null && node.Value.Bytes == 0 && node.List is not null)
                Size += node.Value.Bytes = image.Info.BytesSize64;

            // An image that goes is not disposed of, since another thread may be drawing it.
            while (Size > capacity && _newestFirst.Last is { } oldest && oldest != node)
            {
                _newestFirst.RemoveLast();
                _entries.Remove(oldest.Value.Key);
                Size -= oldest.Value.Bytes;
            }
        }

        return image;
    }

    /// <summary>Tells the collector of its native memory, so that a server frees that soon after each document.</summary>
    private sealed class Entry((Picture, int) key, Lazy<SKImage?> image)
    {
        ~Entry()
        {
            if (Bytes > 0)
                GC.RemoveMemoryPressure(Bytes);
        }

        public (Picture, int) Key => key;

        public Lazy<SKImage?> Image => image;

        public long Bytes { get; set => GC.AddMemoryPressure(field = value); }
    }
}
