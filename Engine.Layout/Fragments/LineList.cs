namespace Galley.Engine.Layout;

/// <summary>The lines of a paragraph. Those of ordinary prose are kept in a quarter of the memory.</summary>
/// <remarks>Lines are much of a book's frame, and the memory that a new width takes is most of its time.</remarks>
internal readonly struct LineList
{
    private readonly LineBox[]? _whole;
    private readonly PackedLine[]? _packed;
    private readonly float _height;
    private readonly float _baseline;
    private readonly float _available;

    public LineList(ReadOnlySpan<LineBox> lines)
    {
        if (lines is [var first, ..])
        {
            _height = first.Height;
            _baseline = first.Baseline;
            _available = first.Available.Width;
        }

        if (!CanPack(lines))
        {
            _whole = lines.ToArray();
            return;
        }

        _packed = new PackedLine[lines.Length];
        for (var index = 0; index < lines.Length; index++)
            _packed[index] = new(lines[index].ContentEnd, lines[index].End, lines[index].Width);
    }

    /// <summary>Lines of one height that follow each other from the start of a paragraph. It takes the array over.</summary>
    public LineList(PackedLine[] lines, Extent extent, float available)
    {
        _packed = lines;
        _height = extent.Height;
        _baseline = extent.Ascent;
        _available = available;
    }

    public int Length => _whole?.Length ?? _packed?.Length ?? 0;

    public LineBox this[int index] => _whole is not null ? _whole[index] : new()
    {
        Start = index == 0 ? 0 : _packed![index - 1].End,
        ContentEnd = _packed![index].ContentEnd,
        End = _packed[index].End,
        Top = index * _height,
        Width = _packed[index].Width,
        Height = _height,
        Baseline = _baseline,
        Available = new(0, _available),
    };

    /// <summary>Copies of some lines.</summary>
    public LineBox[] Slice(int start, int length)
    {
        var lines = new LineBox[length];
        for (var index = 0; index < length; index++)
            lines[index] = this[start + index];
        return lines;
    }

    /// <inheritdoc cref="SortedSpans.FirstIndex"/>
    public int FirstIndex<TKey>(TKey key, Func<LineBox, TKey, bool> test)
    {
        var low = 0;
        for (var high = Length; low < high;)
        {
            var middle = (low + high) >>> 1;
            if (test(this[middle], key))
                high = middle;
            else
                low = middle + 1;
        }

        return low;
    }

    private bool CanPack(ReadOnlySpan<LineBox> lines)
    {
        var start = 0;
        for (var index = 0; index < lines.Length; start = lines[index++].End)
        {
            ref readonly var line = ref lines[index];
            if (line is not { X: 0, Expansion: 0, Available.Left: 0, Edits: null } || line.Start != start
                || line.Top != index * _height
                || line.Height != _height || line.Baseline != _baseline || line.Available.Width != _available)
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>What tells a line of ordinary prose from the others of its paragraph.</summary>
internal readonly record struct PackedLine(int ContentEnd, int End, float Width);
