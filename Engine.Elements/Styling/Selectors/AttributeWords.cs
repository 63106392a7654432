namespace Galley.Engine.Elements;

/// <summary>The words of an attribute such as <c>class</c>, without allocation.</summary>
internal ref struct AttributeWords(ReadOnlySpan<char> text)
{
    private ReadOnlySpan<char> _rest = text;

    public ReadOnlySpan<char> Current { get; private set; }

    public readonly AttributeWords GetEnumerator() => this;

    public bool MoveNext()
    {
        var start = 0;
        while (start < _rest.Length && CssScanner.IsSpace(_rest[start]))
            start++;
        var end = start;
        while (end < _rest.Length && !CssScanner.IsSpace(_rest[end]))
            end++;
        Current = _rest[start..end];
        _rest = _rest[end..];
        return end > start;
    }
}
