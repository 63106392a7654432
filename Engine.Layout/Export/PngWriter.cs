using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Writes a PNG in bands of rows, each compressed apart, so that all cores can share the work. .NET's deflate is also quicker
/// than Skia's, and makes smaller files. The bands depend on the size alone, so every machine writes the same bytes.
/// </summary>
internal static class PngWriter
{
    /// <summary>Each band starts with no earlier rows to refer to, so smaller ones would make the file grow.</summary>
    private const int BandPixels = 400_000, LeastPixelsToDivide = 100_000;

    /// <summary>The bytes that are converted at a time, few enough to stay in the processor's cache.</summary>
    private const int BatchSize = 64 * 1024;

    /// <summary>Text on a flat ground packs best unfiltered, and higher levels cost much time for few bytes.</summary>
    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 3 };

    /// <param name="pixels">Pixels of four bytes, opaque or premultiplied.</param>
    /// <param name="usesAllCores">Whether other threads may help.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static byte[] Encode(SKPixmap pixels, bool usesAllCores, CancellationToken cancellation)
    {
        var area = (long)pixels.Width * pixels.Height;
        var count = area < LeastPixelsToDivide ? 1 : (int)Math.Min(pixels.Height, 2 * (1 + (area / (2 * BandPixels))));
        var bands = new Band[count];
        Bands.Run(count, usesAllCores, index =>
        {
            var top = (int)((long)pixels.Height * index / count);
            var bottom = (int)((long)pixels.Height * (index + 1) / count);
            bands[index] = Compress(pixels, top, bottom, cancellation);
        });
        return Assemble(pixels, bands);
    }

    private static Band Compress(SKPixmap pixels, int top, int bottom, CancellationToken cancellation)
    {
        var stride = 1 + (pixels.Width * (pixels.AlphaType == SKAlphaType.Opaque ? 3 : 4));
        var batch = Math.Max(1, BatchSize / stride);
        var rows = ArrayPool<byte>.Shared.Rent((batch * stride) + Vector128<byte>.Count);
        var output = new MemoryStream(BatchSize);
        var checksum = new Adler32Sum();
        long length;
        using (var deflater = new DeflateStream(output, Compression, leaveOpen: true))
        {
            for (var y = top; y < bottom; y += batch)
            {
                cancellation.ThrowIfCancellationRequested();
                var filled = rows.AsSpan(0, Math.Min(batch, bottom - y) * stride);
                for (var row = 0; row * stride < filled.Length; row++)
                    ReadRow(pixels, y + row, rows.AsSpan(row * stride));
                checksum.Add(filled);
                deflater.Write(filled);
            }

            // A flush ends on a whole byte, where the next band can go on. The final block that follows it is left out.
            deflater.Flush();
            length = output.Length;
        }

        ArrayPool<byte>.Shared.Return(rows);
        return new(output.GetBuffer().AsMemory(0, (int)length), checksum);
    }

    /// <summary>Writes the byte that says "no filter" and the row's samples, and may spoil the 16 bytes after them.</summary>
    private static unsafe void ReadRow(SKPixmap pixels, int y, Span<byte> row)
    {
        row[0] = 0;
        row = row[1..];
        if (pixels.AlphaType != SKAlphaType.Opaque)
        {
            fixed (byte* start = row)
                pixels.ReadPixels(
                    new(pixels.Width, 1, SKColorType.Rgba8888, SKAlphaType.Unpremul), (nint)start, 4 * pixels.Width, 0, y);
            return;
        }

        var source = new ReadOnlySpan<byte>((byte*)pixels.GetPixels() + ((long)y * pixels.RowBytes), 4 * pixels.Width);
        var red = pixels.ColorType == SKColorType.Bgra8888 ? 2 : 0;
        var order = red == 2
            ? Vector128.Create((byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0)
            : Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);
        var quads = MemoryMarshal.Cast<byte, Vector128<byte>>(source);
        for (var index = 0; index < quads.Length; index++)
            Vector128.ShuffleNative(quads[index], order).CopyTo(row[(12 * index)..]);
        for (var x = 4 * quads.Length; 4 * x < source.Length; x++)
        {
            row[3 * x] = source[(4 * x) + red];
            row[(3 * x) + 1] = source[(4 * x) + 1];
            row[(3 * x) + 2] = source[(4 * x) + 2 - red];
        }
    }

    private static byte[] Assemble(SKPixmap pixels, Band[] bands)
    {
        const int ChunkFrame = 12, Color = 2, ColorWithAlpha = 6;
        ReadOnlySpan<byte> signature = [0x89, .. "PNG\r\n\u001A\n"u8], zlibHeader = [0x78, 0x5E], finalBlock = [3, 0];
        Span<byte> header =
            [0, 0, 0, 0, 0, 0, 0, 0, 8, (byte)(pixels.AlphaType == SKAlphaType.Opaque ? Color : ColorWithAlpha), 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, pixels.Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], pixels.Height);
        var size = zlibHeader.Length + bands.Sum(band => (long)band.Deflated.Length) + finalBlock.Length + sizeof(uint);
        var total = signature.Length + header.Length + size + (3 * ChunkFrame);
        if (total > Array.MaxLength)
            throw new GalleyException("The picture's file would be larger than 2 GB.");

        var file = GC.AllocateUninitializedArray<byte>((int)total);
        var at = 0;
        Put(signature);
        var chunk = Begin("IHDR"u8, header.Length);
        Put(header);
        End(chunk);
        chunk = Begin("IDAT"u8, (int)size);
        Put(zlibHeader);
        var checksum = new Adler32Sum();
        foreach (var band in bands)
        {
            Put(band.Deflated.Span);
            checksum.Add(band.Checksum);
        }

        Put(finalBlock);
        PutNumber(checksum.Value);
        End(chunk);
        End(Begin("IEND"u8, 0));
        return file;

        void Put(ReadOnlySpan<byte> bytes)
        {
            bytes.CopyTo(file.AsSpan(at));
            at += bytes.Length;
        }

        void PutNumber(uint number) => BinaryPrimitives.WriteUInt32BigEndian(file.AsSpan((at += 4) - 4), number);

        int Begin(ReadOnlySpan<byte> name, int length)
        {
            PutNumber((uint)length);
            Put(name);
            return at - name.Length;
        }

        void End(int start) => PutNumber(Crc32.HashToUInt32(file.AsSpan(start..at)));
    }

    private readonly record struct Band(ReadOnlyMemory<byte> Deflated, Adler32Sum Checksum);

    /// <summary>The checksum of a zlib stream (RFC 1950), in a form in which those of two stretches can be joined.</summary>
    private struct Adler32Sum
    {
        private const int Modulus = 65_521;

        /// <summary>The most vectors whose running sums fit in 16 bits.</summary>
        private const int VectorsInBlock = 22;

        /// <summary>The count of the bytes, their sum, and the sum of those sums after each byte.</summary>
        private long _count, _sum, _sumOfSums;

        public readonly uint Value => (uint)((((_sumOfSums + _count) % Modulus) << 16) | ((_sum + 1) % Modulus));

        public void Add(in Adler32Sum later) => Add(later._count, later._sum, later._sumOfSums);

        public void Add(ReadOnlySpan<byte> bytes)
        {
            var vectors = MemoryMarshal.Cast<byte, Vector128<byte>>(bytes);
            for (var start = 0; start < vectors.Length; start += VectorsInBlock)
                AddBlock(vectors.Slice(start, Math.Min(VectorsInBlock, vectors.Length - start)));
            foreach (var value in bytes[(16 * vectors.Length)..])
                Add(1, value, value);
        }

        private static Vector128<uint> Fold(Vector128<ushort> lanes) => Vector128.WidenLower(lanes) + Vector128.WidenUpper(lanes);

        private void AddBlock(ReadOnlySpan<Vector128<byte>> block)
        {
            Vector128<ushort> low = default, high = default, earlierLow = default, earlierHigh = default;
            foreach (var vector in block)
            {
                earlierLow += low;
                earlierHigh += high;
                low += Vector128.WidenLower(vector);
                high += Vector128.WidenUpper(vector);
            }

            // A byte counts once for itself and for each byte after it: 16 for each later vector, and the rest of its own.
            var weighted = ((Fold(earlierLow) + Fold(earlierHigh)) << 4)
                + (Fold(low) << 3) + Fold(low * Vector128.Create((ushort)8, 7, 6, 5, 4, 3, 2, 1))
                + Fold(high * Vector128.Create((ushort)8, 7, 6, 5, 4, 3, 2, 1));
            Add(16 * block.Length, Vector128.Sum(Fold(low + high)), Vector128.Sum(weighted));
        }

        private void Add(long count, long sum, long sumOfSums)
        {
            _sumOfSums = (_sumOfSums + (count * _sum) + sumOfSums) % Modulus;
            _sum = (_sum + sum) % Modulus;
            _count = (_count + count) % Modulus;
        }
    }
}

/// <summary>Shares the bands of a picture out among the cores.</summary>
internal static class Bands
{
    /// <summary>The calling thread takes part, so a busy pool only means that it does all the work itself.</summary>
    public static void Run(int count, bool usesAllCores, Action<int> work)
    {
        if (count == 1 || !usesAllCores)
        {
            for (var index = 0; index < count; index++)
                work(index);
            return;
        }

        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, work);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
