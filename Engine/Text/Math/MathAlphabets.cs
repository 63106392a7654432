using System.Text;

namespace Galley.Engine;

/// <summary>The values of MathML's <c>mathvariant</c>. From <see cref="Bold"/> on, they are in Unicode's order.</summary>
internal enum MathVariant : byte
{
    None,
    Normal,
    Bold,
    Italic,
    BoldItalic,
    Script,
    BoldScript,
    Fraktur,
    DoubleStruck,
    BoldFraktur,
    SansSerif,
    BoldSansSerif,
    SansSerifItalic,
    SansSerifBoldItalic,
    Monospace,
}

/// <summary>Maps letters and digits to Unicode's Mathematical Alphanumeric Symbols (MathML Core, appendix C).</summary>
internal static class MathAlphabets
{
    private const int FirstLatin = 0x1D400, FirstGreek = 0x1D6A8, FirstDigit = 0x1D7CE;
    private const int DotlessI = 0x1D6A4, DotlessJ = 0x1D6A5;
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

    private static ReadOnlySpan<MathVariant> GreekOrder =>
        [MathVariant.Bold, MathVariant.Italic, MathVariant.BoldItalic, MathVariant.BoldSansSerif,
            MathVariant.SansSerifBoldItalic];

    private static ReadOnlySpan<MathVariant> DigitOrder =>
        [MathVariant.Bold, MathVariant.DoubleStruck, MathVariant.SansSerif, MathVariant.BoldSansSerif, MathVariant.Monospace];

    public static string Apply(MathVariant variant, string text)
    {
        if (variant < MathVariant.Bold)
            return text;
        var styled = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
            styled.Append(new Rune(rune.IsBmp ? Apply(variant, (char)rune.Value) : rune.Value).ToString());
        return styled.ToString();
    }

    /// <summary>The code point for a character in an alphabet, or its own if the alphabet lacks it.</summary>
    public static int Apply(MathVariant variant, char character)
    {
        if (variant < MathVariant.Bold)
            return character;
        if (char.IsAsciiLetter(character))
        {
            var index = char.IsUpper(character) ? character - 'A' : 26 + character - 'a';
            return Letterlike(variant, character) ?? FirstLatin + 52 * (variant - MathVariant.Bold) + index;
        }
        if (char.IsAsciiDigit(character))
        {
            var upright = variant == MathVariant.BoldItalic ? MathVariant.Bold : variant;
            return DigitOrder.IndexOf(upright) is >= 0 and var place ? FirstDigit + 10 * place + character - '0' : character;
        }
        if (Greek.IndexOf(character) is >= 0 and var letter && GreekOrder.IndexOf(variant) is >= 0 and var alphabet)
            return FirstGreek + Greek.Length * alphabet + letter;
        return (variant, character) switch
        {
            (MathVariant.Italic, 'ı') => DotlessI,
            (MathVariant.Italic, 'ȷ') => DotlessJ,
            _ => character,
        };
    }

    /// <summary>The plain letter or digit for one of any mathematical alphabet; null for any other character.</summary>
    public static char? Plain(int codePoint) => codePoint switch
    {
        >= FirstLatin and < DotlessI => Latin[(codePoint - FirstLatin) % Latin.Length],
        >= FirstGreek and < FirstGreek + (5 * 58) => Greek[(codePoint - FirstGreek) % Greek.Length],
        >= FirstDigit and < FirstDigit + (5 * 10) => (char)('0' + ((codePoint - FirstDigit) % 10)),
        <= char.MaxValue when "ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ".IndexOf((char)codePoint) is >= 0 and var index =>
            "hBEFHILMRegoCHIRZCHNPQRZ"[index],
        _ => null,
    };

    /// <summary>The letters that Unicode had encoded earlier, which leave holes in their alphabets.</summary>
    private static char? Letterlike(MathVariant variant, char letter)
    {
        var (plain, styled) = variant switch
        {
            MathVariant.Italic => ("h", "ℎ"),
            MathVariant.Script => ("BEFHILMRego", "ℬℰℱℋℐℒℳℛℯℊℴ"),
            MathVariant.Fraktur => ("CHIRZ", "ℭℌℑℜℨ"),
            MathVariant.DoubleStruck => ("CHNPQRZ", "ℂℍℕℙℚℝℤ"),
            _ => ("", ""),
        };
        return plain.IndexOf(letter) is >= 0 and var index ? styled[index] : null;
    }
}
