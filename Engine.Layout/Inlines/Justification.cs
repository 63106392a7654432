namespace Galley.Engine.Layout;

/// <summary>
/// Spreads a line's spare room over its spaces and, in Chinese and Japanese or by <c>text-justify</c>, its letters.
/// </summary>
/// <param name="Gap">What each opportunity gets.</param>
/// <param name="End">The end of the line's content, after which nothing is added.</param>
internal readonly record struct Justification(float Gap, int End)
{
    /// <summary>Spreads some space over the line that holds the given text.</summary>
    public static Justification Of(InlineContent content, int start, int end, float expansion) =>
        expansion > 0 ? new(expansion / Count(content, start, end), end) : default;

    /// <summary>How many opportunities a line has.</summary>
    public static int Count(InlineContent content, int start, int end) => Count(content, start, end, end);

    public static bool IsPossible(InlineContent content, int start, int end)
    {
        for (var position = start; position < end - 1; position++)
        {
            if (OpportunityFollows(content, position))
                return true;
        }
        return false;
    }

    public float After(InlineContent content, int position) =>
        position < End - 1 && OpportunityFollows(content, position) ? Gap : 0;

    public float Within(InlineContent content, int start, int end) => Gap == 0 ? 0 : Gap * Count(content, start, end, End);

    private static int Count(InlineContent content, int start, int end, int lineEnd)
    {
        var count = 0;
        for (var position = start; position < Math.Min(end, lineEnd - 1); position++)
            count += OpportunityFollows(content, position) ? 1 : 0;
        return count;
    }

    /// <summary>The unit must not be the last.</summary>
    private static bool OpportunityFollows(InlineContent content, int position)
    {
        var text = content.Text.Span;
        return (content.HasTextJustify ? content.StyleAt(position).Justify : TextJustify.Auto) switch
        {
            TextJustify.None => false,
            TextJustify.InterWord => IsSpace(text[position]),
            TextJustify.InterCharacter => content.StartsGrapheme(position + 1) && !JoinsNext(content, position),
            _ => IsSpace(text[position])
                || (content.StartsGrapheme(position + 1) && (IsEastAsian(text[position]) || IsEastAsian(text[position + 1]))),
        };
    }

    /// <summary>The letters of a cursive script, and those of a ligature, are not drawn apart.</summary>
    private static bool JoinsNext(InlineContent content, int position) =>
        content.Shaped.Glyphs[position + 1] == GlyphMarks.Continued
        || (content.Shaped.Runs[content.Shaped.RunIndexAt(position)].Plan is { IsCursive: true }
            && !IsSpace(content.Text.Span[position]));

    private static bool IsSpace(char unit) => unit is ' ' or Characters.NoBreakSpace;

    /// <summary>
    /// Ideographs, kana and their punctuation, with the high surrogates of the ideographic planes. Hangul has spaces.
    /// </summary>
    private static bool IsEastAsian(char unit) => unit is (>= '\u2E80' and <= '\u312F') or (>= '\u3190' and <= '\u9FFF')
        or (>= '\uD840' and <= '\uD8BF') or (>= '\uF900' and <= '\uFAFF')
        or (>= '\uFE30' and <= '\uFE6F') or (>= '\uFF00' and <= '\uFFEF');
}
