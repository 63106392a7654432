using System.Numerics;

namespace Galley.Engine.Layout;

/// <summary>Rows of bytes as PNG filters them before they are compressed. A PDF's predictors are the same.</summary>
internal static class PngRows
{
    private const byte Up = 2;

    /// <summary>Each row as its differences from the row above, after a byte that says so.</summary>
    public static byte[] DifferencesFromAbove(ReadOnlySpan<byte> rows, int length)
    {
        var count = rows.Length / length;
        var filtered = GC.AllocateUninitializedArray<byte>(rows.Length + count);
        ReadOnlySpan<byte> above = new byte[length];
        for (var index = 0; index < count; index++)
        {
            var row = rows.Slice(index * length, length);
            filtered[index * (length + 1)] = Up;
            Subtract(row, above, filtered.AsSpan((index * (length + 1)) + 1, length));
            above = row;
        }

        return filtered;
    }

    private static void Subtract(ReadOnlySpan<byte> row, ReadOnlySpan<byte> above, Span<byte> differences)
    {
        var at = 0;
        for (; at <= row.Length - Vector<byte>.Count; at += Vector<byte>.Count)
            (new Vector<byte>(row[at..]) - new Vector<byte>(above[at..])).CopyTo(differences[at..]);
        for (; at < row.Length; at++)
            differences[at] = (byte)(row[at] - above[at]);
    }
}
