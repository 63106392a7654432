using Galley.Engine.Elements;

namespace Galley.Engine.Highlighting;

/// <summary>What <see cref="ProgramLexer"/> must know of a language. Words are listed with white space between them.</summary>
internal sealed class Syntax
{
    public string Keywords { get; init; } = "";

    public string Types { get; init; } = "";

    public string Constants { get; init; } = "";

    public string[] LineComments { get; init; } = ["//"];

    public (string Open, string Close)? BlockComment { get; init; } = ("/*", "*/");

    /// <summary>Of two whose openings start alike, the longer comes first.</summary>
    public Quote[] Quotes { get; init; } = [new("\""), new("'")];

    /// <summary>The characters that start a variable, as <c>$</c> does in PHP.</summary>
    public string Sigils { get; init; } = "";

    /// <summary>What a word may hold beside letters, digits and underscores, after its first character.</summary>
    public string WordParts { get; init; } = "";

    public SyntaxTraits Traits { get; init; }

    private Dictionary<string, CodeKind> Words => field ??= ListWords();

    public bool Has(SyntaxTraits traits) => (Traits & traits) != 0;

    public CodeKind? KindOf(ReadOnlySpan<char> word) =>
        Words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var kind) ? kind : null;

    private Dictionary<string, CodeKind> ListWords()
    {
        Dictionary<string, CodeKind> words =
            new(Has(SyntaxTraits.IgnoresCase) ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        Add(Keywords, CodeKind.Keyword);
        Add(Types, CodeKind.Type);
        Add(Constants, CodeKind.Constant);
        return words;

        void Add(string list, CodeKind kind)
        {
            foreach (var word in list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
                words[word] = kind;
        }
    }
}

/// <summary>One kind of string.</summary>
internal sealed record Quote(string Open, string? Close = null)
{
    public string Close { get; } = Close ?? Open;

    public char? Escape { get; init; } = '\\';

    public bool IsMultiline { get; init; }

    /// <summary>What starts code inside it. Its last character is a bracket, whose partner ends that code.</summary>
    public string? Interpolation { get; init; }

    /// <summary>A string that may span lines, and in which nothing is escaped.</summary>
    public static Quote Raw(string open, string? close = null) => new(open, close) { Escape = null, IsMultiline = true };
}

[Flags]
internal enum SyntaxTraits
{
    None = 0,
    IgnoresCase = 1 << 0,

    /// <summary>A name in Pascal case is a type, unless it is a member or is called.</summary>
    CapitalizesTypes = 1 << 1,

    /// <summary><c>@Name</c>.</summary>
    Annotations = 1 << 2,

    /// <summary><c>#include</c>, and Rust's <c>#[derive]</c>.</summary>
    Directives = 1 << 3,

    /// <summary><c>/pattern/</c>.</summary>
    RegularExpressions = 1 << 4,

    /// <summary>An apostrophe may start a lifetime as well as a character, and a name with <c>!</c> is a macro.</summary>
    LifetimesAndMacros = 1 << 5,

    /// <summary>A string before a colon is a key.</summary>
    QuotedKeys = 1 << 6,

    /// <summary>Statements are commands with bare words as their arguments.</summary>
    Commands = 1 << 7,

    /// <summary><c>:name</c>.</summary>
    Symbols = 1 << 8,

    /// <summary><c>&lt;&lt;END</c>.</summary>
    HereDocuments = 1 << 9,

    /// <summary>JSX.</summary>
    Tags = 1 << 10,
}
