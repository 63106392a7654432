using HarfBuzzSharp;

namespace Galley.Engine.Layout;

// HarfBuzzSharp's finalizers do not release the native objects. These subclasses' do, so fonts need no disposal.
// HarfBuzz counts its own references, so the order in which they are finalized does not matter.

internal sealed class CollectedBlob(nint data, int length, ReleaseDelegate release)
    : Blob(data, length, MemoryMode.ReadOnly, release)
{
    protected override void Dispose(bool disposing) => base.Dispose(disposing: true);
}

internal sealed class CollectedFace(Blob blob, int index) : Face(blob, index)
{
    protected override void Dispose(bool disposing) => base.Dispose(disposing: true);
}

internal sealed class CollectedFont(Face face) : Font(face)
{
    protected override void Dispose(bool disposing) => base.Dispose(disposing: true);
}

internal sealed class CollectedBuffer : HarfBuzzSharp.Buffer
{
    protected override void Dispose(bool disposing) => base.Dispose(disposing: true);
}

/// <summary>Each thread's HarfBuzz buffer.</summary>
internal static class ShapingBuffer
{
    [ThreadStatic]
    private static CollectedBuffer? _buffer;

    /// <summary>The buffer, emptied. What it holds lasts until the thread takes it again.</summary>
    public static CollectedBuffer Take()
    {
        var buffer = _buffer ??= new CollectedBuffer();
        buffer.ClearContents();
        return buffer;
    }
}
