namespace Galley.Engine;

/// <summary>
/// Compares texts in full, but hashes only samples of a long one: comparing is many times quicker than hashing. A cache that
/// is bounded by length holds too few long texts for their collisions to matter.
/// </summary>
internal sealed class LongTextComparer : IEqualityComparer<string>, IAlternateEqualityComparer<ReadOnlySpan<char>, string>
{
    private const int Sample = 512;

    public static LongTextComparer Instance { get; } = new();

    public bool Equals(string? x, string? y) => x == y;

    public bool Equals(ReadOnlySpan<char> alternate, string other) => alternate.SequenceEqual(other);

    public int GetHashCode(string obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<char> alternate) => alternate.Length <= 16 * Sample
        ? string.GetHashCode(alternate)
        : HashCode.Combine(alternate.Length, string.GetHashCode(alternate[..Sample]), string.GetHashCode(alternate[^Sample..]));

    public string Create(ReadOnlySpan<char> alternate) => alternate.ToString();
}
