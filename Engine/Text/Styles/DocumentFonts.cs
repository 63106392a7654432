namespace Galley.Engine;

/// <summary>The <c>@font-face</c> rules of one document. Compared by identity.</summary>
internal sealed class DocumentFonts(IReadOnlyList<FontFaceRule> faces, Limits? limits = null)
{
    public IReadOnlyList<FontFaceRule> Faces { get; } = faces;

    /// <summary>The document's limits, which bound what a web font may unpack to.</summary>
    public Limits Limits { get; } = limits ?? Limits.Default;
}

/// <summary>One <c>@font-face</c> rule. A null range leaves the matter to the font file.</summary>
internal sealed record FontFaceRule(string Family, IReadOnlyList<FontFaceSource> Sources)
{
    public (int Min, int Max)? Weight { get; init; }

    public (float Min, float Max)? Stretch { get; init; }

    public bool IsItalic { get; init; }

    /// <summary>The code points that the face is for; empty for all.</summary>
    public IReadOnlyList<(int First, int Last)> UnicodeRanges { get; init; } = [];
}

/// <summary>
/// One entry of <c>src</c>: the bytes loaded from the URL <paramref name="Name"/>, or without them a <c>local()</c> name.
/// </summary>
internal sealed record FontFaceSource(string Name, ReadOnlyMemory<byte>? Data);
