namespace Galley.Engine.Elements;

/// <summary>Ways to take a list of tokens apart.</summary>
internal static class TokenLists
{
    /// <summary>The parts between delimiters, empty ones included.</summary>
    public static List<ArraySegment<CssToken>> SplitAt(this ArraySegment<CssToken> tokens, char delimiter)
    {
        List<ArraySegment<CssToken>> parts = [];
        var start = 0;
        for (var index = 0; index <= tokens.Count; index++)
        {
            if (index < tokens.Count && !tokens[index].Is(delimiter))
                continue;
            parts.Add(tokens[start..index]);
            start = index + 1;
        }
        return parts;
    }

    public static List<ArraySegment<CssToken>> SplitAt(this CssToken[] tokens, char delimiter) =>
        new ArraySegment<CssToken>(tokens).SplitAt(delimiter);

    /// <summary>Whether any token, at any depth, passes the test.</summary>
    public static bool Holds(this ArraySegment<CssToken> tokens, Func<CssToken, bool> test)
    {
        foreach (var token in tokens.AsSpan())
        {
            if (test(token) || (token.Children.Length > 0 && Holds(token.Children, test)))
                return true;
        }
        return false;
    }

    /// <summary>Whether two lists have the same tokens, wherever they were read from.</summary>
    public static bool AreAlike(CssToken[] left, CssToken[] right) => left.Length == right.Length
        && left.Zip(right).All(pair => pair is var (a, b) && a.Kind == b.Kind && a.Text == b.Text && a.Number == b.Number
            && a.Delimiter == b.Delimiter && AreAlike(a.Children, b.Children));

    /// <summary>The part of the source that the tokens were read from.</summary>
    public static ReadOnlySpan<char> TextIn(this ArraySegment<CssToken> tokens, string source) =>
        tokens.Count == 0 ? [] : source.AsSpan(tokens[0].Start..tokens[^1].End);
}
