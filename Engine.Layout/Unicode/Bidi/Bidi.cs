namespace Galley.Engine.Layout;

/// <summary>The Unicode bidirectional algorithm (UAX #9).</summary>
internal static class Bidi
{
    private const char FirstRightToLeft = '\u0590';

    /// <summary>Whether every unit of the text would have level 0 in a left-to-right paragraph.</summary>
    public static bool IsPlainLeftToRight(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyInRange(FirstRightToLeft, char.MaxValue) is var position and >= 0)
        {
            while (position < text.Length && text[position] >= FirstRightToLeft)
            {
                var codePoint = CodePoints.At(text, position);
                if (UnicodeProperties.Of(codePoint).Bidi is BidiClass.R or BidiClass.AL or BidiClass.AN or >= BidiClass.LRE)
                    return false;
                position += CodePoints.Length(codePoint);
            }
            text = text[position..];
        }
        return true;
    }

    /// <summary>
    /// Gives each unit its level as a browser does, and returns the base level. A forced line break (U+2028) ends a bidi
    /// paragraph, with any embeddings and isolates that are open, but all the paragraphs share one base level.
    /// </summary>
    public static byte Resolve(ReadOnlySpan<char> text, TextDirection direction, Span<byte> levels)
    {
        var isRightToLeft = direction == TextDirection.Auto ? StartsRightToLeft(text) : direction == TextDirection.RightToLeft;
        var baseLevel = (byte)(isRightToLeft ? 1 : 0);
        for (var start = 0; start < text.Length;)
        {
            var separator = text[start..].IndexOfAny(Characters.LineBreak, Characters.ParagraphEnd, '\u2029');
            var end = separator < 0 ? text.Length : start + separator + 1;
            BidiParagraph.Resolve(text[start..end], baseLevel, levels[start..end]);
            start = end;
        }
        return baseLevel;
    }

    /// <summary>Rules P2 and P3: whether the first strong character outside all isolates is right to left.</summary>
    public static bool StartsRightToLeft(ReadOnlySpan<char> text)
    {
        var isolates = 0;
        for (var position = 0; position < text.Length;)
        {
            var codePoint = CodePoints.At(text, position);
            var type = UnicodeProperties.Of(codePoint).Bidi;
            if (type.IsStrong && isolates == 0)
                return type != BidiClass.L;
            if (type.OpensIsolate)
                isolates++;
            else if (type == BidiClass.PDI && isolates > 0)
                isolates--;
            position += CodePoints.Length(codePoint);
        }
        return false;
    }

    /// <summary>Rule L2: from the levels of a line's items, the index of the item in each place from the left.</summary>
    public static void Reorder(ReadOnlySpan<byte> levels, Span<int> visualToLogical)
    {
        int highest = 0, lowest = byte.MaxValue;
        for (var i = 0; i < levels.Length; i++)
        {
            visualToLogical[i] = i;
            highest = Math.Max(highest, levels[i]);
            lowest = Math.Min(lowest, levels[i]);
        }
        for (var level = highest; level >= (lowest | 1); level--)
            ReverseStretches(levels, level, visualToLogical);
    }

    // Reversing at a higher level moves items only within these stretches, so the levels need not move with them.
    private static void ReverseStretches(ReadOnlySpan<byte> levels, int level, Span<int> order)
    {
        for (var end = 0; end < levels.Length; end++)
        {
            var start = end;
            while (end < levels.Length && levels[end] >= level)
                end++;
            order[start..end].Reverse();
        }
    }
}
