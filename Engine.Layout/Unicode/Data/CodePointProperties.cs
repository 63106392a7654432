using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>What Unicode says of a code point. The table holds these records byte for byte.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct CodePointProperties
{
    public UnicodeScript Script { get; init; }

    public CodePointTraits Traits { get; init; }

    /// <summary>Where its Script_Extensions start in the table's list of scripts.</summary>
    public ushort ExtensionsStart { get; init; }

    public byte ExtensionsLength { get; init; }

    /// <summary>How far away a bracket's partner is.</summary>
    public sbyte BracketOffset { get; init; }

    public BidiClass Bidi { get; init; }

    public LineBreakClass LineBreak { get; init; }

    public GraphemeClass Grapheme { get; init; }

    public WordClass Word { get; init; }

    public ConjunctClass Conjunct { get; init; }

    public EastAsianWidth Width { get; init; }

    public bool IsEmoji => Has(CodePointTraits.Emoji);

    public bool HasEmojiPresentation => Has(CodePointTraits.EmojiPresentation);

    public bool IsExtendedPictographic => Has(CodePointTraits.ExtendedPictographic);

    public bool IsDefaultIgnorable => Has(CodePointTraits.DefaultIgnorableCodePoint);

    /// <summary>Whether it is half-width, wide or full-width.</summary>
    public bool IsEastAsian => Width >= EastAsianWidth.H;

    /// <summary>Whether it has any of the traits.</summary>
    public bool Has(CodePointTraits traits) => (Traits & traits) != 0;
}
