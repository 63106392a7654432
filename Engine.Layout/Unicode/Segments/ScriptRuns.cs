using System.Numerics;
using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>A stretch of text in one script.</summary>
internal readonly record struct ScriptRun(int Start, int End, UnicodeScript Script);

/// <summary>
/// Splits text by script as browsers do (UAX #24). Spaces, punctuation and marks join the run before them, a character that
/// several scripts share joins any of them, and a closing bracket takes the script of its partner. All kana are Hiragana.
/// </summary>
internal ref struct ScriptRuns(ReadOnlySpan<char> text)
{
    private const int MaxBrackets = 32;
    private const char LastLatin = '\u02AF';
    private const char IdeographicComma = '\u3001';

    private readonly ReadOnlySpan<char> _text = text;

    // The scripts of the run's first telling character, and a bit for each that all the others allow too.
    private ReadOnlySpan<UnicodeScript> _candidates;
    private uint _allowed;

    private BracketStack _brackets;
    private int _depth;

    public ScriptRun Current { get; private set; }

    private readonly UnicodeScript Script =>
        _candidates.IsEmpty ? UnicodeScript.Common : Fold(_candidates[BitOperations.TrailingZeroCount(_allowed)]);

    public readonly ScriptRuns GetEnumerator() => this;

    public bool MoveNext()
    {
        var start = Current.End;
        if (start == _text.Length)
            return false;
        Current = start == 0 && IsLatin(_text) ? new(0, _text.Length, UnicodeScript.Latin) : ReadRun(start);
        return true;
    }

    private static bool IsLatin(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExceptInRange('\0', LastLatin) is var position and >= 0)
        {
            if (text[position] is not ((>= '\u2000' and <= '\u2044') or '€' or '™' or Characters.Attachment))
                return false;
            text = text[(position + 1)..];
        }
        return true;
    }

    private ScriptRun ReadRun(int start)
    {
        _candidates = default;
        var end = start;
        while (end < _text.Length && CodePoints.At(_text, end) is var codePoint && Accepts(codePoint))
            end += CodePoints.Length(codePoint);

        foreach (ref var bracket in _brackets[.._depth])
        {
            if (bracket.Script == UnicodeScript.Common)
                bracket.Script = Script;
        }
        return new(start, end, Script);
    }

    private bool Accepts(int codePoint)
    {
        ref readonly var properties = ref UnicodeProperties.Of(codePoint);
        var isOrdinary = properties is { ExtensionsLength: 1, BracketOffset: 0 };
        if (isOrdinary && (properties.Script == UnicodeScript.Common || (_candidates is [var only] && only == properties.Script)))
            return true;
        return AcceptsOther(codePoint, properties);
    }

    private bool AcceptsOther(int codePoint, in CodePointProperties properties)
    {
        if (properties.Has(CodePointTraits.OpeningBracket))
            return AcceptsOpener(codePoint, properties);
        if (properties.Has(CodePointTraits.ClosingBracket) && FindOpener(codePoint) is var match and >= 0)
            return AcceptsCloser(match);
        return properties.Script == UnicodeScript.Inherited || Narrow(ScriptsOf(properties));
    }

    private bool AcceptsOpener(int codePoint, in CodePointProperties properties)
    {
        // A wide bracket belongs with East Asian text, even where the database lists no scripts for it.
        var scripts = ScriptsOf(properties);
        if (!Narrow(scripts.IsEmpty && properties.IsEastAsian ? ScriptsOf(UnicodeProperties.Of(IdeographicComma)) : scripts))
            return false;
        if (_depth == MaxBrackets)
            _brackets[1.._depth--].CopyTo(_brackets);
        _brackets[_depth++] = (codePoint + properties.BracketOffset, UnicodeScript.Common);
        return true;
    }

    private bool AcceptsCloser(int match)
    {
        var script = _brackets[match].Script;
        if (script != UnicodeScript.Common && !Narrow(UnicodeProperties.Only(script)))
            return false;
        _depth = match;
        return true;
    }

    private readonly int FindOpener(int closer)
    {
        var match = _depth - 1;
        while (match >= 0 && _brackets[match].Closer != closer)
            match--;
        return match;
    }

    // A common character that lists one script only prefers it, and goes with any.
    private static ReadOnlySpan<UnicodeScript> ScriptsOf(scoped in CodePointProperties properties) =>
        properties is { Script: UnicodeScript.Common, ExtensionsLength: 1 } ? [] : UnicodeProperties.ScriptExtensions(properties);

    /// <summary>Keeps the candidates that are among the scripts, unless none is.</summary>
    private bool Narrow(ReadOnlySpan<UnicodeScript> scripts)
    {
        if (scripts.IsEmpty || scripts == _candidates)
            return true;
        if (_candidates.IsEmpty)
        {
            _candidates = scripts;
            _allowed = uint.MaxValue;
            return true;
        }

        var shared = 0u;
        for (var i = 0; i < _candidates.Length; i++)
        {
            foreach (var script in scripts)
                shared |= Fold(script) == Fold(_candidates[i]) ? 1u << i : 0;
        }
        if ((shared & _allowed) == 0)
            return false;
        _allowed &= shared;
        return true;
    }

    // OpenType has one script for both kinds of kana.
    private static UnicodeScript Fold(UnicodeScript script) => script == UnicodeScript.Katakana ? UnicodeScript.Hiragana : script;

    /// <summary>The open brackets. Those of the run being read are Common until it ends.</summary>
    [InlineArray(MaxBrackets)]
    private struct BracketStack
    {
        private (int Closer, UnicodeScript Script) _first;
    }
}
