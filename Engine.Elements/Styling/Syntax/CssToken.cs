namespace Galley.Engine.Elements;

/// <summary>A component value of CSS Syntax: a token, or a block or function with what it holds.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">A name, string or URL without its escapes; a unit or a function's name in lower case.</param>
internal readonly record struct CssToken(CssTokenKind Kind, string Text = "")
{
    public char Delimiter { get; init; }

    public float Number { get; init; }

    public bool IsInteger { get; init; }

    public bool FollowsSpace { get; init; }

    public CssToken[] Children { get; init; } = [];

    /// <summary>Where it starts in its source.</summary>
    public int Start { get; init; }

    public int End { get; init; }

    public bool Is(char delimiter) => Delimiter == delimiter;

    public bool Is(string keyword) => Kind == CssTokenKind.Name && Text.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    public bool IsFunction(string name) => Kind == CssTokenKind.Function && Text == name;
}

internal enum CssTokenKind : byte
{
    /// <summary>There are no more tokens.</summary>
    End,
    Name,
    Function,
    Hash,
    String,
    Url,
    Number,
    Percentage,
    Dimension,
    Delimiter,
    Parentheses,
    Brackets,
    Braces,

    /// <summary>The value of a variable, in the place of its <c>var()</c>.</summary>
    Substitution,

    /// <summary>A broken string or URL, a stray closing bracket, or a block that is nested too deep.</summary>
    Bad,
}
