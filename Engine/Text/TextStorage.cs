using System.Buffers;

namespace Galley.Engine;

/// <summary>The growing characters, runs, paragraphs and anchors behind an <see cref="AttributedStringBuilder"/>.</summary>
internal sealed class TextStorage
{
    [ThreadStatic]
    private static TextStorage? _spare;

    private readonly PooledList<TextRun> _runs = new();
    private readonly PooledList<TextParagraph> _paragraphs = new();
    private readonly PooledList<TextAnchor> _anchors = new();
    private readonly List<PageMark> _marks = [];
    private char[] _characters = [];
    private int _paragraphStart;
    private int _paragraphFirstRun;

    public int Length { get; private set; }

    public int ParagraphCount => _paragraphs.Count;

    /// <summary>The characters since the last paragraph, or part of one, was closed.</summary>
    public ReadOnlySpan<char> OpenText => _characters.AsSpan(_paragraphStart..Length);

    public ReadOnlySpan<TextRun> OpenRuns => _runs.AsSpan()[_paragraphFirstRun..];

    public static TextStorage Rent()
    {
        var storage = _spare ?? new();
        _spare = null;
        return storage;
    }

    public void AddAnchor(string name, int position) => _anchors.Add(new(name, position));

    public void AddMark(PageMark mark) => _marks.Add(mark);

    /// <summary>
    /// Adds characters with the attributes of <paramref name="run"/>, as part of the last run where that has the same.
    /// </summary>
    public void Add(ReadOnlySpan<char> characters, in TextRun run)
    {
        if (Length + characters.Length > _characters.Length)
            Grow(Length + characters.Length);
        characters.CopyTo(_characters.AsSpan(Length));

        if (OpenRuns is [.., var last] && Continues(last, run))
            _runs[^1] = last with { Range = last.Range with { Length = last.Range.Length + characters.Length } };
        else
            _runs.Add(run with { Range = new(Length, characters.Length) });
        Length += characters.Length;
    }

    public void CloseParagraph(ParagraphStyle style, TextBlock? block)
    {
        _paragraphs.Add(OpenParagraph(style, block));
        _paragraphStart = Length;
        _paragraphFirstRun = _runs.Count;
    }

    /// <summary>Takes the <c>\n</c> off the last paragraph, if nothing has come after it.</summary>
    public void RemoveParagraphEnd()
    {
        if (!OpenRuns.IsEmpty || _characters.AsSpan(0, Length) is not [.., Characters.ParagraphEnd]
            || _paragraphs[^1] is not { Range.IsEmpty: false } last)
        {
            return;
        }

        _paragraphs.RemoveAt(_paragraphs.Count - 1);
        _paragraphStart = last.Range.Start;
        _paragraphFirstRun = last.FirstRun;
        RemoveLast();
        CloseParagraph(last.Style, last.Block);
    }

    /// <summary>Gives a <c>\n</c> to the last paragraph that has text, of those from an index on, unless it has one.</summary>
    public void AddParagraphEnd(int firstParagraph)
    {
        var index = _paragraphs.Count - 1;
        while (index >= firstParagraph && _paragraphs[index].RunCount == 0)
            index--;
        if (index < firstParagraph || _runs[^1] is not { Attachment: null, Range.IsEmpty: false } run
            || _characters[Length - 1] == Characters.ParagraphEnd)
        {
            return;
        }

        var reopened = _paragraphs[index..];
        _paragraphs.RemoveRange(index, reopened.Count);
        _paragraphStart = reopened[0].Range.Start;
        _paragraphFirstRun = reopened[0].FirstRun;
        Add([Characters.ParagraphEnd], new TextRun { Style = run.Style });
        foreach (var paragraph in reopened)
            CloseParagraph(paragraph.Style, paragraph.Block);
    }

    /// <summary>Forgets the open paragraph's runs, which must all be empty.</summary>
    public void DropOpenRuns() => _runs.RemoveRange(_paragraphFirstRun, _runs.Count - _paragraphFirstRun);

    /// <summary>Removes the open paragraph's last character. Its run stays, empty, only if an inline box needs it.</summary>
    public void RemoveLast()
    {
        Length--;
        var index = _runs.Count - 1;
        for (; _runs[index].Range.IsEmpty; index--)
            _runs[index] = _runs[index] with { Range = new(Length, 0) };

        var run = _runs[index];
        if (run.Range.Length == 1 && run.Box is null)
            _runs.RemoveAt(index);
        else
            _runs[index] = run with { Range = run.Range with { Length = run.Range.Length - 1 } };

        for (var anchor = _anchors.Count - 1; anchor >= 0 && _anchors[anchor].Position > Length; anchor--)
            _anchors[anchor] = _anchors[anchor] with { Position = Length };
        for (var mark = _marks.Count - 1; mark >= 0 && _marks[mark].Position > Length; mark--)
            _marks[mark] = _marks[mark] with { Position = Length };
    }

    /// <summary>All that was added, with the open paragraph in the given style and block.</summary>
    public AttributedString ToAttributedString(ParagraphStyle style, TextBlock? block, DocumentInfo info) => new(
        new string(_characters, 0, Length),
        [.. _runs.AsSpan()],
        OpenRuns.IsEmpty ? [.. _paragraphs.AsSpan()] : [.. _paragraphs.AsSpan(), OpenParagraph(style, block)])
    {
        Anchors = [.. _anchors.AsSpan()],
        Marks = _marks.Count == 0 ? [] : [.. _marks.OrderBy(mark => mark.Position)],
        Info = info,
    };

    /// <summary>Empties it for the thread's next <see cref="Rent"/>.</summary>
    public void Release()
    {
        ArrayPool<char>.Shared.Return(_characters);
        _characters = [];
        Length = 0;
        _paragraphStart = 0;
        _paragraphFirstRun = 0;

        _runs.Clear();
        _paragraphs.Clear();
        _anchors.Clear();
        _marks.Clear();
        _spare = this;
    }

    private static bool Continues(in TextRun last, in TextRun run) =>
        last.Box == run.Box && last.Link == run.Link && last.Kind == run.Kind
        && last.Attachment is null && run.Attachment is null && last.Style == run.Style;

    private TextParagraph OpenParagraph(ParagraphStyle style, TextBlock? block) => new()
    {
        Range = TextRange.Between(_paragraphStart, Length),
        Style = style,
        Block = block,
        FirstRun = _paragraphFirstRun,
        RunCount = _runs.Count - _paragraphFirstRun,
    };

    private void Grow(int needed)
    {
        var larger = ArrayPool<char>.Shared.Rent(Math.Max(needed, Math.Max(256, _characters.Length * 2)));
        _characters.AsSpan(0, Length).CopyTo(larger);
        ArrayPool<char>.Shared.Return(_characters);
        _characters = larger;
    }
}
