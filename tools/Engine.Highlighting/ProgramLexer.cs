using Galley.Engine.Elements;
using static Galley.Engine.Highlighting.Scanner;

namespace Galley.Engine.Highlighting;

/// <summary>Reads any language that is made of words, numbers, strings and comments.</summary>
internal sealed class ProgramLexer(Scanner scanner, Syntax syntax)
{
    private const int MaxLookAhead = 256;
    private const int MaxNesting = 16;

    private int _nesting;

    /// <summary>The last character that was neither white space nor in a comment.</summary>
    private char _last = '\n';

    /// <summary>The keyword that came last, if nothing has come since.</summary>
    private string? _keyword;

    private bool _startsLine = true;
    private bool _startsCommand = true;

    /// <summary>The word that ends a here-document which starts on the next line.</summary>
    private string? _hereDocument;

    private ReadOnlySpan<char> Near => scanner.Rest[..Math.Min(MaxLookAhead, scanner.Rest.Length)];

    /// <summary>Whether a value must come next, so that a slash or an angle bracket is no operator.</summary>
    private bool ExpectsOperand => _keyword is not (null or "this" or "super") || "\n(,=:[!&|?{;~>".Contains(_last);

    public void Read()
    {
        while (scanner.HasMore)
            ReadToken();
    }

    private void ReadToken()
    {
        if (char.IsWhiteSpace(scanner.Rest[0]))
        {
            ReadWhiteSpace();
            return;
        }

        if (ReadComment())
            return;
        var start = scanner.Position;
        var isWord = false;
        _ = ReadLifetime() || ReadString() || ReadNumber() || ReadPrefixed() || (isWord = ReadWord()) || ReadRegularExpression()
            || ReadTag() || ReadHereDocumentStart() || ReadPunctuation();

        var token = scanner.Before[start..];
        _keyword = isWord && syntax.KindOf(token) == CodeKind.Keyword ? token.ToString() : null;
        _startsCommand = token is "|" or ";" or "&" or "(" or "`" || (_startsLine && token is "$" or ">")
            || _keyword is "if" or "then" or "else" or "elif" or "do" or "while" or "until" or "RUN";
        _last = token[^1];
        _startsLine = false;
    }

    private void ReadWhiteSpace()
    {
        var endsLine = scanner.Rest[0] == '\n';
        scanner.Take(1);
        _startsLine |= endsLine;
        _startsCommand |= endsLine;
        if (!endsLine || _hereDocument is null)
            return;
        for (var isLast = false; !isLast && scanner.HasMore;)
        {
            isLast = scanner.RestOfLine.Trim().TrimEnd(';').SequenceEqual(_hereDocument);
            scanner.Take(scanner.RestOfLine.Length + 1, CodeKind.Text);
        }

        _hereDocument = null;
    }

    private bool ReadComment()
    {
        var rest = scanner.Rest;
        if (syntax.BlockComment is var (open, close) && rest.StartsWith(open))
            return scanner.Take(LengthThrough(rest, open.Length, close), CodeKind.Comment);

        // In a shell, a number sign inside a word is part of it.
        if (syntax.Has(SyntaxTraits.Commands) && !char.IsWhiteSpace(scanner.Previous))
            return false;
        foreach (var mark in syntax.LineComments)
        {
            if (rest.StartsWith(mark))
                return scanner.Take(scanner.RestOfLine.Length, CodeKind.Comment);
        }

        return false;
    }

    private bool ReadLifetime() => syntax.Has(SyntaxTraits.LifetimesAndMacros)
        && scanner.Rest is ['\'', .. var rest] && WordLength(rest) is > 0 and var length && !rest[length..].StartsWith('\'')
        && scanner.Take(1 + length, CodeKind.Name);

    private bool ReadString()
    {
        foreach (var quote in syntax.Quotes)
        {
            if (!scanner.Rest.StartsWith(quote.Open))
                continue;
            if (syntax.Has(SyntaxTraits.QuotedKeys) && Near[QuotedLength(Near)..].TrimStart() is [':', ..])
                return scanner.Take(QuotedLength(Near), CodeKind.Name);
            ReadString(quote);
            return true;
        }

        return false;
    }

