using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>TeX with its delimiters.</summary>
/// <param name="Source">The text as it was written.</param>
/// <param name="DelimiterLength">The length of the delimiter at either end.</param>
/// <param name="IsDisplay">Whether it is set on a line of its own.</param>
internal sealed record TexFormula(string Source, int DelimiterLength, bool IsDisplay)
{
    public string Tex => Source[DelimiterLength..^DelimiterLength];
}

/// <summary>Finds where a formula ends, and tells formulas from prices and from escaped brackets.</summary>
/// <remarks>Each search stops at the next opening of its kind, so a text full of openings is still read in linear time.</remarks>
internal static partial class FormulaSyntax
{
    /// <summary>The dollar signs that may stand inside braces, as in <c>\text{if $x$}</c>.</summary>
    private const int MaxInnerDollars = 16;

    /// <summary>The formula that a text starts with, if any.</summary>
    /// <param name="text">The text from the opening delimiter on.</param>
    /// <param name="before">The character before it.</param>
    public static TexFormula? Find(ReadOnlySpan<char> text, char before) => text switch
    {
        ['$', '$', ..] => FindInDoubleDollars(text),
        ['$', '`', ..] => Between(text, "$`", "`$", isDisplay: false),
        ['$', ..] when before != '$' => FindInDollars(text, before),
        ['\\', '(', ..] => UnlessProse(Between(text, @"\(", @"\)", isDisplay: false), before),
        ['\\', '[', ..] => UnlessProse(Between(text, @"\[", @"\]", isDisplay: true), before),
        ['\\', 'b', ..] => FindEnvironment(text),
        _ => null,
    };

    private static TexFormula? Between(ReadOnlySpan<char> text, string opening, string closing, bool isDisplay)
    {
        for (var at = opening.Length; at < text.Length; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at..].StartsWith(closing))
                return text[opening.Length..at].IsWhiteSpace() ? null : new($"{text[..(at + closing.Length)]}", 2, isDisplay);

