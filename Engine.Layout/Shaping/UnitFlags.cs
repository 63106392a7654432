namespace Galley.Engine.Layout;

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
