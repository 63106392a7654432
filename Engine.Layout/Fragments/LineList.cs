namespace Galley.Engine.Layout;

/// <summary>The lines of a paragraph. Those of ordinary prose are kept in under a third of the room.</summary>
/// <remarks>Lines are half of a book's frame, and the memory that a new width takes is most of its time.</remarks>
internal struct LineList
{
    private LineBox[]? _whole;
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
            _packed[index] = new(lines[index].ContentEnd, lines[index].End, lines[index].Top, lines[index].Width);
    }

    public readonly int Length => _whole?.Length ?? _packed?.Length ?? 0;

    public readonly LineBox this[int index] => _whole is not null ? _whole[index] : new()
    {
        Start = index == 0 ? 0 : _packed![index - 1].End,
        ContentEnd = _packed![index].ContentEnd,
        End = _packed[index].End,
        Top = _packed[index].Top,
        Width = _packed[index].Width,
        Height = _height,
        Baseline = _baseline,
        Room = new(0, _room),
    };

    /// <summary>A line to change, before the frame is finished.</summary>
    public ref LineBox Edit(int index) => ref (_whole ??= Slice(0, Length))[index];

    /// <summary>Copies of some lines.</summary>
    public readonly LineBox[] Slice(int start, int length)
    {
        var lines = new LineBox[length];
        for (var index = 0; index < length; index++)
            lines[index] = this[start + index];
        return lines;
    }

    /// <summary>The index of the first line that passes a test which all later ones pass too; the length if none does.</summary>
    public readonly int FirstIndex<TKey>(TKey key, Func<LineBox, TKey, bool> test)
    {
        var (low, high) = (0, Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = test(this[middle], key) ? (low, middle) : (middle + 1, high);
        }
        return low;
    }

    private readonly bool CanPack(ReadOnlySpan<LineBox> lines)
    {
        var start = 0;
        foreach (ref readonly var line in lines)
        {
            var isPlain = line is { X: 0, Stretch: 0, Room.Left: 0, Edits: null } && line.Start == start;
            if (!isPlain || line.Height != _height || line.Baseline != _baseline || line.Room.Width != _room)
                return false;
            start = line.End;
        }
        return true;
    }

    private readonly record struct PackedLine(int ContentEnd, int End, float Top, float Width);
}
