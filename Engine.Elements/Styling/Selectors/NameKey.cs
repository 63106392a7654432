namespace Galley.Engine.Elements;

/// <summary>From the kind that the most elements share to the one that the fewest do.</summary>
internal enum NameKind : byte { None, Attribute, Tag, Class, Id }

/// <summary>
/// A hash of a name and its kind, in any case, by which rules are filed. Names that share a key only cost a wasted test.
/// </summary>
internal static class NameKey
{
    /// <summary>The key of the rules that need no name.</summary>
    public const int Universal = 0;

    /// <summary>Differs between runs, so that no sheet can aim its names at one bucket.</summary>
    private static readonly uint Seed = (uint)HashCode.Combine(0);

    public static int Of(NameKind kind, ReadOnlySpan<char> name)
    {
        var hash = Seed + ((uint)kind << 24);
        foreach (var character in name)
            hash = (hash * 33) + (character | 0x20u);
        hash = (hash ^ (hash >> 15)) * 0x85EBCA6B;
        return (int)(hash ^ (hash >> 13)) | int.MinValue;
    }
}

/// <summary>A Bloom filter of name keys, which rules out most selectors without parsing them or walking up the tree.</summary>
internal readonly record struct NameFilter(ulong First, ulong Second, ulong Third, ulong Fourth)
{
    public static NameFilter operator |(NameFilter left, NameFilter right) =>
        new(left.First | right.First, left.Second | right.Second, left.Third | right.Third, left.Fourth | right.Fourth);

    public static NameFilter Of(int key)
    {
        var bits = (1UL << (key >> 8)) | (1UL << (key >> 14));
        return ((key >> 20) & 3) switch
        {
            0 => new(bits, 0, 0, 0),
            1 => new(0, bits, 0, 0),
            2 => new(0, 0, bits, 0),
            _ => new(0, 0, 0, bits),
        };
    }

    public bool MayHold(in NameFilter names) =>
        ((names.First & ~First) | (names.Second & ~Second) | (names.Third & ~Third) | (names.Fourth & ~Fourth)) == 0;
}
