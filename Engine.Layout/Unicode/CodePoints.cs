using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Reads code points from UTF-16. A lone surrogate stands for itself.</summary>
internal static class CodePoints
{
    /// <summary>The code point that starts at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<char> text, int position) =>
        char.IsHighSurrogate(text[position]) && SplitsPair(text, position + 1) ? Pair(text, position) : text[position];

    /// <summary>The code point that ends at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Before(ReadOnlySpan<char> text, int position) =>
        SplitsPair(text, position - 1) ? Pair(text, position - 2) : text[position - 1];

    /// <summary>The code point that the unit at a position is part of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Covering(ReadOnlySpan<char> text, int position) =>
        char.IsSurrogate(text[position]) ? At(text, SplitsPair(text, position) ? position - 1 : position) : text[position];

    /// <summary>How many units a code point takes.</summary>
    public static int Length(int codePoint) => codePoint > char.MaxValue ? 2 : 1;

    /// <summary>Whether a position lies between the halves of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SplitsPair(ReadOnlySpan<char> text, int position) =>
        position < text.Length && char.IsLowSurrogate(text[position]) && position > 0 && char.IsHighSurrogate(text[position - 1]);

    private static int Pair(ReadOnlySpan<char> text, int start) => char.ConvertToUtf32(text[start], text[start + 1]);
}
