namespace Galley.Engine.Layout;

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
