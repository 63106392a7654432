using System.Text;

namespace Galley.Engine.Layout;

/// <summary>What a face is called, from its <c>name</c> table.</summary>
internal sealed class FaceNames
{
    private const int LegacyFamilyId = 1, FullNameId = 4, PostScriptNameId = 6, TypographicFamilyId = 16;
    private const int MacPlatform = 1;
    private const int AmericanEnglish = 0x409;
    private const int MaxRecords = 2048, MaxNameBytes = 512;

    public FaceNames(FontTable table)
    {
        var bestRank = -1;
        for (var i = 0; i < Math.Min((int)table.Word(2), MaxRecords); i++)
        {
            var record = table.From(6 + 12 * i);
            var id = record.Word(6);
            if (id is not (LegacyFamilyId or TypographicFamilyId or FullNameId or PostScriptNameId))
                continue;
            var name = Decode(record, table.From(table.Word(4)));
            var isFamily = id is LegacyFamilyId or TypographicFamilyId;
            if (name.Length == 0)
                continue;
            (isFamily ? Families : Own).Add(name);
            if (id == PostScriptNameId)
                PostScript = name;

            var rank = (record.Word(4) is AmericanEnglish or 0 ? 2 : 0) + (id == TypographicFamilyId ? 1 : 0);
            if (isFamily && rank > bestRank)
            {
                Family = name;
                bestRank = rank;
            }
        }
    }

    /// <summary>The family's English name.</summary>
    public string Family { get; } = "";

    public string PostScript { get; } = "";

    /// <summary>Every name of the family, in all languages.</summary>
    public HashSet<string> Families { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The PostScript and full names, which pick this face alone.</summary>
    public HashSet<string> Own { get; } = new(StringComparer.OrdinalIgnoreCase);

    private static string Decode(FontTable record, FontTable strings)
    {
        var bytes = strings.Slice(record.Word(10), Math.Min((int)record.Word(8), MaxNameBytes)).Bytes;
        if (record.Word(0) != MacPlatform)
            return Encoding.BigEndianUnicode.GetString(bytes);
        return Ascii.IsValid(bytes) ? Encoding.ASCII.GetString(bytes) : "";
    }
}
