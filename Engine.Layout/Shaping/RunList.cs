using System.Buffers;

namespace Galley.Engine.Layout;

/// <summary>Gathers a paragraph's runs. The usual single run needs no buffer.</summary>
internal struct RunList
{
    private ShapedRun _first;
    private ShapedRun[]? _all;
    private int _count;

    public void Add(in ShapedRun run)
    {
        if (_count == 0)
            _first = run;
        else
            WithRoom()[_count] = run;
        _count++;
    }

    public readonly ShapedRun[] Finish()
    {
        if (_all is null)
            return _count == 0 ? [] : [_first];
        _all[0] = _first;
        var runs = _all[.._count];
        Release(_all);
        return runs;
    }

    private ShapedRun[] WithRoom()
    {
        if (_all is not null && _count < _all.Length)
            return _all;
        var larger = ArrayPool<ShapedRun>.Shared.Rent(Math.Max(64, 2 * _count));
        if (_all is not null)
        {
            _all.CopyTo(larger, 0);
            Release(_all);
        }
        return _all = larger;
    }

    // Cleared, so that the pool keeps no document's fonts alive.
    private readonly void Release(ShapedRun[] runs)
    {
        runs.AsSpan(0, _count).Clear();
        ArrayPool<ShapedRun>.Shared.Return(runs);
    }
}
