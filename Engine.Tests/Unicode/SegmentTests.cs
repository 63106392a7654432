using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class SegmentTests
{
    [Theory]
    [InlineData("e\u0301÷\r\n÷x")]
    [InlineData("👩🏽\u200D🚀÷1\uFE0F\u20E3")]
    [InlineData("🇫🇷÷🇯🇵÷🇩")]
    [InlineData("क्षि÷त")]
    [InlineData("\u1112\u1161\u11AB÷글")]
    public void Graphemes_are_the_same_in_both_directions(string marked)
    {
        var text = Marked.Strip(marked);
        var forward = Marked.Walk(text, position => Graphemes.Next(text, position)).ToList();
        Marked.At(text, forward).Should().Be(marked);
        forward.Append(text.Length).Select(position => Graphemes.Previous(text, position)).Should().Equal([0, .. forward]);
    }

    [Theory]
    [InlineData("don’t÷ ÷stop÷,÷  ÷3.14÷!")]
    [InlineData("snake_case÷-÷カタカナ÷中÷文")]
    public void Words_hold_their_inner_punctuation(string marked)
    {
        var text = Marked.Strip(marked);
        Marked.At(text, Marked.Walk(text, position => Words.Next(text, position))).Should().Be(marked);
    }

    [Theory]
    [InlineData("one two", 5, 4, 3)]
    [InlineData("one two", 3, 3, 1)]
    [InlineData("one two", 7, 4, 3)]
    [InlineData("", 0, 0, 0)]
    public void The_word_at_a_position_is_found(string text, int position, int start, int length) =>
        Words.At(text, position).Should().Be(new TextRange(start, length));

    [Theory]
    [InlineData("“Plain” text — 1.", "Latn")]
    [InlineData("12 мир, ÷world", "Cyrl Latn")]
    [InlineData("мир (÷world÷) да", "Cyrl Latn Cyrl")]
    [InlineData("漢字。÷ひらがなカーテン", "Hani Hira")]
    [InlineData("abc÷（漢）", "Latn Hani")]
    [InlineData("بَـب، ÷e\u0301", "Arab Latn")]
    [InlineData("क। ख", "Deva")]
    [InlineData("😀 →", "Zyyy")]
    public void Shared_characters_join_the_script_around_them(string marked, string scripts)
    {
        var text = Marked.Strip(marked);
        var runs = new List<ScriptRun>();
        foreach (var run in new ScriptRuns(text))
            runs.Add(run);
        Marked.At(text, runs.Skip(1).Select(run => run.Start)).Should().Be(marked);
        string.Join(' ', runs.Select(run => (HarfBuzzSharp.Tag)(uint)run.Script)).Should().Be(scripts);
    }
}
