using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Galley.Engine.UnicodeTables;

/// <summary>Turns the names of scripts into tags, and gathers the distinct sets of script extensions.</summary>
internal sealed class ScriptReader(CharacterDatabase database)
{
    private readonly Dictionary<string, UnicodeScript> _byName = database.Rows("PropertyValueAliases")
        .Where(row => row["property"] == "sc")
        .ToDictionary(row => row["longName"], row => FromTag(row["shortName"]));

    private readonly List<UnicodeScript> _sets = [];

    /// <summary>Every set, end to end.</summary>
    public ReadOnlySpan<UnicodeScript> Sets => CollectionsMarshal.AsSpan(_sets);

    public CodePointProperties WithScript(CodePointProperties properties, string name) =>
        WithSet(properties with { Script = _byName[name] }, [_byName[name]]);

    /// <summary>Adds extensions. The likeliest go first: the code point's own script, Latin and Han.</summary>
    public CodePointProperties WithExtensions(CodePointProperties properties, string tags) => WithSet(properties,
    [
        .. tags.Split(' ').Select(FromTag)
            .OrderByDescending(script => script == properties.Script)
            .ThenByDescending(script => script == UnicodeScript.Latin)
            .ThenByDescending(script => script == UnicodeScript.Han),
    ]);

    private CodePointProperties WithSet(CodePointProperties properties, ReadOnlySpan<UnicodeScript> set)
    {
        var start = Sets.IndexOf(set);
        if (start < 0)
        {
            start = _sets.Count;
            _sets.AddRange(set);
        }
        return properties with { ExtensionsStart = checked((ushort)start), ExtensionsLength = (byte)set.Length };
    }

    private static UnicodeScript FromTag(string tag) =>
        (UnicodeScript)BinaryPrimitives.ReadUInt32BigEndian(Encoding.ASCII.GetBytes(tag));
}
