using Buffer = HarfBuzzSharp.Buffer;

namespace Galley.Engine.Layout;

/// <summary>Each thread's HarfBuzz buffer.</summary>
internal static class ShapingBuffer
{
    [ThreadStatic]
    private static Buffer? _buffer;

    /// <summary>The buffer, emptied. What it holds lasts until the thread takes it again.</summary>
    public static Buffer Take()
    {
        var buffer = _buffer ??= new CollectedBuffer();
        buffer.ClearContents();
        return buffer;
    }
}
