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
