using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>The counter styles that spell numbers out in Chinese, Japanese and Korean (CSS Counter Styles 3, 7.1).</summary>
/// <param name="Language">Whose rules for zeros and ones apply.</param>
/// <param name="Digits">From zero to nine.</param>
/// <param name="Markers">For ten, a hundred, a thousand, ten thousand and a hundred million.</param>
/// <param name="IsFormal">Whether every one is written.</param>
internal sealed record LonghandNumerals(string Language, string Digits, string Markers, bool IsFormal)
{
    private const int GroupLength = 4;

    /// <summary>Null if the name is not that of such a style.</summary>
    public static CounterStyle? Define(string name) => name switch
    {
        "japanese-informal" => Japanese(new("ja", "〇一二三四五六七八九", "十百千万億", IsFormal: false)),
        "japanese-formal" => Japanese(new("ja", "零壱弐参四伍六七八九", "拾百阡萬億", IsFormal: true)),
        "korean-hangul-formal" => Korean(new("ko", "영일이삼사오육칠팔구", "십백천만억", IsFormal: true)),
        "korean-hanja-informal" => Korean(new("ko", "零一二三四五六七八九", "十百千萬億", IsFormal: false)),
        "korean-hanja-formal" => Korean(new("ko", "零壹貳參四五六七八九", "拾百仟萬億", IsFormal: true)),
        "simp-chinese-informal" => Chinese(new("zh", "零一二三四五六七八九", "十百千万亿", IsFormal: false), "负"),
        "simp-chinese-formal" => Chinese(new("zh", "零壹贰叁肆伍陆柒捌玖", "拾佰仟万亿", IsFormal: true), "负"),
        "trad-chinese-informal" or "cjk-ideographic" => Chinese(new("zh", "零一二三四五六七八九", "十百千萬億", IsFormal: false), "負"),
        "trad-chinese-formal" => Chinese(new("zh", "零壹貳參肆伍陸柒捌玖", "拾佰仟萬億", IsFormal: true), "負"),
        _ => null,
    };

    private static CounterStyle Japanese(LonghandNumerals numerals) =>
        new(numerals.Write) { Negative = ("マイナス", ""), Suffix = "、", Ranges = [(-9999, 9999)], Fallback = "cjk-decimal" };

    private static CounterStyle Korean(LonghandNumerals numerals) =>
        new(numerals.Write) { Negative = ("마이너스 ", ""), Suffix = ", " };

    private static CounterStyle Chinese(LonghandNumerals numerals, string minus) =>
        new(numerals.Write) { Negative = (minus, ""), Suffix = "、" };

    private string Write(long number)
    {
        if (number == 0)
            return Digits[..1];
        var decimals = number.ToString(CultureInfo.InvariantCulture);
        var text = new StringBuilder();
        for (var index = 0; index < decimals.Length; index++)
        {
            var digit = decimals[index] - '0';
            var (group, place) = Math.DivRem(decimals.Length - 1 - index, GroupLength);
            var groupValue = number / (long)Math.Pow(10, group * GroupLength) % 10_000;
            if (digit > 0 && Language == "zh" && index > 0 && decimals[index - 1] == '0')
                text.Append(Digits[0]);
            if (digit > 1 || (digit == 1 && !DropsOne(group, place, groupValue)))
                text.Append(Digits[digit]);
            if (digit > 0 && place > 0)
                text.Append(Markers[place - 1]);
            if (place == 0 && group > 0 && groupValue > 0)
                text.Append(Markers[GroupLength - 2 + group]).Append(Language == "ko" ? " " : "");
        }
        return text.ToString().TrimEnd();
    }

    private bool DropsOne(int group, int place, long groupValue) => !IsFormal && Language switch
    {
        "zh" => place == 1 && groupValue < 20,
        "ko" => place > 0 || (group == 1 && groupValue == 1),
        _ => place > 0,
    };
}
