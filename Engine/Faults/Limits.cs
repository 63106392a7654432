namespace Galley.Engine;

/// <summary>How much a stranger's document may ask for. The defaults are well above real use.</summary>
public sealed record Limits
{
    /// <summary>Elements nested deeper than this become siblings, as in browsers.</summary>
    internal const int FlattenedDepth = 512;

    /// <summary>The default limits.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The size of a document or of one resource, in bytes, or in characters for a string.</summary>
    public int MaxInputSize { get; init => field = Require.AtLeast(0, value); } = 64 * 1024 * 1024;

    /// <summary>The bytes that all the files of a book may have together once they are unpacked.</summary>
    public long MaxUnpackedSize { get; init => field = Require.AtLeast(0, value); } = 256 * 1024 * 1024;

    /// <summary>The nesting of elements past which a document is refused.</summary>
    public int MaxDepth { get; init => field = Require.AtLeast(0, value); } = 10_000;

    /// <summary>The pixels of one decoded image.</summary>
    public long MaxImagePixels { get; init => field = Require.AtLeast(0, value); } = 64_000_000;

    /// <summary>The pixels of one output picture.</summary>
    public long MaxOutputPixels { get; init => field = Require.AtLeast(0, value); } = 100_000_000;

    /// <summary>
    /// The pixels of shadows, background images, filters, masks, blending and curved dashes in one drawing, beyond eight times
    /// its area. Later effects are left out.
    /// </summary>
    public long MaxEffectPixels { get; init => field = Require.AtLeast(0, value); } = 30_000_000;

    /// <summary>The pages that one text may be divided into.</summary>
    public int MaxPages { get; init => field = Require.AtLeast(0, value); } = 50_000;

    /// <summary>The images, sheets and fonts that one document may load from files or a loader.</summary>
    public int MaxResources { get; init => field = Require.AtLeast(0, value); } = 5_000;

    /// <summary>The characters that the entities of one XML document may expand to.</summary>
    public int MaxEntityExpansion { get; init => field = Require.AtLeast(0, value); } = 10_000_000;

    /// <summary>The characters that one CSS value may grow to when its variables are substituted.</summary>
    public int MaxVariableExpansion { get; init => field = Require.AtLeast(0, value); } = 1_000_000;

    /// <summary>
    /// The tokens that TeX macros may give in one Markdown document, beyond eight for each character of a formula. A formula that
    /// needs more is shown as its source.
    /// </summary>
    public int MaxMacroExpansion { get; init => field = Require.AtLeast(0, value); } = 100_000;

    /// <summary>The characters that <c>content</c>, counters and drawings reused by inline SVG may add to one document.</summary>
    public int MaxGeneratedContent { get; init => field = Require.AtLeast(0, value); } = 20_000_000;

    /// <summary>How deep <c>@import</c> rules may nest.</summary>
    public int MaxImportDepth { get; init => field = Require.AtLeast(0, value); } = 16;

    /// <summary>The columns that one table cell may span. Larger spans are clamped, as in browsers.</summary>
    public int MaxColumnSpan { get; init => field = Require.AtLeast(1, value); } = 1_000;

    /// <summary>The rows that one table cell may span. Larger spans are clamped, as in browsers.</summary>
    public int MaxRowSpan { get; init => field = Require.AtLeast(1, value); } = 65_534;

    /// <summary>
    /// The slots of table grids that spans and gaps may add to one text. Past it, cells span nothing and borders stay separate.
    /// </summary>
    public int MaxTableSlots { get; init => field = Require.AtLeast(0, value); } = 1_000_000;

    /// <summary>
    /// The tracks that repeats, line numbers and spans may add to the grids of one frame or page, beyond 64 for each grid and
    /// item. Past it, such grids have no template and their items are placed in turn.
    /// </summary>
    public int MaxGridTracks { get; init => field = Require.AtLeast(0, value); } = 1_000_000;

    /// <summary>The largest length, in pixels. Larger ones are clamped, as in browsers.</summary>
    public float MaxLength { get; init => field = Require.AtLeast(1, value); } = 1_000_000;

    /// <summary>The largest font size, in pixels. Larger ones are clamped, as in browsers.</summary>
    public float MaxFontSize { get; init => field = Require.AtLeast(1, value); } = 10_000;
}
