namespace Galley.Engine.Layout;

/// <summary>The glyphs of one paragraph, in flat arrays. Nothing in it depends on a width.</summary>
/// <remarks>
/// Tabs, line breaks and U+FFFC have no advance and draw nothing: line layout gives them their room.
/// Letter and word spacing are in the advances.
/// </remarks>
internal sealed class ShapedText
{
    /// <summary>Stretches of one font, script and bidi level, in logical order. They cover the text.</summary>
    public required ShapedRun[] Runs { get; init; }

    /// <summary>
    /// The advance of each UTF-16 unit. A cluster's is shared among the first units of its graphemes; the others have none.
    /// </summary>
    public required ArraySegment<float> Advances { get; init; }

    /// <summary>What is known of the edge before each unit.</summary>
    public required ArraySegment<UnitFlags> Flags { get; init; }

    /// <summary>Whether the paragraph's base direction is right to left.</summary>
    public required bool IsRightToLeft { get; init; }

    /// <summary>For each unit, the one glyph of the cluster that starts there, or one of the <see cref="GlyphMarks"/>.</summary>
    public required ArraySegment<ushort> Glyphs { get; init; }

    /// <summary>The glyphs of the clusters marked <see cref="GlyphMarks.Placed"/>: by cluster, then from the left.</summary>
    public required PlacedGlyph[] PlacedGlyphs { get; init; }

    /// <summary>The index of the run that holds a unit.</summary>
    public int RunIndexAt(int position) =>
        Math.Min(Runs.Length - 1, Runs.FirstIndex(position, static (run, at) => run.End > at));

    /// <summary>
    /// How much of a unit's advance may be dropped when it ends a line and would not fit otherwise: the blank half of a
    /// full-width closing bracket or quote.
    /// </summary>
    public float TrimmableEnd(ReadOnlySpan<char> text, int position)
    {
        if (text[position] < '’' || Runs[RunIndexAt(position)] is not { Plan.Punctuation: { } punctuation } run)
            return 0;
        var isWhole = punctuation.TrimsAtLineEnd(text[position]) && punctuation.SideAt(text, position) == TrimmedSide.None;
        return isWhole ? run.Font.Scale * run.Font.Instance.Face.UnitsPerEm / 2 : 0;
    }

    /// <summary>Replaces what a buffer holds with the glyphs of a range inside one run, from left to right.</summary>
    /// <remarks>
    /// A cluster that straddles an edge belongs, with its whole advance, to the range that holds its first unit.
    /// See <see cref="GlyphBuffer.Origin"/> for where the first glyph then stands.
    /// </remarks>
    public void CopyGlyphs(int start, int end, GlyphBuffer into) => into.Fill(this, start, end);
}

/// <summary>A stretch of a paragraph that was shaped in one piece.</summary>
internal readonly record struct ShapedRun(int Start, int End, SizedFont Font, byte BidiLevel)
{
    public bool IsRightToLeft => (BidiLevel & 1) != 0;

    /// <summary>How it was shaped; null for tabs, line breaks and attachments.</summary>
    public ShapingPlan? Plan { get; init; }

    /// <summary>Set if it is part of a <c>text-combine-upright</c>.</summary>
    public Combination? Combination { get; init; }
}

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

/// <summary>What is known of the edge before a UTF-16 unit. Plain letters have no flags.</summary>
[Flags]
internal enum UnitFlags : byte
{
    None = 0,

    /// <summary>The unit goes on with the grapheme before it, so nothing may come between them.</summary>
    InsideGrapheme = 1,

    /// <summary>The glyphs on either side affect each other, so a line that starts or ends here must be shaped again.</summary>
    UnsafeToBreak = 2,
}
