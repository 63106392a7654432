namespace Galley.Engine.Layout;

/// <summary>The arrays of a <see cref="ShapedText"/> while its runs are written to them, in logical order.</summary>
internal struct GlyphStore(int length)
{
    private List<PlacedGlyph>? _placed;

    public ushort[] Glyphs { get; } = GC.AllocateUninitializedArray<ushort>(length);

    public float[] Advances { get; } = GC.AllocateUninitializedArray<float>(length);

    public UnitFlags[] Flags { get; } = new UnitFlags[length];

    public List<PlacedGlyph> Placed => _placed ??= [];

    public readonly int PlacedCount => _placed?.Count ?? 0;

    /// <summary>Drops the placed glyphs after the first few.</summary>
    public readonly void KeepPlaced(int count) => _placed?.RemoveRange(count, _placed.Count - count);

    public readonly bool IsInsideGrapheme(int position) =>
        position < Flags.Length && (Flags[position] & UnitFlags.InsideGrapheme) != 0;

    /// <summary>The first edge between graphemes at or after a position.</summary>
    public readonly int GraphemeEdge(int position)
    {
        while (IsInsideGrapheme(position))
            position++;
        return position;
    }

    public readonly void MarkGraphemes(ReadOnlySpan<char> text)
    {
        const char FirstCombining = '\u0300';
        var position = 0;
        while (text[position..].IndexOfAnyInRange(FirstCombining, char.MaxValue) is var skipped and >= 0)
        {
            // The plain unit before may be the base of a mark.
            position += Math.Max(skipped - 1, 0);
            do
            {
                var end = Graphemes.Next(text, position);
                while (++position < end)
                    Flags[position] = UnitFlags.InsideGrapheme;
            }
            while (position < text.Length && text[position] >= FirstCombining);
        }
    }

    public readonly ShapedText ToShapedText(ShapedRun[] runs, bool isRightToLeft) => new()
    {
        Runs = runs,
        Glyphs = Glyphs,
        Advances = Advances,
        Flags = Flags,
        PlacedGlyphs = _placed?.ToArray() ?? [],
        IsRightToLeft = isRightToLeft,
    };
}
