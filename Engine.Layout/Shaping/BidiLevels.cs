using System.Text;

namespace Galley.Engine.Layout;

/// <summary>The bidi levels of a paragraph, with its inline boxes acting as the matching control characters.</summary>
/// <param name="Levels">One for each unit; null if all are 0.</param>
/// <param name="IsRightToLeft">The base direction.</param>
internal readonly record struct BidiLevels(byte[]? Levels, bool IsRightToLeft)
{
    // Scopes nested deeper than the algorithm's 125 levels change nothing, so they need not be opened again on every line.
    private const int MaxReopened = 125;

    public static BidiLevels Resolve(ReadOnlySpan<char> text, TextDirection direction, ReadOnlySpan<BidiScope> scopes)
    {
        if (direction != TextDirection.RightToLeft && !AnyRightToLeft(scopes) && Bidi.IsPlainLeftToRight(text))
            return default;

        var levels = new byte[text.Length];
        if (scopes.IsEmpty)
            return new(levels, Bidi.Resolve(text, direction, levels) == 1);

        var places = new int[text.Length];
        var controlled = WithControls(text, scopes, places);
        var allLevels = new byte[controlled.Length];
        var baseLevel = Bidi.Resolve(controlled, direction, allLevels);
        for (var i = 0; i < levels.Length; i++)
            levels[i] = allLevels[places[i]];
        return new(levels, baseLevel == 1);
    }

    /// <summary>The level at a position, and where it ends.</summary>
    public (byte Level, int End) RunAt(int start, int textLength)
    {
        if (Levels is null)
            return (0, textLength);
        var length = Levels.AsSpan(start).IndexOfAnyExcept(Levels[start]);
        return (Levels[start], length < 0 ? textLength : start + length);
    }

    private static bool AnyRightToLeft(ReadOnlySpan<BidiScope> scopes)
    {
        foreach (var scope in scopes)
        {
            if (scope.IsRightToLeft)
                return true;
        }
        return false;
    }

    private static string WithControls(ReadOnlySpan<char> text, ReadOnlySpan<BidiScope> scopes, int[] places)
    {
        var result = new StringBuilder(text.Length + 2 * scopes.Length);
        var open = new List<BidiScope>();
        for (int position = 0, next = 0; position < text.Length; position++)
        {
            CloseEnded(open, position, result);
            for (; next < scopes.Length && scopes[next].Start <= position; next++)
            {
                open.Add(scopes[next]);
                result.Append(Opener(scopes[next]));
                CloseEnded(open, position, result);
            }
            places[position] = result.Length;
            result.Append(text[position]);

            // A forced break ends every embedding, but the boxes go on.
            for (var i = 0; text[position] == Characters.LineBreak && i < Math.Min(open.Count, MaxReopened); i++)
                result.Append(Opener(open[i]));
        }
        return result.ToString();
    }

    private static void CloseEnded(List<BidiScope> open, int position, StringBuilder result)
    {
        for (; open.Count > 0 && open[^1].End <= position; open.RemoveAt(open.Count - 1))
            result.Append(Closer(open[^1].Kind));
    }

    private static string Opener(BidiScope scope) => scope.Kind switch
    {
        UnicodeBidi.Embed => scope.IsRightToLeft ? "\u202B" : "\u202A",
        UnicodeBidi.Override => scope.IsRightToLeft ? "\u202E" : "\u202D",
        UnicodeBidi.Isolate => scope.IsRightToLeft ? "\u2067" : "\u2066",
        UnicodeBidi.IsolateOverride => scope.IsRightToLeft ? "\u2068\u202E" : "\u2068\u202D",
        UnicodeBidi.Plaintext => "\u2068",
        _ => "",
    };

    private static string Closer(UnicodeBidi kind) => kind switch
    {
        UnicodeBidi.Embed or UnicodeBidi.Override => "\u202C",
        UnicodeBidi.Isolate or UnicodeBidi.Plaintext => "\u2069",
        UnicodeBidi.IsolateOverride => "\u202C\u2069",
        _ => "",
    };
}

/// <summary>The stretch of a paragraph that an inline box with <c>unicode-bidi</c> covers. Listed in order of opening.</summary>
internal readonly record struct BidiScope(int Start, int End, UnicodeBidi Kind, bool IsRightToLeft);
