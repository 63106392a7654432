namespace Galley.Engine.Layout;

/// <summary>Where Chromium breaks between two printable ASCII characters, which is less often than UAX #14 would.</summary>
internal static class AsciiBreaks
{
    public static bool Allows(ReadOnlySpan<char> text, int position) => (text[position - 1], text[position]) switch
    {
        // A minus sign stays with its number, but a range or a code may break.
        ('-', >= '0' and <= '9') => position > 1 && char.IsAsciiLetterOrDigit(text[position - 2]),
        (_, '!' or ')' or ',' or '.' or '/' or ':' or ';' or '?' or ']' or '}') => false,
        ('-', var after) => after != '$',
        ('?', var after) => after is not ('"' or '\''),
        (var before, '(' or '<' or '[' or '{') => !KeepsOpeningBracket(before),
        _ => false,
    };

    private static bool KeepsOpeningBracket(char before) =>
        char.IsAsciiLetterOrDigit(before) || before is '$' or '\'' or '(' or '/' or '<' or '@' or '[' or '^' or '_' or '`' or '{';
}