    private void ReadString(Quote quote)
    {
        scanner.Take(quote.Open.Length, CodeKind.Text);
        while (scanner.HasMore && scanner.Rest is var rest && (quote.IsMultiline || rest[0] != '\n'))
        {
            if (rest.StartsWith(quote.Close))
            {
                scanner.Take(quote.Close.Length, CodeKind.Text);
                return;
            }

            if (quote.Interpolation is "{" && rest.StartsWith("{{"))
                scanner.Take(2, CodeKind.Text);
            else if (quote.Interpolation is { } opening && rest.StartsWith(opening) && _nesting < MaxNesting)
                ReadInterpolation(opening, quote.IsMultiline);
            else if (rest[0] != '$' || quote.Interpolation is null || !ReadVariable())
                scanner.Take(rest[0] == quote.Escape ? 2 : 1, CodeKind.Text);
        }
    }

    private void ReadInterpolation(string opening, bool isMultiline)
    {
        var closer = opening[^1] == '(' ? ')' : '}';
        scanner.Take(opening.Length, CodeKind.Keyword);
        _last = opening[^1];
        _startsCommand = true;
        _nesting++;
        for (var depth = 1; scanner.HasMore && (isMultiline || scanner.Rest[0] != '\n'); ReadToken())
        {
            depth += scanner.Rest[0] == opening[^1] ? 1 : scanner.Rest[0] == closer ? -1 : 0;
            if (depth == 0)
            {
                scanner.Take(1, CodeKind.Keyword);
                break;
            }
        }

        _nesting--;
    }

    private bool ReadNumber()
    {
        var rest = scanner.Rest;
        if (!char.IsAsciiDigit(rest[0]) || syntax.Has(SyntaxTraits.Commands))
            return false;
        var length = WordLength(rest);
        while (rest[length..] is [var sign, >= '0' and <= '9', ..]
            && (sign is '.' or '\'' || (sign is '+' or '-' && rest[length - 1] is 'e' or 'E')))
        {
            length += 1 + WordLength(rest[(length + 1)..]);
        }

        return scanner.Take(length, CodeKind.Constant);
    }

    /// <summary>Reads a name with a sign before it: a variable, an annotation, a directive or a symbol.</summary>
    private bool ReadPrefixed() => ReadVariable() || scanner.Rest switch
    {
        ['@', var first, ..] when char.IsLetter(first) && syntax.Has(SyntaxTraits.Annotations) =>
            scanner.Take(1 + WordLength(scanner.Rest[1..], "."), CodeKind.Function),
        ['#', '[' or '!', ..] when syntax.Has(SyntaxTraits.Directives) =>
            scanner.Take(LengthThrough(Near, 1, "]"), CodeKind.Function),
        ['#', ..] when _startsLine && syntax.Has(SyntaxTraits.Directives) => ReadDirective(),
        [':', var first, ..] when char.IsLetter(first) && scanner.Previous != ':' && syntax.Has(SyntaxTraits.Symbols) =>
            scanner.Take(1 + WordLength(scanner.Rest[1..]), CodeKind.Constant),
        _ => false,
    };

    private bool ReadVariable() => syntax.Sigils.Contains(scanner.Rest[0]) && scanner.Rest switch
    {
        ['$', '{', ..] => scanner.Take(LengthThrough(Near, 2, "}"), CodeKind.Name),
        ['$', '?' or '@' or '#' or '*', ..] => scanner.Take(2, CodeKind.Name),
        [_, .. var rest] => WordLength(rest) is > 0 and var length && scanner.Take(1 + length, CodeKind.Name),
        _ => false,
    };

    private bool ReadDirective()
    {
        scanner.Take(1 + WordLength(scanner.Rest[1..]), CodeKind.Keyword);
        if (scanner.Rest is [' ', '<', ..] or ['<', ..])
            scanner.Take(LengthThrough(scanner.RestOfLine, 0, ">"), CodeKind.Text);
        return true;
    }

