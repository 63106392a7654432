namespace Galley.Engine.Layout;

/// <summary>The lines of a paragraph. Those of ordinary prose are kept in about a third of the room.</summary>
/// <remarks>Lines are half of a book's frame, and the memory that a new width takes is most of its time.</remarks>
internal readonly struct LineList
{
    private readonly LineBox[]? _whole;
    private readonly PackedLine[]? _packed;
    private readonly float _height;
    private readonly float _baseline;
    private readonly float _room;

    public LineList(ReadOnlySpan<LineBox> lines)
    {
        if (lines is [var first, ..])
            (_height, _baseline, _room) = (first.Height, first.Baseline, first.Room.Width);
        if (!CanPack(lines))
        {
            _whole = lines.ToArray();
            return;
        }

        _packed = new PackedLine[lines.Length];
        for (var index = 0; index < lines.Length; index++)
        {
            ref readonly var line = ref lines[index];
            _packed[index] = new(line.Start, line.ContentEnd, line.End, line.Top, line.Width);
        }
    }

    public int Length => _whole?.Length ?? _packed?.Length ?? 0;

    public LineBox this[int index] => _whole is not null ? _whole[index] : Unpack(_packed![index]);

    /// <summary>Copies of some lines.</summary>
    public LineBox[] Slice(int start, int length)
    {
        var lines = new LineBox[length];
        for (var index = 0; index < length; index++)
            lines[index] = this[start + index];
        return lines;
    }

    /// <inheritdoc cref="SortedSpans.FirstIndex"/>
    public int FirstIndex<TKey>(TKey key, Func<LineBox, TKey, bool> test) => _whole is not null
        ? _whole.FirstIndex(key, test)
        : _packed.FirstIndex((List: this, key, test), static (line, search) => search.test(search.List.Unpack(line), search.key));

    private bool CanPack(ReadOnlySpan<LineBox> lines)
    {
        foreach (ref readonly var line in lines)
        {
            var isPlain = line is { X: 0, Stretch: 0, Room.Left: 0, Edits: null };
            if (!isPlain || line.Height != _height || line.Baseline != _baseline || line.Room.Width != _room)
                return false;
        }
        return true;
    }

    private LineBox Unpack(PackedLine line) => new()
    {
        Start = line.Start,
        ContentEnd = line.ContentEnd,
        End = line.End,
        Top = line.Top,
        Width = line.Width,
        Height = _height,
        Baseline = _baseline,
        Room = new(0, _room),
    };

    private readonly record struct PackedLine(int Start, int ContentEnd, int End, float Top, float Width);
}
