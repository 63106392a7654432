using System.Buffers.Binary;

namespace Galley.Engine.Tests;

/// <summary>The pinned fonts as bytes.</summary>
internal static class FontBytes
{
    public static byte[] Of(string file) => File.ReadAllBytes(Repository.Fixture("Fonts", file));

    /// <summary>Joins fonts into a TTC file, in which tables are found from the start of the whole.</summary>
    public static byte[] Collection(params string[] files)
    {
        byte[] whole = [.. "ttcf"u8, 0, 1, 0, 0, 0, 0, 0, (byte)files.Length, .. new byte[4 * files.Length]];
        foreach (var (index, font) in files.Select(Of).Index())
        {
            BinaryPrimitives.WriteInt32BigEndian(whole.AsSpan(12 + 4 * index), whole.Length);
            for (var table = 0; table < BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(4)); table++)
            {
                var offset = font.AsSpan(12 + 16 * table + 8);
                BinaryPrimitives.WriteInt32BigEndian(offset, BinaryPrimitives.ReadInt32BigEndian(offset) + whole.Length);
            }
            whole = [.. whole, .. font];
        }
        return whole;
    }
}
