namespace Galley.Engine.Layout;

/// <summary>A glyph that is moved, or is one of several in its cluster. Its place is from the cluster's left, y down.</summary>
internal readonly record struct PlacedGlyph(int Cluster, ushort Id, float X, float Y);

/// <summary>What stands in place of a glyph id for a unit that has no plain glyph of its own.</summary>
internal static class GlyphMarks
{
    /// <summary>The unit starts a cluster of <see cref="PlacedGlyph"/>s. All ids from here up are marks.</summary>
    public const ushort Placed = 0xFFFD;

    /// <summary>The unit belongs to the cluster before it.</summary>
    public const ushort Continued = 0xFFFE;

    /// <summary>The unit starts a cluster that draws nothing and takes no room.</summary>
    public const ushort Blank = 0xFFFF;
}
