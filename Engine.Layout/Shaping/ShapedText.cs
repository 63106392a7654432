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
    public required float[] Advances { get; init; }

    /// <summary>What is known of the edge before each unit.</summary>
    public required UnitFlags[] Flags { get; init; }

    /// <summary>Whether the paragraph's base direction is right to left.</summary>
    public required bool IsRightToLeft { get; init; }
}

/// <summary>A stretch of a paragraph that was shaped in one piece.</summary>
internal readonly record struct ShapedRun(int Start, int End, SizedFont Font, byte BidiLevel)
{
    public bool IsRightToLeft => (BidiLevel & 1) != 0;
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

/// <summary>The style of a paragraph's text from the end of the span before up to <paramref name="End"/>.</summary>
/// <param name="End">The position after its last unit.</param>
/// <param name="Style">Its style. Shaping runs on across spans that differ only in paint.</param>
/// <param name="StartsAfresh">Whether shaping must not run on into it, as after an inline box's padding.</param>
internal readonly record struct StyledSpan(int End, TextStyle Style, bool StartsAfresh);

/// <summary>The stretch of a paragraph that an inline box with <c>unicode-bidi</c> covers. Listed in order of opening.</summary>
internal readonly record struct BidiScope(int Start, int End, UnicodeBidi Kind, bool IsRightToLeft);
