using static Galley.Engine.Layout.BidiClass;

namespace Galley.Engine.Layout;

/// <summary>Rule N0 of UAX #9: both brackets of a pair take one direction.</summary>
/// <param name="text">The paragraph.</param>
/// <param name="positions">Where in it the units of one isolating run sequence are.</param>
/// <param name="types">Their types, with the weak ones resolved.</param>
internal readonly ref struct BracketPairs(ReadOnlySpan<char> text, ReadOnlySpan<int> positions, Span<BidiClass> types)
{
    private const int MaxDepth = 63;

    private readonly ReadOnlySpan<char> _text = text;
    private readonly ReadOnlySpan<int> _positions = positions;
    private readonly Span<BidiClass> _types = types;

    public void Resolve(BidiClass before, BidiClass embedding, Span<int> scratch)
    {
        var ends = scratch[.._types.Length];
        if (!Match(ends))
            return;
        for (var start = 0; start < ends.Length; start++)
        {
            if (ends[start] > 0 && DirectionInside(start, ends[start], embedding) is var inside and not ON)
            {
                var direction = inside == embedding ? embedding : before;
                Set(start, direction);
                Set(ends[start], direction);
            }
            if (_types[start].Influence != ON)
                before = _types[start].Influence;
        }
    }

    // BD16: notes at each opening bracket where it closes, and tells whether there are pairs to resolve.
    private bool Match(Span<int> ends)
    {
        Span<(int Index, int Closer)> open = stackalloc (int, int)[MaxDepth];
        var depth = 0;
        var hasPairs = false;
        ends.Clear();
        for (var i = 0; i < _types.Length; i++)
        {
            if (_types[i] != ON)
                continue;
            var unit = _text[_positions[i]];
            ref readonly var properties = ref UnicodeProperties.Of(unit);
            if (properties.Has(CodePointTraits.OpeningBracket))
            {
                if (depth == MaxDepth)
                    return false;
                open[depth++] = (i, Canonical(unit + properties.BracketOffset));
            }
            else if (properties.Has(CodePointTraits.ClosingBracket) && FindOpener(open[..depth], unit) is var match and >= 0)
            {
                ends[open[match].Index] = i;
                depth = match;
                hasPairs = true;
            }
        }
        return hasPairs;
    }

    private static int FindOpener(ReadOnlySpan<(int Index, int Closer)> open, char closer)
    {
        var match = open.Length - 1;
        while (match >= 0 && open[match].Closer != Canonical(closer))
            match--;
        return match;
    }

    // The two kinds of angle bracket are canonically equivalent.
    private static int Canonical(int closer) => closer == '\u232A' ? '\u3009' : closer;

    private BidiClass DirectionInside(int start, int end, BidiClass embedding)
    {
        var found = ON;
        for (var i = start + 1; i < end && found != embedding; i++)
        {
            if (_types[i].Influence != ON)
                found = _types[i].Influence;
        }
        return found;
    }

    // Marks on a bracket follow it.
    private void Set(int index, BidiClass direction)
    {
        do
            _types[index++] = direction;
        while (index < _types.Length && UnicodeProperties.Of(CodePoints.Covering(_text, _positions[index])).Bidi == NSM);
    }
}
