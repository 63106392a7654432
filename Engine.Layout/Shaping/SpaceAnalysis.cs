using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>Establishes from a font's tables that nothing reaches across a space, which makes the word cache exact.</summary>
/// <remarks>
/// A space may still be kerned against its neighbours, provided that a pair moves only its first glyph. Then a word depends on
/// no more than the space after it, and a space on no more than the word after it.
/// </remarks>
internal static class SpaceAnalysis
{
    private const int PairAdjustment = 2, CursiveAttachment = 3, Contextual = 7, ChainedContextual = 8, Extension = 9;
    private const int IgnoresBaseGlyphs = 2;

    private static readonly Tag Substitution = Tag.Parse("GSUB"), Positioning = Tag.Parse("GPOS");

    public static bool SplitsAtSpaces(ShapingPlan plan)
    {
        // HarfBuzz reverses text that runs against its script, and with it the order of each pair.
        var native = ((Script)(uint)plan.Settings.Script).HorizontalDirection;
        var tables = plan.Instance.Face.Tables;
        if (native != plan.Direction || plan.SpaceGlyph == uint.MaxValue || tables.Has("morx"u8) || tables.Has("kerx"u8))
            return false;
        return SubstitutionSplits(plan, tables["GSUB"u8]) && PositioningSplits(plan, tables["GPOS"u8], tables.Has("kern"u8));
    }

    private static bool SubstitutionSplits(ShapingPlan plan, FontTable table)
    {
        foreach (var index in HarfBuzzLayout.Lookups(plan, Substitution))
        {
            if (SkipsSpaces(Lookup(table, index)) || HarfBuzzLayout.Mentions(plan.Face, Substitution, index, plan.SpaceGlyph))
                return false;
        }
        return true;
    }

    private static bool PositioningSplits(ShapingPlan plan, FontTable table, bool hasLegacyKerning)
    {
        var hasPairs = false;
        foreach (var index in HarfBuzzLayout.Lookups(plan, Positioning))
        {
            var lookup = Lookup(table, index);
            var type = lookup.Word(0) == Extension ? lookup.From(lookup.Word(6)).Word(2) : lookup.Word(0);
            hasPairs |= type == PairAdjustment;
            var reachesAcross = type switch
            {
                PairAdjustment => MovesSecondGlyph(lookup),
                CursiveAttachment or Contextual or ChainedContextual =>
                    HarfBuzzLayout.Mentions(plan.Face, Positioning, index, plan.SpaceGlyph),
                _ => false,
            };
            if (reachesAcross || SkipsSpaces(lookup))
                return false;
        }

        // Without pairs here HarfBuzz turns to the old kern table, and shares each adjustment between both glyphs.
        return hasPairs || !hasLegacyKerning;
    }

    private static FontTable Lookup(FontTable table, int index)
    {
        var list = table.From(table.Word(8));
        return list.From(list.Word(2 + 2 * index));
    }

    private static bool SkipsSpaces(FontTable lookup) => (lookup.Word(2) & IgnoresBaseGlyphs) != 0;

    private static bool MovesSecondGlyph(FontTable lookup)
    {
        for (var i = 0; i < lookup.Word(4); i++)
        {
            var subtable = lookup.From(lookup.Word(6 + 2 * i));
            if (lookup.Word(0) == Extension)
                subtable = subtable.From(subtable.Long(4));
            if (subtable.Word(6) != 0)
                return true;
        }
        return false;
    }
}
