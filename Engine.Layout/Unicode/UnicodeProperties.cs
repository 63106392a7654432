using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Looks code points up in the Unicode 16 tables, which tools/Engine.UnicodeTables generates.</summary>
internal static unsafe class UnicodeProperties
{
    private const int ReplacementCharacter = 0xFFFD;

    private static readonly byte* Table = Locate();
    private static readonly CodePointProperties* Records = (CodePointProperties*)(Table + Layout.Records);
    private static readonly UnicodeScript* Scripts = (UnicodeScript*)(Table + Layout.Scripts);
    private static readonly ushort* BlockNumbers = (ushort*)(Table + Layout.BlockNumbers);
    private static readonly ushort* Blocks = (ushort*)(Table + Layout.Blocks);

    private static TableFormat Layout => *(TableFormat*)Table;

    /// <summary>The properties of a code point. A number that is none has those of U+FFFD.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly CodePointProperties Of(int codePoint)
    {
        var index = (uint)codePoint < TableFormat.CodePointCount ? codePoint : ReplacementCharacter;
        var block = BlockNumbers[index >> TableFormat.BlockBits] << TableFormat.BlockBits;
        return ref Records[Blocks[block + (index & (TableFormat.BlockSize - 1))]];
    }

    /// <summary>The scripts that a code point is used with, the likeliest first. Mostly that is its own alone.</summary>
    public static ReadOnlySpan<UnicodeScript> ScriptExtensions(scoped in CodePointProperties properties) =>
        new(Scripts + properties.ExtensionsStart, properties.ExtensionsLength);

    /// <summary>A set of one script, from among those that the table holds.</summary>
    public static ReadOnlySpan<UnicodeScript> Only(UnicodeScript script)
    {
        var all = new ReadOnlySpan<UnicodeScript>(Scripts, (Layout.BlockNumbers - Layout.Scripts) / sizeof(UnicodeScript));
        return all.Slice(all.IndexOf(script), 1);
    }

    // An embedded resource is mapped with its assembly and stays in place, so nothing is copied or parsed.
    private static byte* Locate()
    {
        using var stream = typeof(UnicodeProperties).Assembly.GetManifestResourceStream("UnicodeTables.bin");
        return ((UnmanagedMemoryStream)stream!).PositionPointer;
    }
}
