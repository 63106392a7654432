using System.Text;

namespace Galley.Engine.Layout;

/// <summary>Splits text of one style where its font changes, which is only ever between graphemes.</summary>
internal readonly ref struct FontRuns(ReadOnlySpan<char> text, UnitFlags[] flags, StyleFonts fonts)
{
    private readonly ReadOnlySpan<char> _text = text;

    /// <summary>The font at a position, and where it ends if that is before the limit.</summary>
    public (FontChoice Choice, int End) RunAt(int start, int limit)
    {
        var end = GraphemeEnd(start);
        var choice = Choose(start, end);
        var hasAscii = choice.Font is not null && ReferenceEquals(choice.Font, fonts.Chooser.AsciiFont) && !fonts.IsSmallCaps;
        while (end < limit)
        {
            if (hasAscii && char.IsAscii(_text[end]) && (end = SkipAscii(end, limit)) == limit)
                break;
            var next = GraphemeEnd(end);
            if (Choose(end, next) != choice)
                break;
            end = next;
        }
        return (choice, end);
    }

    private int SkipAscii(int start, int limit)
    {
        var length = _text[start..limit].IndexOfAnyExceptInRange(' ', '~');
        if (length < 0)
            return limit;

        // The last letter may be the base of a mark.
        return IsInsideGrapheme(start + length) ? start + length - 1 : start + length;
    }

    private bool IsInsideGrapheme(int position) => position < flags.Length && (flags[position] & UnitFlags.InsideGrapheme) != 0;

    private int GraphemeEnd(int start)
    {
        var end = start + 1;
        while (IsInsideGrapheme(end))
            end++;
        return end;
    }

    private FontChoice Choose(int start, int end)
    {
        var first = _text[start];
        if (first is '\t' or '\n' or '\r' or '\f' or Characters.LineBreak or '\u2029' or Characters.Attachment)
            return default;
        var font = end == start + 1 ? fonts.Chooser.Choose(first) : fonts.Chooser.Choose(_text[start..end]);
        return new(font, fonts.IsSmallCaps && !font.Face.HasSmallCaps && HasCapital(_text[start..end]));
    }

    private static bool HasCapital(ReadOnlySpan<char> grapheme)
    {
        Rune.DecodeFromUtf16(grapheme, out var letter, out _);
        return letter.Value is 'ß' or 'ı' or 'ſ' || Rune.ToUpperInvariant(letter) != letter;
    }
}
