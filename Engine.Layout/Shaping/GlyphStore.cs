namespace Galley.Engine.Layout;

/// <summary>The arrays of a <see cref="ShapedText"/> while its runs are written to them, in logical order.</summary>
internal struct GlyphStore(int length, Slabs? slabs)
{
    private readonly ArraySegment<ushort> _glyphs = Slab<ushort>.Take(slabs?.Glyphs, length);
    private readonly ArraySegment<float> _advances = Slab<float>.Take(slabs?.Advances, length);
    private readonly ArraySegment<UnitFlags> _flags = Slab<UnitFlags>.Take(slabs?.Flags, length);
    private List<PlacedGlyph>? _placed;

    public readonly Span<ushort> Glyphs => _glyphs;

    public readonly Span<float> Advances => _advances;

    public readonly Span<UnitFlags> Flags => _flags;

    public readonly GraphemeEdges Edges => new(_flags);

    public List<PlacedGlyph> Placed => _placed ??= [];

    public readonly int PlacedCount => _placed?.Count ?? 0;

    /// <summary>Drops the placed glyphs after the first few.</summary>
    public readonly void KeepPlaced(int count) => _placed?.RemoveRange(count, _placed.Count - count);

    public readonly ShapedText ToShapedText(ShapedRun[] runs, bool isRightToLeft) => new()
    {
        Runs = runs,
        Glyphs = _glyphs,
        Advances = _advances,
        Flags = _flags,
        PlacedGlyphs = _placed?.ToArray() ?? [],
        IsRightToLeft = isRightToLeft,
    };
}
