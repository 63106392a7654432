using CsCheck;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class LineBreaksTests
{
    private static readonly TextStyle Plain = TextStyle.Default;
    private static readonly TextStyle NoWrap = Plain with { WhiteSpace = WhiteSpace.NoWrap };

    [Theory]
    [InlineData("one ÷two  \t÷three ÷) ÷!")]
    [InlineData("http://a.b/c?÷d=e&f")]
    [InlineData("well-÷known ÷-1 ÷2-÷3 ÷a-$")]
    [InlineData("f(x)÷[y]=÷<z>")]
    [InlineData("so÷—“no,” ÷don’t…÷go")]
    [InlineData("–so ÷-я ÷a/÷é")]
    [InlineData("a\u00A0b\u2060c\u200B÷d\u00AD÷e")]
    [InlineData("(÷\uFFFC÷\u00A0÷\uFFFC÷. ÷\uFFFC ÷a")]
    [InlineData("a \u2028÷\u2028÷ ÷b\u2028")]
    [InlineData("中÷文，÷「日÷本」。÷ち÷ょ÷ー\u3000÷한÷글")]
    [InlineData("👩🏽\u200D🚀÷🇫🇷÷🇯🇵")]
    public void Lines_break_where_Chromium_breaks_them(string marked) => Check(marked, Plain);

    [Theory]
    [InlineData(WhiteSpace.PreWrap, "a   ÷b")]
    [InlineData(WhiteSpace.BreakSpaces, "a ÷ ÷\t÷b")]
    [InlineData(WhiteSpace.NoWrap, "a b-c\uFFFC\u2028÷d")]
    [InlineData(WhiteSpace.Pre, "a \u2028÷\u2028÷ b\u2028")]
    public void White_space_decides_what_spaces_do(WhiteSpace whiteSpace, string marked) =>
        Check(marked, Plain with { WhiteSpace = whiteSpace });

    [Theory]
    [InlineData("Auto", null, "a“中”a÷中〜÷ぁ々")]
    [InlineData("Auto", "zh-Hans", "a“中”÷a÷中÷〜÷ぁ々")]
    [InlineData("Strict", "ja", "中ぁー々")]
    [InlineData("Loose", "en", "中÷ぁ÷々÷中！÷中％")]
    [InlineData("Loose", "ja", "中÷！÷中÷％÷￥÷中")]
    [InlineData("Anywhere", null, "a÷\u00A0÷e\u0301÷. ÷🇫🇷÷🇯🇵")]
    public void Strictness_and_language_tailor_the_rules(string strictness, string? language, string marked) =>
        Check(marked, Plain with { LineBreak = Enum.Parse<LineBreakStrictness>(strictness), Language = language });

    [Fact]
    public void Break_all_parts_letters_but_not_punctuation_or_graphemes() =>
        Check("a÷e\u0301÷1,÷b. ÷(c) ÷क्षि÷त", Plain with { WordBreak = WordBreak.BreakAll });

    [Fact]
    public void Keep_all_holds_words_together() => Check("한글 ÷中文，÷日本", Plain with { WordBreak = WordBreak.KeepAll });

    [Fact]
    public void Soft_hyphens_can_be_ignored() =>
        Check("a\u00ADb ÷я\u00ADя", Plain with { Hyphenation = new() { Mode = Hyphens.None } });

    [Theory]
    [InlineData("中÷", "中中÷", "中")]
    [InlineData("a ÷", "b c", " ÷d")]
    [InlineData("a", " b ", "c")]
    [InlineData("a", "-÷", "b")]
    [InlineData("a", "\u2028÷", "b")]
    public void Text_that_does_not_wrap_breaks_only_at_its_edges(string before, string inside, string after)
    {
        var text = Marked.Strip(before + inside + after);
        var breaks = Find(text, Span(before, Plain), Span(before + inside, NoWrap), Span(text, Plain));
        Marked.At(text, breaks).Should().Be(before + inside + after);
    }

    [Fact]
    public void Thai_breaks_at_words_with_ICU()
    {
        Assert.SkipWhen(SystemIcu.Shared.Value is null, "The system has no ICU.");
        Parallel.For(0, 50, _ => Check("ภาษา÷ไทย÷ง่าย ÷ภาษา÷ไทย", Plain));
    }

    [Fact]
    public void Thai_breaks_at_graphemes_without_ICU()
    {
        using var breaks = new DictionaryBreaks("ง่าย", new(() => null));
        new[] { breaks.Allows(1), breaks.Allows(2), breaks.Allows(3) }.Should().Equal(false, true, true);
    }

    [Fact]
    public void The_vector_scan_agrees_with_a_look_at_every_position()
    {
        var texts = Gen.String[Gen.Char["aaZ1   \t-?(<.,\n\u2028\u00A0\u00AD\u00FF\u0120\u0301’—中א\uFFFC\uD83D\uDE00"], 0, 80];
        texts.Array[2_000].Sample(all => Array.ForEach(all, CheckUnitByUnit), seed: new PCG(1, 1).ToString(), iter: 1);
    }

    private static void CheckUnitByUnit(string text)
    {
        var units = Enumerable.Range(1, text.Length).Select(end => new StyledSpan(end, Plain, StartsAfresh: false));
        Find(text, Span(text, Plain)).Should().Equal(Find(text, [.. units]))
            .And.NotContain(position => CodePoints.SplitsPair(text, position));
    }

    private static StyledSpan Span(string markedUpToEnd, TextStyle style) =>
        new(Marked.Strip(markedUpToEnd).Length, style, StartsAfresh: false);

    private static void Check(string marked, TextStyle style)
    {
        var text = Marked.Strip(marked);
        Marked.At(text, Find(text, Span(text, style))).Should().Be(marked);
    }

    private static List<int> Find(string text, params StyledSpan[] spans)
    {
        var positions = new List<int>();
        LineBreaks.Find(text, spans, positions);
        return positions;
    }
}
