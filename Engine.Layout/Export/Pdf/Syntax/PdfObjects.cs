using System.IO.Compression;
using System.IO.Hashing;

namespace Galley.Engine.Layout;

/// <summary>The body of a PDF file (ISO 32000-1, 7.5). Each object is written at once, and only its place is kept.</summary>
internal sealed class PdfObjects : IDisposable
{
    private const int FlushSize = 64 * 1024;
    private const int ObjectsInPack = 1000;

    /// <summary>The most that readers must accept (annex C).</summary>
    private const int MaxObjects = 8_388_607;

    /// <summary>Higher levels take twice the time, to save a few hundredths.</summary>
    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 3 };

    private readonly Stream? _output;

    /// <summary>For each object, its offset; or, negated, its pack's number and its index in the pack.</summary>
    private readonly List<long> _places = [0];

    private readonly Dictionary<UInt128, PdfRef> _shared = [];
    private readonly XxHash128 _hash = new();
    private readonly MemoryStream _deflated = new();
    private readonly PdfBuffer _packIndex = new();
    private readonly PdfBuffer _packBodies = new();
    private PdfRef _pack;
    private int _packed;
    private long _flushed;

    /// <param name="output">Where the bytes go; null to leave them in <see cref="Pending"/> for the caller.</param>
    public PdfObjects(Stream? output)
    {
        _output = output;
        Pending.Write($"%PDF-1.7\n%\u00C7\u00E1\u00EC\u00E5\n");
    }

    /// <summary>The bytes that have not been passed on yet.</summary>
    public PdfBuffer Pending { get; } = new();

    public bool ShouldFlush => Pending.Length >= FlushSize;

    private long Position => _flushed + Pending.Length;

    /// <summary>Numbers an object that is written later.</summary>
    public PdfRef Reserve()
    {
        if (_places.Count > MaxObjects)
            throw new GalleyException(
                $"A PDF can have at most {MaxObjects} objects. Leave its tags out, or divide the document.");
        _places.Add(0);
        return new(_places.Count - 1);
    }

    public PdfRef Write(PdfSource body, PdfRef id = default)
    {
        using var bytes = body.Buffer;
        id = Begin(id);
        Pending.Write(bytes.Span);
        End();
        return id;
    }

    /// <summary>Writes a stream, whose data is compressed here.</summary>
    public PdfRef WriteDeflated(PdfSource entries, ReadOnlySpan<byte> data, PdfRef id = default)
    {
        _deflated.SetLength(0);
        using (var deflater = new ZLibStream(_deflated, Compression, leaveOpen: true))
            deflater.Write(data.IsEmpty ? " "u8 : data);
        entries.AppendLiteral(" /Filter /FlateDecode");
        return WriteStream(entries, _deflated.GetBuffer().AsSpan(0, (int)_deflated.Length), id);
    }

    /// <summary>Writes a stream whose data is already as its entries say.</summary>
    public PdfRef WriteStream(PdfSource entries, ReadOnlySpan<byte> data, PdfRef id = default)
    {
        using var dictionary = entries.Buffer;
        id = Begin(id);
        Pending.Write($"<<{dictionary} /Length {data.Length}>>\nstream\n");
        if (_output is not null && data.Length >= FlushSize)
            WriteThrough(data);
        else
            Pending.Write(data);
        Pending.Write("\nendstream"u8);
        End();
        return id;
    }

    /// <summary>Writes an object unless an equal one was written this way before.</summary>
    public PdfRef Share(PdfSource body) => Known(body, default, out var key) ?? (_shared[key] = Write(body));

    public PdfRef ShareDeflated(PdfSource entries, ReadOnlySpan<byte> data) =>
        Known(entries, data, out var key) ?? (_shared[key] = WriteDeflated(entries, data));

    public PdfRef ShareStream(PdfSource entries, ReadOnlySpan<byte> data) =>
        Known(entries, data, out var key) ?? (_shared[key] = WriteStream(entries, data));

    /// <summary>Writes an object into a compressed object stream, which suits the many small ones.</summary>
    public void Pack(ReadOnlySpan<byte> body, PdfRef id)
    {
        if (_packed == 0)
            _pack = Reserve();
        _places[id.Number] = -(((long)_pack.Number * ObjectsInPack) + _packed);
        _packIndex.Write($"{id.Number} {_packBodies.Length} ");
        _packBodies.Write(body);
        _packBodies.WriteByte('\n');
        if (++_packed == ObjectsInPack)
            EndPack();
    }

    /// <summary>
    /// Writes the cross-reference stream. The file's identifier is a hash of it, so that equal files stay equal.
    /// </summary>
    public void Finish(PdfRef catalog, PdfRef info)
    {
        EndPack();
        var id = Reserve();
        var start = _places[id.Number] = Position;
        var width = start > uint.MaxValue ? 6 : 4;
        using var table = new PdfBuffer();
        foreach (var place in _places)
        {
            table.WriteByte(Math.Sign(place) switch { 0 => 0, 1 => 1, _ => 2 });
            table.WriteBigEndian(place < 0 ? -place / ObjectsInPack : place, width);
            table.WriteBigEndian(place < 0 ? -place % ObjectsInPack : place == 0 ? ushort.MaxValue : 0, 2);
        }

        var hash = _hash.Clone();
        hash.Append(Pending.Span);
        var identifier = Convert.ToHexString(hash.GetCurrentHash());
        var columns = width + 3;
        WriteDeflated(
            $"/Type /XRef /Size {_places.Count} /W [1 {width} 2] /Root {catalog} /Info {info}"
            + $" /ID [<{identifier}> <{identifier}>] /DecodeParms <</Predictor 12 /Columns {columns}>>",
            PngRows.DifferencesFromAbove(table.Span, columns),
            id);
        Pending.Write($"startxref\n{start}\n%%EOF\n");
        if (_output is not null)
            Flush();
    }

    /// <summary>Empties <see cref="Pending"/>, into the output if there is one.</summary>
    public void Flush()
    {
        PassOn(Pending.Span);
        Pending.Clear();
    }

    public void Dispose()
    {
        Pending.Dispose();
        _packIndex.Dispose();
        _packBodies.Dispose();
        _deflated.Dispose();
    }

    private PdfRef? Known(PdfSource entries, ReadOnlySpan<byte> data, out UInt128 key)
    {
        key = XxHash128.HashToUInt128(entries.Buffer.Span) ^ XxHash128.HashToUInt128(data, seed: 1);
        if (!_shared.TryGetValue(key, out var known))
            return null;
        entries.Buffer.Dispose();
        return known;
    }

    private PdfRef Begin(PdfRef id)
    {
        id = id.Exists ? id : Reserve();
        _places[id.Number] = Position;
        Pending.Write($"{id.Number} 0 obj\n");
        return id;
    }

    private void End()
    {
        Pending.Write("\nendobj\n"u8);
        if (_output is not null && ShouldFlush)
            Flush();
    }

    private void EndPack()
    {
        if (_packed == 0)
            return;
        var first = _packIndex.Length;
        _packIndex.Write(_packBodies.Span);
        WriteDeflated($"/Type /ObjStm /N {_packed} /First {first}", _packIndex.Span, _pack);
        _packIndex.Clear();
        _packBodies.Clear();
        _packed = 0;
    }

    private void WriteThrough(ReadOnlySpan<byte> data)
    {
        Flush();
        PassOn(data);
    }

    private void PassOn(ReadOnlySpan<byte> bytes)
    {
        _hash.Append(bytes);
        _flushed += bytes.Length;
        _output?.Write(bytes);
    }
}
