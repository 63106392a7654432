namespace Galley.Engine.Elements;

/// <summary>A Bloom filter of tags, ids and classes, which rules out most selectors without a walk up the tree.</summary>
internal readonly record struct NameFilter(ulong First, ulong Second, ulong Third, ulong Fourth)
{
    public static NameFilter operator |(NameFilter left, NameFilter right) =>
        new(left.First | right.First, left.Second | right.Second, left.Third | right.Third, left.Fourth | right.Fourth);

    public static NameFilter Of(ReadOnlySpan<char> name)
    {
        var hash = string.GetHashCode(name);
        var bits = (1UL << (hash & 63)) | (1UL << ((hash >> 6) & 63));
        return ((hash >> 12) & 3) switch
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
