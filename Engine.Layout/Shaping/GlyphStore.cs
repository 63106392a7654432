namespace Galley.Engine.Layout;

/// <summary>The arrays of a <see cref="ShapedText"/> while its runs are written to them, in logical order.</summary>
internal struct GlyphStore(int length)
{
    private List<PlacedGlyph>? _placed;

    public ushort[] Glyphs { get; } = GC.AllocateUninitializedArray<ushort>(length);

    public float[] Advances { get; } = GC.AllocateUninitializedArray<float>(length);

    public UnitFlags[] Flags { get; } = new UnitFlags[length];

    public readonly GraphemeEdges Edges => new(Flags);

    public List<PlacedGlyph> Placed => _placed ??= [];

    public readonly int PlacedCount => _placed?.Count ?? 0;

    /// <summary>Drops the placed glyphs after the first few.</summary>
    public readonly void KeepPlaced(int count) => _placed?.RemoveRange(count, _placed.Count - count);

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
