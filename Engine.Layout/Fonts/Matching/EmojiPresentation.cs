namespace Galley.Engine.Layout;

/// <summary>Whether a grapheme is better drawn in colour or as text (UTS #51).</summary>
/// <param name="PrefersColor">Which sort of font fallback tries first.</param>
/// <param name="IsDemanded">Whether even the listed families are passed over when they are of the other sort.</param>
internal readonly record struct EmojiPresentation(bool PrefersColor, bool IsDemanded)
{
    private const char TextSelector = '\uFE0E', EmojiSelector = '\uFE0F', Keycap = '\u20E3';

    public static EmojiPresentation Of(ReadOnlySpan<char> grapheme)
    {
        var first = CodePoints.At(grapheme, 0);
        ref readonly var properties = ref UnicodeProperties.Of(first);
        var rest = grapheme[CodePoints.Length(first)..];
        if (!properties.IsEmoji)
            return default;
        if (rest.StartsWith(TextSelector))
            return new(PrefersColor: false, IsDemanded: true);

        // What follows the first code point of an emoji sequence is a selector, a keycap or a code point outside the BMP.
        var isSequence = rest.ContainsAny(EmojiSelector, Keycap) || rest.ContainsAnyInRange('\uD800', '\uDFFF');
        return new(isSequence || properties.HasEmojiPresentation, isSequence);
    }
}
