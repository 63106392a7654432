using System.Buffers;
using System.Runtime.InteropServices;
using static Galley.Engine.Layout.BidiClass;

namespace Galley.Engine.Layout;

/// <summary>Resolves the levels of one paragraph, exactly as UAX #9 has it.</summary>
/// <remarks>Both halves of a surrogate pair take its type.</remarks>
internal readonly ref struct BidiParagraph
{
    private const byte Unresolved = byte.MaxValue;
    private const int None = -1;

    private readonly ReadOnlySpan<char> _text;
    private readonly byte _baseLevel;
    private readonly Span<BidiClass> _types;
    private readonly Span<byte> _embeddings;
    private readonly Span<int> _isolateEnds;
    private readonly Span<int> _sequence;
    private readonly Span<int> _bracketEnds;
    private readonly Span<BidiClass> _sequenceTypes;

    private BidiParagraph(ReadOnlySpan<char> text, byte baseLevel, Span<int> scratch)
    {
        var length = text.Length;
        _text = text;
        _baseLevel = baseLevel;
        _isolateEnds = scratch[..length];
        _sequence = scratch.Slice(length, length);
        _bracketEnds = scratch.Slice(2 * length, length);
        var bytes = MemoryMarshal.AsBytes(scratch.Slice(3 * length, length));
        _embeddings = bytes[..length];
        _types = MemoryMarshal.Cast<byte, BidiClass>(bytes.Slice(length, length));
        _sequenceTypes = MemoryMarshal.Cast<byte, BidiClass>(bytes.Slice(2 * length, length));
    }

    /// <summary>Gives each unit its level. Those that rule X9 removes take the level of the unit after, as in ICU.</summary>
    public static void Resolve(ReadOnlySpan<char> text, byte baseLevel, Span<byte> levels)
    {
        var scratch = ArrayPool<int>.Shared.Rent(checked(4 * text.Length));
        new BidiParagraph(text, baseLevel, scratch).Resolve(levels[..text.Length]);
        ArrayPool<int>.Shared.Return(scratch);
    }

    private void Resolve(Span<byte> levels)
    {
        var hasControls = Classify();
        if (hasControls)
        {
            MatchIsolates();
            ExplicitLevels.Resolve(_types, _baseLevel, _embeddings);
        }
        else
        {
            _embeddings.Fill(_baseLevel);
        }

        levels.Fill(Unresolved);
        for (var i = 0; i < levels.Length; i++)
        {
            if (levels[i] == Unresolved && !_types[i].IsRemoved)
                ResolveSequence(GatherSequence(i), levels);
        }

        for (var i = levels.Length - 1; i >= 0; i--)
        {
            if (levels[i] == Unresolved)
                levels[i] = i + 1 < levels.Length ? levels[i + 1] : _baseLevel;
        }
        ResetWhiteSpace(levels, hasControls);
    }

    /// <summary>Looks the types up, and tells whether any is an explicit control.</summary>
    private bool Classify()
    {
        var hasControls = false;
        for (var i = 0; i < _text.Length; i++)
        {
            var type = _types[i] = TypeAt(i);
            hasControls |= type is >= LRE or B;
        }
        return hasControls;
    }

    private BidiClass TypeAt(int position) => UnicodeProperties.Of(CodePoints.Covering(_text, position)).Bidi;

    // BD9 and X5c: finds the end of each isolate, and turns each FSI that holds a strong character into LRI or RLI.
    private void MatchIsolates()
    {
        var open = _sequence;
        var depth = 0;
        _isolateEnds.Fill(None);
        for (var i = 0; i < _types.Length; i++)
        {
            var type = _types[i];
            if (type.OpensIsolate)
                open[depth++] = i;
            else if (depth > 0 && type == PDI)
                _isolateEnds[open[--depth]] = i;
            else if (depth > 0 && type.IsStrong && _types[open[depth - 1]] == FSI)
                _types[open[depth - 1]] = type == L ? LRI : RLI;
        }
    }

    // BD13: a level run, and those that it leads on to across isolates.
    private Span<int> GatherSequence(int start)
    {
        var count = 0;
        for (var i = start; i < _types.Length; i++)
        {
            if (_types[i].IsRemoved)
                continue;
            if (_embeddings[i] != _embeddings[start])
            {
                i = TypeAt(_sequence[count - 1]).OpensIsolate ? _isolateEnds[_sequence[count - 1]] : None;
                if (i == None)
                    break;
            }
            _sequence[count++] = i;
        }
        return _sequence[..count];
    }

    // X10
    private void ResolveSequence(ReadOnlySpan<int> positions, Span<byte> levels)
    {
        var level = _embeddings[positions[0]];
        var levelAfter = TypeAt(positions[^1]).OpensIsolate ? _baseLevel : NeighbourLevel(positions[^1], step: 1);
        var before = BidiClasses.DirectionOf(Math.Max(level, NeighbourLevel(positions[0], step: -1)));
        var after = BidiClasses.DirectionOf(Math.Max(level, levelAfter));
        var embedding = BidiClasses.DirectionOf(level);

        var types = _sequenceTypes[..positions.Length];
        for (var i = 0; i < types.Length; i++)
            types[i] = _types[positions[i]];
        WeakTypes.Resolve(types, before);
        new BracketPairs(_text, positions, types).Resolve(before, embedding, _bracketEnds);
        NeutralTypes.Resolve(types, before, after, embedding);
        for (var i = 0; i < types.Length; i++)
            levels[positions[i]] = (byte)(level + Rise(types[i], embedding));
    }

    // I1 and I2
    private static int Rise(BidiClass type, BidiClass embedding) => type == embedding ? 0 : embedding == R || type == R ? 1 : 2;

    private byte NeighbourLevel(int position, int step)
    {
        for (var i = position + step; i >= 0 && i < _types.Length; i += step)
        {
            if (!_types[i].IsRemoved)
                return _embeddings[i];
        }
        return _baseLevel;
    }

    // L1, but for the ends of wrapped lines, which are not known yet. It goes by the types before any override.
    private void ResetWhiteSpace(Span<byte> levels, bool hasControls)
    {
        var isTrailing = true;
        for (var i = levels.Length - 1; i >= 0; i--)
        {
            var type = hasControls ? TypeAt(i) : _types[i];
            isTrailing = type is S or B || (isTrailing && (type == WS || type.IsIsolateControl || type.IsRemoved));
            if (isTrailing)
                levels[i] = _baseLevel;
        }
    }
}

/// <summary>Rules N1 and N2 of UAX #9: neutrals take the direction on both their sides, or else that of the embedding.</summary>
internal static class NeutralTypes
{
    public static void Resolve(Span<BidiClass> types, BidiClass before, BidiClass after, BidiClass embedding)
    {
        for (var end = 0; end < types.Length; end++)
        {
            var start = end;
            while (end < types.Length && types[end].Influence == BidiClass.ON)
                end++;
            var next = end < types.Length ? types[end].Influence : after;
            if (end > start)
                types[start..end].Fill(before == next ? next : embedding);
            before = next;
        }
    }
}