            // A code span binds more tightly, but two backticks are TeX's opening quotes.
            var isCode = text[at] == '`' && text[at - 1] != '`' && !text[at..].StartsWith("``");
            if (isCode || text[at..].StartsWith(opening))
                break;
        }
        return null;
    }

    /// <summary>An environment needs no delimiters around it, as in LaTeX.</summary>
    private static TexFormula? FindEnvironment(ReadOnlySpan<char> text)
    {
        foreach (var match in EnvironmentStart().EnumerateMatches(text))
        {
            var opening = text[..match.Length].ToString();
            return Between(text, opening, @"\end" + opening[@"\begin".Length..], isDisplay: true) is { } formula
                ? formula with { DelimiterLength = 0 }
                : null;
        }
        return null;
    }

    private static TexFormula? FindInDollars(ReadOnlySpan<char> text, char before)
    {
        if (ClosingDollar(text) is not (> 1 and var end))
            return null;
        var tex = text[1..end];
        var after = end + 1 < text.Length ? text[end + 1] : ' ';
        var isFormula = (char.IsWhiteSpace(tex[0]), char.IsWhiteSpace(tex[^1])) switch
        {
            _ when char.IsAsciiDigit(after) => false,

            // As in 5$/10$, where each sign follows an amount.
            _ when char.IsAsciiDigit(before) && EndsInAmount().IsMatch(tex) => false,

            // As in ${HOME}/${USER} and $(pwd)/$(date).
            _ when after is '{' or '(' && tex[0] == after && !Command().IsMatch(tex) => false,

            // As in $HOME/$USER, "5$, 6$" and "$5 (was 7$)".
            (false, false) when char.IsAsciiLetter(after) && tex[^1] is '/' or ':' or '.' or ',' or '-' or '_'
                && tex.Length > 1 =>
                Command().IsMatch(tex),
            (false, false) => HasTex(tex) || !(Price().IsMatch(tex) || Phrase().IsMatch(tex)),
            (true, true) => Command().IsMatch(tex) || (Sign().IsMatch(tex) && !Phrase().IsMatch(tex)) || OneLetter().IsMatch(tex),
            _ => Command().IsMatch(tex) && !Phrase().IsMatch(tex),
        };
        return isFormula ? new($"{text[..(end + 1)]}", 1, IsDisplay: false) : null;
    }

    /// <summary>The first dollar sign outside braces, or the first of all if the braces do not close.</summary>
    private static int? ClosingDollar(ReadOnlySpan<char> text)
    {
        int? first = null;
        for (int at = 1, depth = 0, inner = 0; at < text.Length && text[at] != '`'; at += text[at] == '\\' ? 2 : 1)
        {
            depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
            if (text[at] != '$')
                continue;
            if (depth <= 0)
                return at;
            first ??= at;
            if (++inner > MaxInnerDollars)
                break;
        }
        return first;
    }

    // "$$" and "$$$" also rate restaurants.
    private static TexFormula? FindInDoubleDollars(ReadOnlySpan<char> text) =>
        Between(text, "$$", "$$", isDisplay: true) is { Tex: [not '$', ..] tex } formula
            && (HasTex(tex) || !(Phrase().IsMatch(tex) || text[formula.Source.Length..] is ['$', ..]))
            ? formula
            : null;

    private static TexFormula? UnlessProse(TexFormula? formula, char before) =>
        formula is not null && IsInBrackets(formula, before) ? formula : null;

    /// <summary>Escaped brackets around words, a year or a footnote's number are prose.</summary>
    private static bool IsInBrackets(TexFormula formula, char before)
    {
        var tex = formula.Tex;
        var isPadded = char.IsWhiteSpace(tex[0]) && char.IsWhiteSpace(tex[^1]);
        if (Command().IsMatch(tex))
            return true;
        if (Sign().IsMatch(tex))
            return isPadded || !(Phrase().IsMatch(tex) || Identifier().IsMatch(tex));
        return isPadded
            ? !Phrase().IsMatch(tex) && !LongWord().IsMatch(tex)
            : !formula.IsDisplay && !char.IsAsciiLetterOrDigit(before) && !WordOrYear().IsMatch(tex);
    }

    private static bool HasTex(ReadOnlySpan<char> text) => Command().IsMatch(text) || Sign().IsMatch(text);

    [GeneratedRegex(@"\\[A-Za-z]")]
    private static partial Regex Command();

    [GeneratedRegex(@"(?<!\\)[\^_=<>{]|[\w)] ?\+ ?[\w(]")]
    private static partial Regex Sign();

    /// <summary>Two words in a row, outside any command.</summary>
    [GeneratedRegex(@"(?<![\\{\p{L}])(?>\p{L}{2,}),? \p{L}{3}|(?<![\\{\p{L}])(?>\p{L}{3,}),? \p{L}{2}")]
    private static partial Regex Phrase();

    /// <summary>An amount with a word after it, or the punctuation that follows an amount.</summary>
    [GeneratedRegex(@"\A(?>[\d.,]+)[kKmM]?([*)]|,)* \(?(\p{L}{3}|or |to )|\A[,.;)] |\A(?>[\d.,]+)\p{Lo}")]
    private static partial Regex Price();

    [GeneratedRegex(@"\A[^\\^_=<>{]+\d[kKM]?\z")]
    private static partial Regex EndsInAmount();

    [GeneratedRegex(@"\A\s+[A-Za-z]\s+\z")]
    private static partial Regex OneLetter();

    /// <summary>A footnote's label, or words that code joins, as in <c>user_name</c> and <c>key=value</c>.</summary>
    [GeneratedRegex(@"\A\^\w+\z|\A\p{Ll}{3,}([_=]\p{Ll}{2,})+\z")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"\p{L}{5}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"\p{Ll}{3}(?![\p{L}(])|\p{Lu}\p{Ll}{2}(?!\()|\p{L}{5}|\p{Lo}|\p{L}\.|\A(1[5-9]|20)\d\d\z")]
    private static partial Regex WordOrYear();

    [GeneratedRegex(
        @"\A\\begin\{(equation|align(at|ed)?|flalign|gather(ed)?|multline|eqnarray|split|cases|array|[pbBvV]?matrix)\*?\}")]
    private static partial Regex EnvironmentStart();
}
