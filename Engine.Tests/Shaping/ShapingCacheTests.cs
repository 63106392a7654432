using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class ShapingCacheTests
{
    private const string Latin = "A|V|T|Y|W|P|L|r|y|f|i|l|o|e|1|1|.|,|’|“|é|ß|-|office|characteristically|\u00A0";
    private const string Awkward = "\u0301|\u0327|\u00AD|\u200B|\u200D|\u200C|\u0600|\t|\uD83D|\0|😀|🇯|⁄|ő|˥|˩|(|)|中|。|「";
    private const string Hebrew = "ש|ל|ו|ם|א|ב|\u05BC|\u05B8|\u05C1|שָׁלוֹם|.|,|1|A";
    private const string Arabic = "س|ل|ا|م|ب|ي|ه|\u064E|\u0651|ـ|الله|،|١|.|1";
    private const string Others = "Г|А|У|д|о|Α|Υ|λ|क|ि|्|ष|र|ก|ั|้|ำ";

    private static readonly string[] Families =
        ["serif", "sans-serif", "monospace", "Noto Serif", "Inter", "Noto Sans Arabic", "Noto Sans Devanagari"];

    private readonly TextShaper _cached = new(PinnedFonts.Create().Resolver, null);
    private readonly TextShaper _plain = new(PinnedFonts.Collection.Resolver, null) { UsesCaches = false };

    [Theory]
    [InlineData(Latin)]
    [InlineData(Hebrew)]
    [InlineData(Arabic)]
    [InlineData(Latin + "|" + Awkward)]
    [InlineData(Latin + "|" + Awkward + "|" + Hebrew + "|" + Arabic + "|" + Others)]
    public void Cached_and_plain_shaping_agree(string pieces)
    {
        foreach (var sample in Samples(pieces, 6000))
            ShouldAgree(sample);
    }

    [Fact]
    public void Threads_that_share_the_caches_agree_with_plain_shaping() => Parallel.ForEach(
        Samples($"{Latin}|{Hebrew}|{Arabic}|{Others}", 6000), new ParallelOptions { MaxDegreeOfParallelism = 8 }, ShouldAgree);

    [Theory]
    [InlineData("serif", "a", true)]
    [InlineData("sans-serif", "a", true)]
    [InlineData("monospace", "a", true)]
    [InlineData("Noto Serif", "a", false)]
    [InlineData("serif", "д", false)]
    [InlineData("serif", "א", false)]
    public void Common_fonts_are_shaped_by_words_and_those_without_ligatures_by_pairs(string family, string text, bool byPairs)
    {
        var survey = _cached.Text(text, Shaped.In(family)).Runs[0].Plan!.Survey;

        survey.SplitsAtSpaces.Should().BeTrue();
        (survey.Pairs is not null).Should().Be(byPairs);
    }

    [Fact]
    public void A_plain_paragraph_costs_seven_bytes_a_unit_and_little_more()
    {
        var text = string.Concat(Enumerable.Repeat("A “plain” sentence, with Trouvé. ", 40));
        var spans = Shaped.Spans(text);

        Allocation.Of(() => _cached.Shape(text, spans, TextDirection.LeftToRight, [])).Should().BeLessThan(7 * text.Length + 300);
    }

    private static IEnumerable<Sample> Samples(string pieces, int count)
    {
        var random = new Random(2024);
        var choices = pieces.Split('|');
        for (var i = 0; i < count; i++)
        {
            var text = string.Concat(Enumerable.Range(0, random.Next(40))
                .Select(_ => random.Next(4) == 0 ? " " : choices[random.Next(choices.Length)]));
            var cut = random.Next(text.Length + 1);
            var style = Style(random);
            StyledSpan[] spans = [new(cut, style, false), new(text.Length, random.Next(2) == 0 ? style : Style(random), false)];
            yield return new Sample(text, spans, (TextDirection)random.Next(3));
        }
    }

    private static TextStyle Style(Random random) => new()
    {
        Font = new TextFont
        {
            Families = [Families[random.Next(Families.Length)]],
            Size = random.Next(2) == 0 ? 16 : 13.3f,
            IsItalic = random.Next(4) == 0,
            IsSmallCaps = random.Next(8) == 0,
        },
        LetterSpacing = random.Next(8) == 0 ? 1.5f : 0,
    };

    private void ShouldAgree(Sample sample)
    {
        var cached = _cached.Shape(sample.Text, sample.Spans, sample.Direction, []);
        var plain = _plain.Shape(sample.Text, sample.Spans, sample.Direction, []);

        var agree = cached.Glyphs.SequenceEqual(plain.Glyphs) && cached.Advances.SequenceEqual(plain.Advances)
            && cached.Flags.SequenceEqual(plain.Flags) && cached.PlacedGlyphs.SequenceEqual(plain.PlacedGlyphs);
        if (!agree)
            Assert.Fail($"They differ on the units {string.Join(' ', sample.Text.Select(unit => $"{(int)unit:X}"))}.");
    }

    private sealed record Sample(string Text, StyledSpan[] Spans, TextDirection Direction);
}
