using static Galley.Engine.Layout.BidiClass;

namespace Galley.Engine.Layout;

/// <summary>Rules X1 to X8 of UAX #9: the levels that embeddings, overrides and isolates set.</summary>
internal ref struct ExplicitLevels
{
    private const int MaxLevel = 125;

    private readonly Span<Status> _stack;
    private int _top;
    private int _overflowIsolates;
    private int _overflowEmbeddings;
    private int _validIsolates;

    private ExplicitLevels(Span<Status> stack, byte baseLevel)
    {
        _stack = stack;
        _stack[0] = new(baseLevel, IsOverride: false, IsIsolate: false);
    }

    /// <summary>Sets the embedding levels, and changes the types that are overridden. An FSI counts as an LRI.</summary>
    public static void Resolve(Span<BidiClass> types, byte baseLevel, Span<byte> levels)
    {
        var state = new ExplicitLevels(stackalloc Status[MaxLevel + 2], baseLevel);
        for (var i = 0; i < types.Length; i++)
        {
            var type = types[i];
            if (type == PDI)
                state.CloseIsolate();
            else if (type == PDF)
                state.CloseEmbedding();

            var status = state._stack[type == B ? 0 : state._top];
            levels[i] = status.Level;
            if (status.IsOverride && !type.IsRemoved)
                types[i] = BidiClasses.DirectionOf(status.Level);
            if (type is LRE or LRO or RLE or RLO || type.OpensIsolate)
                state.Open(type);
        }
    }

    private void Open(BidiClass type)
    {
        var current = _stack[_top].Level;
        var level = type is RLE or RLO or RLI ? (current + 1) | 1 : (current + 2) & ~1;
        if (level <= MaxLevel && _overflowIsolates == 0 && _overflowEmbeddings == 0)
        {
            _stack[++_top] = new((byte)level, type is LRO or RLO, type.OpensIsolate);
            if (type.OpensIsolate)
                _validIsolates++;
        }
        else if (type.OpensIsolate)
        {
            _overflowIsolates++;
        }
        else if (_overflowIsolates == 0)
        {
            _overflowEmbeddings++;
        }
    }

    private void CloseIsolate()
    {
        if (_overflowIsolates > 0)
        {
            _overflowIsolates--;
        }
        else if (_validIsolates > 0)
        {
            while (!_stack[_top].IsIsolate)
                _top--;
            _top--;
            _validIsolates--;
            _overflowEmbeddings = 0;
        }
    }

    private void CloseEmbedding()
    {
        if (_overflowIsolates > 0)
            return;
        if (_overflowEmbeddings > 0)
            _overflowEmbeddings--;
        else if (_top > 0 && !_stack[_top].IsIsolate)
            _top--;
    }

    private readonly record struct Status(byte Level, bool IsOverride, bool IsIsolate);
}
