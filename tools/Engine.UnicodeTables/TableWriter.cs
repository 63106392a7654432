using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Galley.Engine.UnicodeTables;

/// <summary>Packs the properties into the two-stage table that <see cref="TableFormat"/> describes.</summary>
internal static class TableWriter
{
    private static readonly EqualityComparer<ushort[]> SameBlock = EqualityComparer<ushort[]>.Create(
        (first, second) => first.AsSpan().SequenceEqual(second),
        block => block.Aggregate(0, HashCode.Combine));

    public static byte[] Write(CodePointProperties[] codePoints, ReadOnlySpan<UnicodeScript> scripts)
    {
        var (records, recordNumbers) = Number(codePoints, EqualityComparer<CodePointProperties>.Default);
        var (blocks, blockNumbers) = Number(recordNumbers.Chunk(TableFormat.BlockSize), SameBlock);

        using var file = new MemoryStream();
        file.Position = Unsafe.SizeOf<TableFormat>();
        var layout = new TableFormat(
            Records: Append(file, records),
            Scripts: Append(file, scripts),
            BlockNumbers: Append(file, blockNumbers),
            Blocks: Append(file, blocks.SelectMany(block => block).ToArray()));
        file.Position = 0;
        Append(file, [layout]);
        return file.ToArray();
    }

    /// <summary>The distinct items in order of appearance, and each item's place among them.</summary>
    private static (T[] Distinct, ushort[] Numbers) Number<T>(IEnumerable<T> items, IEqualityComparer<T> comparer)
        where T : notnull
    {
        var seen = new OrderedDictionary<T, ushort>(comparer);
        var numbers = new List<ushort>();
        foreach (var item in items)
        {
            if (!seen.TryGetValue(item, out var number))
                seen.Add(item, number = checked((ushort)seen.Count));
            numbers.Add(number);
        }
        return ([.. seen.Keys], [.. numbers]);
    }

    private static int Append<T>(Stream file, ReadOnlySpan<T> items) where T : struct
    {
        var offset = (int)file.Position;
        file.Write(MemoryMarshal.AsBytes(items));
        return offset;
    }
}
