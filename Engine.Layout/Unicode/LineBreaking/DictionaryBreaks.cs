using System.Buffers;

namespace Galley.Engine.Layout;

/// <summary>The breaks inside scripts that put no spaces between words: at words with ICU, and else between graphemes.</summary>
internal ref struct DictionaryBreaks(ReadOnlySpan<char> text, Lazy<SystemIcu?> icu) : IDisposable
{
    private readonly ReadOnlySpan<char> _text = text;
    private bool[]? _breaks;
    private int _markedEnd;

    public static bool Applies(char unit) => UnicodeProperties.Of(unit).LineBreak == LineBreakClass.SA;

    /// <summary>Whether a line may break between two units of such a script. Ask in ascending order.</summary>
    public bool Allows(int position)
    {
        _breaks ??= ArrayPool<bool>.Shared.Rent(_text.Length);
        if (position >= _markedEnd)
            MarkRunAround(position);
        return _breaks[position];
    }

    public readonly void Dispose()
    {
        if (_breaks is not null)
            ArrayPool<bool>.Shared.Return(_breaks);
    }

    private void MarkRunAround(int position)
    {
        int start = position, end = position;
        while (start > 0 && Applies(_text[start - 1]))
            start--;
        while (end < _text.Length && Applies(_text[end]))
            end++;
        _markedEnd = end;

        var run = _text[start..end];
        var breaks = _breaks.AsSpan(start..end);
        breaks.Clear();
        if (icu.Value?.TryMarkBreaks(run, breaks) == true)
            return;
        for (var i = Graphemes.Next(run, 0); i < run.Length; i = Graphemes.Next(run, i))
            breaks[i] = true;
    }
}