    private bool ReadWord()
    {
        var rest = scanner.Rest;
        if (!IsWordPart(rest[0]) && !(syntax.Has(SyntaxTraits.Commands) && syntax.WordParts.Contains(rest[0])))
            return false;
        var length = WordLength(rest, syntax.WordParts);
        var kind = syntax.Has(SyntaxTraits.Commands)
            ? KindInCommand(rest[..length], rest[length..])
            : KindInExpression(rest[..length], rest[length..]);
        return scanner.Take(length, kind);
    }

    private CodeKind? KindInCommand(ReadOnlySpan<char> word, ReadOnlySpan<char> after) =>
        after.StartsWith('=') && word[0] != '-' ? CodeKind.Name
        : _startsCommand ? syntax.KindOf(word) ?? CodeKind.Function
        : word is "in" or "AS" ? CodeKind.Keyword
        : word[0] == '-' ? CodeKind.Constant
        : null;

    private CodeKind? KindInExpression(ReadOnlySpan<char> word, ReadOnlySpan<char> after)
    {
        var isMember = scanner.Before is [.., not '.', '.'];
        if (!isMember && syntax.KindOf(word) is { } listed)
            return listed;
        if (_keyword is "class" or "struct" or "interface" or "enum" or "record" or "trait" or "new" or "extends")
            return CodeKind.Type;
        var isCalled = after.StartsWith('(')
            || (syntax.Has(SyntaxTraits.LifetimesAndMacros) && after is ['!', '(' or '[' or '{', ..])
            || (syntax.WordParts == "-" && word.Contains('-'));
        if (isCalled || _keyword is "def" or "fn" or "fun" or "func" or "function")
            return CodeKind.Function;
        var isPascalCase = char.IsUpper(word[0]) && word.ContainsAnyInRange('a', 'z');
        return isPascalCase && !isMember && syntax.Has(SyntaxTraits.CapitalizesTypes) ? CodeKind.Type : null;
    }

    private bool ReadRegularExpression()
    {
        if (scanner.Rest is not ['/', not '>', ..] || !syntax.Has(SyntaxTraits.RegularExpressions) || !ExpectsOperand)
            return false;
        var near = Near;
        var isInClass = false;
        for (var at = 1; at < near.Length && near[at] != '\n'; at += near[at] == '\\' ? 2 : 1)
        {
            isInClass = near[at] == '[' || (isInClass && near[at] != ']');
            if (near[at] == '/' && !isInClass)
                return scanner.Take(at + 1 + WordLength(near[(at + 1)..]), CodeKind.Text);
        }

        return false;
    }

    /// <summary>Reads the name of a JSX tag. Its attributes and its text are read as code.</summary>
    private bool ReadTag()
    {
        var opening = scanner.Rest is ['<', '/', ..] ? 2 : scanner.Rest is ['<', ..] && (ExpectsOperand || _last == '}') ? 1 : 0;
        return opening > 0 && syntax.Has(SyntaxTraits.Tags) && scanner.Rest[opening..] is [var first, ..] name
            && char.IsLetter(first) && scanner.Take(opening) && scanner.Take(WordLength(name, ".-"), CodeKind.Tag);
    }

    private bool ReadHereDocumentStart()
    {
        if (!syntax.Has(SyntaxTraits.HereDocuments) || !scanner.Rest.StartsWith("<<"))
            return false;
        var near = Near;
        var label = near[2..].TrimStart("<-~ '\"");
        var name = label[..WordLength(label)];
        if (name is not [>= 'A' and <= 'Z', _, ..] || name.ContainsAnyInRange('a', 'z'))
            return false;
        _hereDocument = name.ToString();
        var closingQuote = label[name.Length..] is ['\'' or '"', ..] ? 1 : 0;
        return scanner.Take(near.Length - label.Length + name.Length + closingQuote, CodeKind.Text);
    }

    // In a shell a backslash takes the meaning from what follows, the end of a line included.
    private bool ReadPunctuation() => scanner.Take(scanner.Rest[0] == '\\' && syntax.Has(SyntaxTraits.Commands) ? 2 : 1);
}
