using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>The compressed rows of an opaque PNG that is not interlaced, which a PDF can hold as they are.</summary>
internal sealed class PngData : IDisposable
{
    private const int Signature = 8, ChunkFrame = 12;
    private const int Grey = 0, Color = 2, Indexed = 3;

    public int Width { get; private init; }

    public int Height { get; private init; }

    public int Depth { get; private init; }

    public int Channels { get; private init; }

    public byte[]? Palette { get; private set; }

    public PdfBuffer Deflated { get; } = new();

    /// <summary>Null for any other file, and for a damaged one.</summary>
    public static PngData? Read(ReadOnlySpan<byte> file)
    {
        if (RasterFormats.MediaTypeOf(file) != "image/png" || file.Length < 33 || !file[12..].StartsWith("IHDR"u8)
            || file[24..] is not [<= 8 and var depth, (Grey or Color or Indexed) and var type, 0, 0, 0, ..])
        {
            return null;
        }

        var png = new PngData
        {
            Width = BinaryPrimitives.ReadInt32BigEndian(file[16..]),
            Height = BinaryPrimitives.ReadInt32BigEndian(file[20..]),
            Depth = depth,
            Channels = type == Color ? 3 : 1,
        };
        if (png.ReadChunks(file[Signature..], type == Indexed) && png.HasSoundRows())
            return png;
        png.Dispose();
        return null;
    }

    public void Dispose() => Deflated.Dispose();

    private bool ReadChunks(ReadOnlySpan<byte> chunks, bool isIndexed)
    {
        while (chunks.Length >= ChunkFrame && BinaryPrimitives.ReadUInt32BigEndian(chunks) is var length
            && length <= chunks.Length - ChunkFrame)
        {
            var name = chunks.Slice(4, 4);
            var data = chunks.Slice(8, (int)length);
            if (name.SequenceEqual("tRNS"u8))
                return false;
            if (name.SequenceEqual("IEND"u8))
                return !isIndexed || Palette is not null;
            if (name.SequenceEqual("IDAT"u8))
                Deflated.Write(data);
            else if (name.SequenceEqual("PLTE"u8) && isIndexed && length is >= 3 and <= 768 && length % 3 == 0)
                Palette = data.ToArray();
            chunks = chunks[((int)length + ChunkFrame)..];
        }

        return false;
    }

    /// <summary>A damaged stream would make the whole PDF invalid, so it is read through once.</summary>
    private bool HasSoundRows()
    {
        const int LastFilter = 4;
        MemoryMarshal.TryGetArray(Deflated.Memory, out var bytes);
        using var rows = new ZLibStream(new MemoryStream(bytes.Array ?? [], 0, bytes.Count), CompressionMode.Decompress);
        var row = new byte[1 + ((((long)Width * Channels * Depth) + 7) / 8)];
        try
        {
            for (var y = 0; y < Height; y++)
            {
                if (rows.ReadAtLeast(row, row.Length, throwOnEndOfStream: false) < row.Length || row[0] > LastFilter)
                    return false;
            }

            return rows.Read(row) == 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
