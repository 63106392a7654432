using System.Buffers;

namespace Galley.Engine;

/// <summary>Writes text with the references that HTML and XML share.</summary>
internal static class Escaping
{
    public static void Write(TextWriter output, ReadOnlySpan<char> text, SearchValues<char> special)
    {
        while (text.IndexOfAny(special) is >= 0 and var index)
        {
            output.Write(text[..index]);
            output.Write(text[index] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                var other => FormattableString.Invariant($"&#{(int)other};"),
            });
            text = text[(index + 1)..];
        }

        output.Write(text);
    }
}
