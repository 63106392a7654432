using Galley.Engine.Elements;

namespace Galley.Engine.Highlighting;

/// <summary>A place in some code, which only moves forwards, and the spans found so far.</summary>
/// <remarks>A lexer takes all that it searches through, or looks a bounded distance ahead. That keeps it linear.</remarks>
internal sealed class Scanner(string code, CancellationToken cancellation)
{
    private int _end = code.Length;

    public List<CodeSpan> Spans { get; } = [];

    public int Position { get; private set; }

    public ReadOnlySpan<char> Rest => code.AsSpan(Position.._end);

    public ReadOnlySpan<char> Before => code.AsSpan(0, Position);

    public char Previous => Position > 0 ? code[Position - 1] : '\n';

    public ReadOnlySpan<char> RestOfLine => Rest.IndexOf('\n') is >= 0 and var end ? Rest[..end] : Rest;

    public bool HasMore
    {
        get
        {
            cancellation.ThrowIfCancellationRequested();
            return Position < _end;
        }
    }

    public static bool IsWordPart(char character) => char.IsLetterOrDigit(character) || character == '_';

    /// <summary>The length of the word that a text starts with, in which some further characters may stand.</summary>
    public static int WordLength(ReadOnlySpan<char> text, string extra = "")
    {
        var length = 0;
        while (length < text.Length && (IsWordPart(text[length]) || extra.Contains(text[length])))
            length++;
        return length;
    }

    /// <summary>The length up to and with a closer, or all of the text if that never comes.</summary>
    public static int LengthThrough(ReadOnlySpan<char> text, int start, ReadOnlySpan<char> closer) =>
        text[start..].IndexOf(closer) is >= 0 and var at ? start + at + closer.Length : text.Length;

    /// <summary>The length of a string between quotes, which ends with its line at the latest.</summary>
    public static int QuotedLength(ReadOnlySpan<char> text)
    {
        var at = 1;
        while (at < text.Length && text[at] != text[0] && text[at] != '\n')
            at += text[at] == '\\' ? 2 : 1;
        return at < text.Length && text[at] == text[0] ? at + 1 : Math.Min(at, text.Length);
    }

    /// <summary>Moves on, and gives what it passes a kind unless that is null. Always true, to end a chain of attempts.</summary>
    public bool Take(int length, CodeKind? kind = null)
    {
        length = Math.Min(length, _end - Position);
        if (kind is { } given && length > 0)
        {
            if (Spans is [.., var last] && last.Kind == given && last.Range.End == Position)
                Spans[^1] = new(new(last.Range.Start, last.Range.Length + length), given);
            else
                Spans.Add(new(new(Position, length), given));
        }

        Position += length;
        return true;
    }

    public void SkipBlanks() => Take(Rest.Length - Rest.TrimStart(" \t").Length);

    /// <summary>Has a lexer read the next characters as if they were all that is left.</summary>
    public void Within(int length, Action<Scanner> read)
    {
        var outerEnd = _end;
        _end = Position + length;
        read(this);
        Position = _end;
        _end = outerEnd;
    }
}
