namespace Galley.Engine.UnicodeTables;

/// <summary>Gathers the properties of every code point from the files of the database.</summary>
internal sealed class PropertyReader(CharacterDatabase database, ScriptReader scripts)
{
    // The bidi types of unassigned code points (UAX #44), later ones winning. The database has them only in comments.
    private static readonly (Range Range, BidiClass Type)[] BidiDefaults =
    [
        (0x0590..0x0900, BidiClass.R), (0x0600..0x07C0, BidiClass.AL), (0x0860..0x0900, BidiClass.AL),
        (0x20A0..0x20D0, BidiClass.ET), (0xFB1D..0xFB50, BidiClass.R), (0xFB50..0xFE00, BidiClass.AL),
        (0xFE70..0xFF00, BidiClass.AL), (0x10800..0x11000, BidiClass.R), (0x10D00..0x10D40, BidiClass.AL),
        (0x10EC0..0x10F00, BidiClass.AL), (0x10F30..0x10F70, BidiClass.AL), (0x1E800..0x1F000, BidiClass.R),
        (0x1EC70..0x1ECC0, BidiClass.AL), (0x1ED00..0x1ED50, BidiClass.AL), (0x1EE00..0x1EF00, BidiClass.AL),
    ];

    private readonly CodePointProperties[] _codePoints = new CodePointProperties[TableFormat.CodePointCount];

    public CodePointProperties[] Read()
    {
        ReadScripts();
        ReadBidi();
        ReadBreaking();
        ReadTraits();
        return _codePoints;
    }

    private void ReadScripts()
    {
        Change(.., old => scripts.WithScript(old, "Unknown"));
        Apply("Scripts", (old, row) => scripts.WithScript(old, row["script"]));
        Apply("ScriptExtensions", (old, row) => scripts.WithExtensions(old, row["extension"]));
    }

    private void ReadBidi()
    {
        foreach (var (range, type) in BidiDefaults)
            Change(range, old => old with { Bidi = type });
        Apply("extracted/DerivedBidiClass", (old, row) => old with { Bidi = row.Value<BidiClass>("class") });
        Apply("BidiBrackets", (old, row) => old with
        {
            Traits = old.Traits | (row["type"] == "o" ? CodePointTraits.OpeningBracket : CodePointTraits.ClosingBracket),
            BracketOffset = checked((sbyte)(row.CodePoint("bracket") - row.CodePoint("codepoint"))),
        });
    }

    private void ReadBreaking()
    {
        Apply("LineBreak", (old, row) => old with { LineBreak = row.Value<LineBreakClass>("lineBreakProperty") });
        Apply("EastAsianWidth", (old, row) => old with { Width = row.Value<EastAsianWidth>("width") });
        Apply("auxiliary/GraphemeBreakProperty", (old, row) => old with { Grapheme = row.Value<GraphemeClass>("property") });
        Apply("auxiliary/WordBreakProperty", (old, row) => old with { Word = row.Value<WordClass>("property") });
    }

    private void ReadTraits()
    {
        Apply("emoji/emoji-data", WithNamedTrait);
        Apply("VerticalOrientation", (old, row) =>
            row["verticalOrientation"] == "R" ? old : old with { Traits = old.Traits | CodePointTraits.Upright });
        Apply("DerivedCoreProperties", (old, row) => row["property"] == "InCB"
            ? old with { Conjunct = row.Value<ConjunctClass>("syllabicCategory") }
            : WithNamedTrait(old, row));
        Apply("extracted/DerivedGeneralCategory", (old, row) => old with { Traits = old.Traits | TraitOf(row["category"]) });
    }

    private static CodePointProperties WithNamedTrait(CodePointProperties old, DatabaseRow row) =>
        old with { Traits = old.Traits | row.ValueOrDefault<CodePointTraits>("property") };

    private static CodePointTraits TraitOf(string category) => category switch
    {
        "Pi" => CodePointTraits.InitialQuote,
        "Pf" => CodePointTraits.FinalQuote,
        "Cn" => CodePointTraits.Unassigned,
        ['M', _] => CodePointTraits.Mark,
        ['L' or 'N', _] => CodePointTraits.LetterOrNumber,
        _ => CodePointTraits.None,
    };

    private void Apply(string file, Func<CodePointProperties, DatabaseRow, CodePointProperties> change)
    {
        foreach (var row in database.Rows(file))
            Change(row.Range, old => change(old, row));
    }

    private void Change(Range range, Func<CodePointProperties, CodePointProperties> change)
    {
        // Neighbours are mostly alike, and change alike.
        (CodePointProperties Old, CodePointProperties New)? last = null;
        foreach (ref var properties in _codePoints.AsSpan(range))
        {
            if (last?.Old != properties)
                last = (properties, change(properties));
            properties = last.Value.New;
        }
    }
}
