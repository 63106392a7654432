using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Decides one position at a time, in ascending order, whether Chromium may break a line there.</summary>
internal ref struct BrowserBreaks(ReadOnlySpan<char> text) : IDisposable
{
    private const char LastLatin1 = '\u00FF';
    private const char IdeographicSpace = '\u3000';

    private readonly ReadOnlySpan<char> _text = text;
    private DictionaryBreaks _dictionary = new(text, SystemIcu.Shared);
    private LineBreakRules _rules = new(text, LineBreakTailoring.None);
    private TextStyle _style = TextStyle.Default;
    private int _knownGraphemeStart;

    /// <summary>Whether the style leaves letters, spaces and punctuation to the usual rules.</summary>
    public bool IsPlain { get; private set; }

    public static bool IsSpace(char unit) => unit is ' ' or '\t';

    public static bool IsForcedBreak(char unit) => unit is Characters.LineBreak or Characters.ParagraphEnd;

    /// <summary>Sets the style for the positions that follow.</summary>
    public void Use(TextStyle style)
    {
        _style = style;
        _rules.Tailoring = LineBreakTailorings.For(style);
        IsPlain = style is { WordBreak: WordBreak.Normal, WhiteSpace: not WhiteSpace.BreakSpaces }
            && style.LineBreak is not (LineBreakStrictness.Loose or LineBreakStrictness.Anywhere);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int position)
    {
        var verdict = IsPlain ? CommonPairs.Judge(_text, position) : PairVerdict.Unknown;
        return verdict == PairVerdict.Unknown ? Decide(position) : verdict == PairVerdict.Break;
    }

    public readonly void Dispose() => _dictionary.Dispose();

    private bool Decide(int position)
    {
        char before = _text[position - 1], after = _text[position];
        if (IsForcedBreak(before) || IsForcedBreak(after))
            return IsForcedBreak(before);
        if (_style.WhiteSpace == WhiteSpace.BreakSpaces)
        {
            if (IsSpace(before) || before == IdeographicSpace)
                return true;
            if (IsSpace(after) || after == IdeographicSpace)
                return _style.LineBreak == LineBreakStrictness.Anywhere;
        }
        if (IsSpace(after) || (before == IdeographicSpace && FollowsCollapsibleSpace(position - 1)))
            return false;
        if (IsSpace(before) || before == Characters.Attachment || after == Characters.Attachment)
            return true;
        return !CodePoints.SplitsPair(_text, position) && AllowsInStyle(position);
    }

    /// <summary>
    /// An ideographic space after a collapsible one is an indent: it does not hang, and goes with what follows.
    /// </summary>
    private readonly bool FollowsCollapsibleSpace(int position) =>
        position > 0 && _text[position - 1] == ' ' && _style.CollapsesSpaces;

    private bool AllowsInStyle(int position)
    {
        if (_style.LineBreak == LineBreakStrictness.Anywhere)
            return _text[position] != IdeographicSpace && IsBetweenGraphemes(position);
        var allows = _style.WordBreak switch
        {
            WordBreak.BreakAll => AllowsByPair(position) || WordBreakModes.BreakAllAdds(_text, position),
            WordBreak.KeepAll => AllowsByPair(position) && !WordBreakModes.KeepAllRemoves(_text, position),
            _ => AllowsByPair(position),
        };
        return allows && IsBetweenGraphemes(position);
    }

    private bool AllowsByPair(int position)
    {
        char before = _text[position - 1], after = _text[position];
        if (before < ' ' || after < ' ' || (before == Characters.SoftHyphen && _style.Hyphenation.Mode == Hyphens.None))
            return false;
        if (char.IsAscii(before) && char.IsAscii(after))
            return AsciiBreaks.Allows(_text, position);

        // Chromium looks Latin-1 pairs up in a table, which knows nothing of their context, style or language.
        if (before <= LastLatin1 && after <= LastLatin1 && before != '-')
            return new LineBreakRules(_text.Slice(position - 1, 2), LineBreakTailoring.None).Allows(1);
        if (DictionaryBreaks.Applies(before) && DictionaryBreaks.Applies(after))
            return _dictionary.Allows(position);
        return _rules.Allows(position);
    }

    // Looking back no further than the last boundary keeps a row of flags linear.
    private bool IsBetweenGraphemes(int position)
    {
        if (!Graphemes.IsBoundary(_text[_knownGraphemeStart..], position - _knownGraphemeStart))
            return false;
        _knownGraphemeStart = position;
        return true;
    }
}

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
