using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Writes numbers in the predefined styles of CSS Counter Styles. An unknown style is decimal.</summary>
internal static class CounterStyles
{
    private const string Latin = "abcdefghijklmnopqrstuvwxyz";
    private const string IdeographicComma = "、";
    private const string IdeographicDigits = "〇一二三四五六七八九";

    private static readonly Dictionary<string, CounterStyle> Styles = Define();

    /// <summary>The shape that a style draws in place of a number, if it is that kind.</summary>
    public static char? Bullet(string style) => style switch
    {
        "disc" => Characters.Disc,
        "circle" => Characters.Circle,
        "square" => Characters.Square,
        "disclosure-closed" => Characters.DisclosureClosed,
        "disclosure-open" => Characters.DisclosureOpen,
        _ => null,
    };

    /// <summary>The number alone, as <c>counter()</c> gives it.</summary>
    public static string Format(int number, string style) =>
        style == "none" ? "" : Bullet(style)?.ToString() ?? Styles.GetValueOrDefault(style)?.Format(number) ?? Decimal(number);

    /// <summary>The number with what follows it in a list marker.</summary>
    public static string Marker(int number, string style) =>
        Format(number, style) + (Styles.GetValueOrDefault(style)?.Suffix ?? ". ");

    private static Dictionary<string, CounterStyle> Define()
    {
        var styles = new Dictionary<string, CounterStyle>
        {
            ["decimal-leading-zero"] = new(number => number is >= 0 and < 10 ? "0" + Decimal(number) : null),
            ["lower-roman"] = new(number => Roman(number)?.ToLowerInvariant()),
            ["upper-roman"] = new(Roman),
            ["lower-greek"] = new(number => Alphabetic(number, "αβγδεζηθικλμνξοπρστυφχψω")),
            ["lower-armenian"] = new(number => Armenian(number)?.ToLowerInvariant()),
            ["georgian"] = new(number => ByPlace(number, "აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ")),
            ["hebrew"] = new(Hebrew),
            ["cjk-decimal"] = new(
                number => number < 0 ? null : Digits(number, digit => IdeographicDigits[digit]), IdeographicComma),
            ["hiragana"] = Kana("あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん"),
            ["katakana"] = Kana("アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン"),
            ["hiragana-iroha"] = Kana("いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす"),
            ["katakana-iroha"] = Kana("イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"),
            ["japanese-informal"] = new(number => Ideographic(number, isChinese: false), IdeographicComma),
        };
        styles["lower-alpha"] = styles["lower-latin"] = new(number => Alphabetic(number, Latin));
        styles["upper-alpha"] = styles["upper-latin"] = new(number => Alphabetic(number, Latin)?.ToUpperInvariant());
        styles["armenian"] = styles["upper-armenian"] = new(Armenian);
        styles["cjk-ideographic"] = styles["simp-chinese-informal"] = styles["trad-chinese-informal"] =
            new(number => Ideographic(number, isChinese: true), IdeographicComma);

        (string Name, char Zero)[] scripts =
        [
            ("arabic-indic", '\u0660'), ("persian", '\u06F0'), ("urdu", '\u06F0'), ("devanagari", '\u0966'),
            ("bengali", '\u09E6'), ("gurmukhi", '\u0A66'), ("gujarati", '\u0AE6'), ("oriya", '\u0B66'),
            ("tamil", '\u0BE6'), ("telugu", '\u0C66'), ("kannada", '\u0CE6'), ("malayalam", '\u0D66'),
            ("thai", '\u0E50'), ("lao", '\u0ED0'), ("tibetan", '\u0F20'), ("myanmar", '\u1040'),
            ("khmer", '\u17E0'), ("cambodian", '\u17E0'), ("mongolian", '\u1810'),
        ];
        foreach (var (name, zero) in scripts)
            styles[name] = new(number => Digits(number, digit => (char)(zero + digit)));
        return styles;
    }

    private static CounterStyle Kana(string letters) => new(number => Alphabetic(number, letters), IdeographicComma);

    private static string Decimal(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Digits(int number, Func<int, char> symbol) =>
        string.Concat(Decimal(number).Select(digit => digit == '-' ? digit : symbol(digit - '0')));

    private static string? Alphabetic(int number, string letters)
    {
        string? text = null;
        for (; number > 0; number = (number - 1) / letters.Length)
            text = letters[(number - 1) % letters.Length] + text;
        return text;
    }

    private static string? Roman(int number)
    {
        if (number is < 1 or > 3999)
            return null;

        ReadOnlySpan<int> values = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
        ReadOnlySpan<string> symbols = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"];
        var text = new StringBuilder();
        for (var index = 0; index < values.Length; number %= values[index++])
            text.Insert(text.Length, symbols[index], number / values[index]);
        return text.ToString();
    }

    private static string? Armenian(int number) => ByPlace(number, "ԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔ");

    /// <summary>For scripts with nine letters for the units, nine for the tens, and so on.</summary>
    private static string? ByPlace(int number, string letters)
    {
        string? text = null;
        for (var place = 0; number > 0; place += 9, number /= 10)
        {
            if (number % 10 == 0)
                continue;
            if (place + (number % 10) > letters.Length)
                return null;
            text = letters[place + (number % 10) - 1] + text;
        }
        return text;
    }

    private static string? Hebrew(int number)
    {
        if (number is < 1 or > 999)
            return null;

        // Fifteen and sixteen are written as nine and the rest, so as not to spell a name of God.
        var text = new string('ת', number / 400) + ByPlace(number % 400, "אבגדהוזחטיכלמנסעפצקרש");
        return number % 100 is 15 or 16 ? text[..^2] + (number % 100 == 15 ? "טו" : "טז") : text;
    }

    private static string? Ideographic(int number, bool isChinese)
    {
        if (number is < 1 or > 9999)
            return null;

        var digits = Decimal(number);
        var text = new StringBuilder();
        for (var index = 0; index < digits.Length; index++)
        {
            var (digit, place) = (digits[index] - '0', digits.Length - 1 - index);
            if (digit == 0)
                continue;
            if (isChinese && index > 0 && digits[index - 1] == '0')
                text.Append('零');
            if (digit > 1 || place == 0 || (isChinese && number >= 20))
                text.Append(IdeographicDigits[digit]);
            if (place > 0)
                text.Append("十百千"[place - 1]);
        }
        return text.ToString();
    }

    /// <summary>A way to write numbers, which gives null outside its range.</summary>
    private sealed record CounterStyle(Func<int, string?> Format, string Suffix = ". ");
}
