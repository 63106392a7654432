namespace Galley.Engine.Elements;

/// <summary>The counter styles that every document has (CSS Counter Styles 3, sections 6 and 7).</summary>
internal static class PredefinedCounterStyles
{
    private const string IdeographicComma = "、";
    private const string IdeographicDigits = "〇一二三四五六七八九";

    private static readonly BoundedCache<string, CounterStyle> Known = new(capacity: 200);

    private static readonly ValueList<(int, string)> RomanNumerals =
    [
        (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL"),
        (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
    ];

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

    /// <summary>A name that is not known is decimal.</summary>
    public static CounterStyle Find(string name) => name == "decimal"
        ? CounterStyle.Decimal
        : Known.Find(name) ?? (Define(name) is { } style ? Known.Add(name, style) : CounterStyle.Decimal);

    private static CounterStyle? Define(string name) => name switch
    {
        "none" => CounterStyle.Cyclic([""]) with { Suffix = "" },
        "decimal-leading-zero" => CounterStyle.Decimal with { Pad = (2, "0") },
        "upper-roman" => CounterStyle.Additive(RomanNumerals) with { Ranges = [(1, 3999)] },
        "lower-roman" => InLowerCase(Find("upper-roman")),
        "upper-alpha" or "upper-latin" => CounterStyle.Alphabetic(Letters("ABCDEFGHIJKLMNOPQRSTUVWXYZ")),
        "lower-alpha" or "lower-latin" => InLowerCase(Find("upper-alpha")),
        "lower-greek" => CounterStyle.Alphabetic(Letters("αβγδεζηθικλμνξοπρστυφχψω")),
        "armenian" or "upper-armenian" => Positive(Armenian),
        "lower-armenian" => InLowerCase(Find("armenian")),
        "georgian" => Positive(number => ByPlace(number, "აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ")),
        "hebrew" => Positive(Hebrew),
        "hiragana" => Kana("あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん"),
        "katakana" => Kana("アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン"),
        "hiragana-iroha" => Kana("いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす"),
        "katakana-iroha" => Kana("イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"),
        "hangul" => CounterStyle.Alphabetic(Letters("가나다라마바사아자차카타파하")),
        "hangul-consonant" => CounterStyle.Alphabetic(Letters("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ")),
        "cjk-decimal" => CounterStyle.Numeric(Letters(IdeographicDigits)) with { Least = 0, Suffix = IdeographicComma },
        "cjk-earthly-branch" => Ideographic(CounterStyle.Fixed(Letters("子丑寅卯辰巳午未申酉戌亥"), 1)),
        "cjk-heavenly-stem" => Ideographic(CounterStyle.Fixed(Letters("甲乙丙丁戊己庚辛壬癸"), 1)),
        "ethiopic-numeric" => Positive(Ethiopic) with { Suffix = "/ " },
        _ when LonghandNumerals.Define(name) is { } longhand => longhand,
        _ when Bullet(name) is { } bullet => CounterStyle.Cyclic([$"{bullet}"]) with { Suffix = " " },
        _ when ZeroOf(name) is { } zero => CounterStyle.Numeric([.. Enumerable.Range(zero, 10).Select(char.ConvertFromUtf32)]),
        _ => null,
    };

    private static int? ZeroOf(string script) => script switch
    {
        "arabic-indic" => 0x0660,
        "persian" or "urdu" => 0x06F0,
        "devanagari" => 0x0966,
        "bengali" => 0x09E6,
        "gurmukhi" => 0x0A66,
        "gujarati" => 0x0AE6,
        "oriya" => 0x0B66,
        "tamil" => 0x0BE6,
        "telugu" => 0x0C66,
        "kannada" => 0x0CE6,
        "malayalam" => 0x0D66,
        "thai" => 0x0E50,
        "lao" => 0x0ED0,
        "tibetan" => 0x0F20,
        "myanmar" => 0x1040,
        "khmer" or "cambodian" => 0x17E0,
        "mongolian" => 0x1810,
        _ => null,
    };

    private static string[] Letters(string letters) => [.. letters.Select(letter => $"{letter}")];

    private static CounterStyle Positive(Func<int, string?> write) =>
        new(number => write(int.CreateSaturating(number))) { Least = 1 };

    private static CounterStyle InLowerCase(CounterStyle upper) =>
        upper with { Algorithm = number => upper.Algorithm(number)?.ToLowerInvariant() };

    private static CounterStyle Kana(string letters) =>
        CounterStyle.Alphabetic(Letters(letters)) with { Suffix = IdeographicComma };

    private static CounterStyle Ideographic(CounterStyle style) =>
        style with { Suffix = IdeographicComma, Fallback = "cjk-decimal" };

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
        if (number > 999)
            return number > 999_999 ? null : $"{Hebrew(number / 1000)}׳{Hebrew(number % 1000)}";

        // Fifteen and sixteen are written as nine and the rest, so as not to spell a name of God.
        var text = new string('ת', number / 400) + ByPlace(number % 400, "אבגדהוזחטיכלמנסעפצקרש");
        return number % 100 is 15 or 16 ? text[..^2] + (number % 100 == 15 ? "טו" : "טז") : text;
    }

    /// <summary>Pairs of digits, with the signs for a hundred and ten thousand between them in turn.</summary>
    private static string Ethiopic(int number)
    {
        var text = "";
        for (var group = 0; number > 0; group++, number /= 100)
        {
            var value = number % 100;
            var isOdd = group % 2 == 1;
            var digits = value == 1 && group > 0 && (isOdd || number == 1) ? null : ByPlace(value, "፩፪፫፬፭፮፯፰፱፲፳፴፵፶፷፸፹፺");
            text = digits + (group == 0 ? "" : !isOdd ? "፼" : value > 0 ? "፻" : "") + text;
        }
        return text;
    }
}
