using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Galley.Engine.Elements;

/// <summary>Finds where source text cannot be copied as it is.</summary>
internal static class TextScanner
{
    private const char NextLine = '\u0085';
    private const char ParagraphSeparator = '\u2029';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char character) => character is ' ' or '\n' or '\t' or '\r';

    public static bool IsBlank(ReadOnlySpan<char> text) => SpaceLength(text) == text.Length;

    /// <summary>The length of the white space that a text starts with.</summary>
    public static int SpaceLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && IsSpace(text[length]))
            length++;
        return length;
    }

    /// <summary>Whether a character is a control, or means something of its own in the model.</summary>
    public static bool IsReserved(char character) =>
        character is < ' ' or NextLine or Characters.Attachment or Characters.LineBreak or ParagraphSeparator;

    /// <summary>Whether a character would end a line in the model, though browsers show it as a space.</summary>
    public static bool IsSeparator(char character) => character is Characters.LineBreak or ParagraphSeparator;

    /// <summary>
    /// The length of the start of a text that holds no control character, none that the model reserves, and no space
    /// before more white space. Single spaces between words do not stop it.
    /// </summary>
    public static int PlainLength(ReadOnlySpan<char> text)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text);
        var index = 0;
        for (; index + Vector128<ushort>.Count < units.Length; index += Vector128<ushort>.Count)
        {
            if (AnyStops(Vector128.Create(units[index..]), Vector128.Create(units[(index + 1)..])))
                break;
        }

        while (index < text.Length && !Stops(text[index], index + 1 < text.Length ? text[index + 1] : char.MaxValue))
            index++;
        return index;
    }

    private static bool Stops(char character, char next) => character == ' ' ? next <= ' ' : IsReserved(character);

    private static bool AnyStops(Vector128<ushort> characters, Vector128<ushort> next)
    {
        var space = Vector128.Create((ushort)' ');
        var stops = Vector128.LessThan(characters, space)
            | (Vector128.Equals(characters, space) & Vector128.LessThanOrEqual(next, space))
            | Vector128.Equals(characters | Vector128<ushort>.One, Vector128.Create((ushort)ParagraphSeparator))
            | Vector128.Equals(characters, Vector128.Create((ushort)NextLine))
            | Vector128.Equals(characters, Vector128.Create((ushort)Characters.Attachment));
        return stops != Vector128<ushort>.Zero;
    }
}
