using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>Establishes from a font's tables how far its rules reach, and so which caches are exact.</summary>
/// <remarks>
/// A glyph is <i>independent</i> if no substitution and no contextual rule names it. It may still be kerned against its
/// neighbours, but nothing reaches across it. An independent space lets a run be shaped word by word.
/// </remarks>
internal sealed class LookupSurvey
{
    private const int PairAdjustment = 2, CursiveAttachment = 3, Contextual = 7, ChainedContextual = 8, Extension = 9;
    private const int IgnoresBaseGlyphs = 2;

    private static readonly Tag Substitution = Tag.Parse("GSUB"), Positioning = Tag.Parse("GPOS");

    private readonly List<(Tag Table, int Index)> _entangling = [];
    private bool _hasPairs;

    public LookupSurvey(ShapingPlan plan)
    {
        // HarfBuzz reverses text that runs against its script, and with it the order of each pair.
        var isNative = ((Script)(uint)plan.Settings.Script).HorizontalDirection == plan.Direction;
        var tables = plan.Instance.Face.Tables;
        var hasStateMachines = tables.Has("morx"u8) || tables.Has("kerx"u8) || tables["kern"u8].Word(0) != 0;
        if (!isNative || hasStateMachines)
            return;
        if (!ReadSubstitution(plan, tables["GSUB"u8]) || !ReadPositioning(plan, tables["GPOS"u8]))
            return;

        var independent = HarfBuzzLayout.Independent(plan, _entangling, PairTable.Alphabet);
        SplitsAtSpaces = independent.Contains(' ');
        KernsBothGlyphs = !_hasPairs && tables.Has("kern"u8);
        if (SplitsAtSpaces && !KernsBothGlyphs)
            Pairs = PairTable.For(plan, independent);
    }

    /// <summary>Whether words, each shaped with the spaces around it, come to what their whole run does.</summary>
    public bool SplitsAtSpaces { get; }

    /// <summary>
    /// Whether HarfBuzz uses the old <c>kern</c> table, and shares each adjustment between both glyphs. Otherwise a pair moves
    /// only its first, so a space depends on nothing before it.
    /// </summary>
    public bool KernsBothGlyphs { get; }

    /// <summary>Null unless plain Latin text can be shaped pair by pair.</summary>
    public PairTable? Pairs { get; }

    private bool ReadSubstitution(ShapingPlan plan, FontTable table)
    {
        foreach (var index in HarfBuzzLayout.Lookups(plan, Substitution))
        {
            if (SkipsLetters(Lookup(table, index)))
                return false;
            _entangling.Add((Substitution, index));
        }
        return true;
    }

    private bool ReadPositioning(ShapingPlan plan, FontTable table)
    {
        foreach (var index in HarfBuzzLayout.Lookups(plan, Positioning))
        {
            var lookup = Lookup(table, index);
            var type = lookup.Word(0) == Extension ? lookup.From(lookup.Word(6)).Word(2) : lookup.Word(0);
            var entangles = type is CursiveAttachment or Contextual or ChainedContextual;
            if (type == PairAdjustment ? SkipsLetters(lookup) || MovesSecondGlyph(lookup) : entangles && SkipsLetters(lookup))
                return false;
            if (entangles)
                _entangling.Add((Positioning, index));
            _hasPairs |= type == PairAdjustment;
        }
        return true;
    }

    private static FontTable Lookup(FontTable table, int index)
    {
        var list = table.From(table.Word(8));
        return list.From(list.Word(2 + 2 * index));
    }

    private static bool SkipsLetters(FontTable lookup) => (lookup.Word(2) & IgnoresBaseGlyphs) != 0;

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
