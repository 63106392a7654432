using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Glyphs from left to right. Draw each at the pen plus its offset, then move the pen by its advance.</summary>
internal sealed class GlyphBuffer
{
    private ushort[] _ids = [];
    private float[] _advances = [];
    private SKPoint[] _offsets = [];
    private int[] _clusters = [];

    public int Count { get; private set; }

    /// <summary>Where the pen starts, from the left edge of the range. It is 0 unless a ligature straddles that edge.</summary>
    public float Origin { get; private set; }

    public ReadOnlySpan<ushort> Ids => _ids.AsSpan(0, Count);

    /// <summary>A cluster's last glyph carries the whole of its advance.</summary>
    public ReadOnlySpan<float> Advances => _advances.AsSpan(0, Count);

    /// <summary>With y growing downwards.</summary>
    public ReadOnlySpan<SKPoint> Offsets => _offsets.AsSpan(0, Count);

    /// <summary>The position in the text of the first unit of each glyph's cluster.</summary>
    public ReadOnlySpan<int> Clusters => _clusters.AsSpan(0, Count);

    public void Fill(ShapedText text, int start, int end)
    {
        Count = 0;
        Origin = 0;
        if (start >= end)
            return;

        var first = SkipContinued(text, start);
        var last = SkipContinued(text, end);
        if (text.Runs[text.RunIndexAt(start)].IsRightToLeft)
        {
            Origin = -Width(text, end, last);
            for (var cluster = end - 1; cluster >= first; cluster--)
                AddCluster(text, cluster);
        }
        else
        {
            Origin = Width(text, start, first);
            for (var cluster = first; cluster < end; cluster++)
                AddCluster(text, cluster);
        }
    }

    private static int SkipContinued(ShapedText text, int position)
    {
        while (position < text.Glyphs.Count && text.Glyphs[position] == GlyphMarks.Continued)
            position++;
        return position;
    }

    private static float Width(ShapedText text, int start, int end) => Lengths.Sum(text.Advances.AsSpan(start..end));

    private void AddCluster(ShapedText text, int cluster)
    {
        var id = text.Glyphs[cluster];
        if (id is GlyphMarks.Continued or GlyphMarks.Blank)
            return;
        if (id != GlyphMarks.Placed)
            Add(id, default, cluster);
        else
            AddPlaced(text.PlacedGlyphs, cluster);
        _advances[Count - 1] = Width(text, cluster, SkipContinued(text, cluster + 1));
    }

    private void AddPlaced(ReadOnlySpan<PlacedGlyph> glyphs, int cluster)
    {
        var first = glyphs.FirstIndex(cluster, static (glyph, at) => glyph.Cluster >= at);
        for (var i = first; i < glyphs.Length && glyphs[i].Cluster == cluster; i++)
            Add(glyphs[i].Id, new SKPoint(glyphs[i].X, glyphs[i].Y), cluster);
    }

    private void Add(ushort id, SKPoint offset, int cluster)
    {
        if (Count == _ids.Length)
        {
            var capacity = Math.Max(64, 2 * Count);
            Array.Resize(ref _ids, capacity);
            Array.Resize(ref _advances, capacity);
            Array.Resize(ref _offsets, capacity);
            Array.Resize(ref _clusters, capacity);
        }
        _ids[Count] = id;
        _advances[Count] = 0;
        _offsets[Count] = offset;
        _clusters[Count] = cluster;
        Count++;
    }
}
