using static Galley.Engine.Layout.BidiClass;

namespace Galley.Engine.Layout;

/// <summary>Rules W1 to W7 of UAX #9, over one isolating run sequence: marks, numbers and what goes with numbers.</summary>
internal static class WeakTypes
{
    public static void Resolve(Span<BidiClass> types, BidiClass before)
    {
        if (!ResolveMarksAndArabic(types, before))
            return;
        JoinSeparators(types);
        JoinTerminators(types);
        ResolveEuropeanNumbers(types, before);
    }

    // W1 to W3; tells whether there are numbers. W6 needs no step: whatever is left weak counts as neutral from here on.
    private static bool ResolveMarksAndArabic(Span<BidiClass> types, BidiClass before)
    {
        BidiClass previous = before, strong = before;
        var hasNumbers = false;
        foreach (ref var type in types)
        {
            if (type == NSM)
                type = previous;
            else if (type.IsStrong)
                strong = type;

            if (type == AL)
                type = R;
            else if (type == EN && strong == AL)
                type = AN;
            hasNumbers |= type is EN or AN;
            previous = type;
        }
        return hasNumbers;
    }

    // W4
    private static void JoinSeparators(Span<BidiClass> types)
    {
        for (var i = 1; i < types.Length - 1; i++)
        {
            if ((types[i - 1], types[i]) is (EN, ES or CS) or (AN, CS) && types[i + 1] == types[i - 1])
                types[i] = types[i - 1];
        }
    }

    // W5
    private static void JoinTerminators(Span<BidiClass> types)
    {
        for (var end = 0; end < types.Length; end++)
        {
            var start = end;
            while (end < types.Length && types[end] == ET)
                end++;
            if (end > start && ((start > 0 && types[start - 1] == EN) || (end < types.Length && types[end] == EN)))
                types[start..end].Fill(EN);
        }
    }

    // W7
    private static void ResolveEuropeanNumbers(Span<BidiClass> types, BidiClass strong)
    {
        foreach (ref var type in types)
        {
            if (type.IsStrong)
                strong = type;
            else if (type == EN && strong == L)
                type = L;
        }
    }
}
