namespace Galley.Engine.Elements;

/// <summary>
/// Keeps the sheets that documents have in common. A document's own is kept only from its second sight: one that never comes
/// again would outlive the young generations with all its styles, and the collector would spend more on it than reading it took.
/// </summary>
internal static class SheetCache
{
    /// <summary>The characters of CSS that it may keep alive.</summary>
    public const int Capacity = 4_000_000;

    /// <summary>A longer text is hashed by samples. So few of them fit that their collisions do not matter.</summary>
    private const int MaxHashed = 8_192;

    private static readonly BoundedCache<Key, StyleSheet> Sheets = new(Capacity);

    /// <summary>
    /// The hashes of sheets that were seen once. Threads may overwrite each other's, which only delays a sheet.
    /// </summary>
    private static readonly int[] Seen = new int[4_096];

    public static StyleSheet Get(ReadOnlyMemory<char> css, StyleOrigin origin, CancellationToken cancellation)
    {
        var key = new Key(css);
        if (Sheets.Find(key) is { } known)
            return known;
        if (origin == StyleOrigin.Document && IsFirstSight(key.Hash))
            return SheetParser.Parse(new(css) { IsTransient = true }, cancellation);

        // A part of a page's text would keep all of the page alive.
        var own = css.ToString().AsMemory();
        return Sheets.Add(key with { Text = own }, SheetParser.Parse(new(own), cancellation), css.Length + 256);
    }

    /// <summary>A hash has two places, so that two sheets of one page seldom keep pushing each other out.</summary>
    private static bool IsFirstSight(int hash)
    {
        ref var first = ref Seen[hash & (Seen.Length - 1)];
        ref var second = ref Seen[(hash >> 12) & (Seen.Length - 1)];
        if (first == hash || second == hash)
            return false;
        first = second = hash;
        return true;
    }

    private readonly record struct Key(ReadOnlyMemory<char> Text)
    {
        public int Hash { get; } = Text.Length <= MaxHashed
            ? string.GetHashCode(Text.Span)
            : HashCode.Combine(Text.Length, string.GetHashCode(Text.Span[..512]), string.GetHashCode(Text.Span[^512..]));

        public bool Equals(Key other) => Text.Span.SequenceEqual(other.Text.Span);

        public override int GetHashCode() => Hash;
    }
}
