using System.Globalization;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.MathFont;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class MathLayoutTests
{
    private const string Tall = "<mspace height=40px depth=30px></mspace>";

    private static readonly FontCollection Fonts = PinnedFonts.Create().AddMathFont();

    /// <summary>
    /// A formula, then its height in Chromium and the corner of each name and number, from the first one's left.
    /// </summary>
    private static readonly string[][] Recorded =
        [.. File.ReadLines(Repository.Fixture("Math", "layouts.tsv")).Select(line => line.Split('\t'))];

    private readonly List<Diagnostic> _reports = [];

    public static TheoryData<int> Cases => [.. Enumerable.Range(0, Recorded.Length)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_formula_is_laid_out_as_in_Chromium(int index)
    {
        var expected = Recorded[index][1].Split(' ', ',').Select(number => float.Parse(number, CultureInfo.InvariantCulture));

        Measures(Frame(Recorded[index][0])).Should().Equal(expected, (got, wanted) => Math.Abs(got - wanted) < 0.25f);
    }

    [Fact]
    public void A_formula_reads_back_from_its_html()
    {
        var markdown = string.Join(
            "\n\n", File.ReadLines(Repository.Fixture("Math", "formulas.tsv")).Select(line => $"$${line.Split('\t')[0]}$$"));
        var html = string.Concat(Recorded.Select(pair => $"<p>a {pair[0]} b</p>"))
            + "<math id=a><mfenced id=b><mi id=c>x</mi><menclose notation='box circle'><mi>y</mi></menclose></mfenced></math>";
        foreach (var text in new[] { AttributedString.FromMarkdown(markdown), AttributedString.FromHtml(html) })
        {
            foreach (var written in new[] { text.ToHtml(), text.ToHtmlFragment() })
            {
                var again = AttributedString.FromHtml(written, new() { Measurer = Fonts });
                again.ToPlainText().Should().Be(text.ToPlainText());
                Measures(Frame(again)).Should().Equal(Measures(Frame(text)), (got, wanted) => Math.Abs(got - wanted) < 0.05f);
            }
        }
    }

    [Theory]
    [InlineData($"<mo>(</mo>{Tall}")]
    [InlineData($"<mfenced>{Tall}</mfenced>")]
    [InlineData($"<msqrt>{Tall}</msqrt>")]
    [InlineData($"<menclose notation=left>{Tall}</menclose>")]
    public void What_stretches_is_drawn_as_tall_as_its_neighbour_even_without_a_maths_font(string content)
    {
        InkOf(Frame($"<math>{content}</math>")).Height.Should().BeInRange(69, 85);
        _reports.Should().BeEmpty();

        InkOf(Frame($"<math>{content}</math>", PinnedFonts.Collection)).Height.Should().BeInRange(69, 85);
        _reports.Should().ContainSingle().Which.Message.Should().Contain("Galley.Engine.MathFont");
    }

    [Fact]
    public void Without_a_maths_font_every_letter_is_still_drawn()
    {
        var frame = Frame(
            AttributedString.FromMarkdown(@"$x \mathbf{v} \mathbb{R} \mathcal{L} \alpha$ and $y$"), PinnedFonts.Collection);

        frame.Lines.SelectMany(line => line.Runs).Should().AllSatisfy(run => run.FontFamily.Should().StartWith("Liberation"));
        _reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.Font);
    }

    [Fact]
    public void A_stand_in_is_opened_only_by_text_that_asks_for_it()
    {
        var fonts = PinnedFonts.Create();
        var opened = 0;
        fonts.AddStandIn("math", () => new MemoryStream(new byte[++opened]));

        Frame("x ∰", fonts);
        opened.Should().Be(0);
        Frame("<math><mi>x</mi><mi>y</mi></math>", fonts);
        opened.Should().Be(1);
    }

    [Fact]
    public void A_formula_can_be_searched_and_pointed_at()
    {
        var frame = Frame("<math display=block><mfrac><mrow><mn>4</mn><mi>a</mi></mrow><mi>b</mi></mfrac></math>");
        var denominator = Parts(frame).Single(box => frame.TextOf(box.Range).StartsWith('b')).Bounds;

        frame.FindText("4a").Should().ContainSingle();
        frame.HitTest(new(denominator.Left + 1, denominator.MidY)).Position.Index.Should().Be(2);
    }

    [Theory]
    [InlineData("<mrow><mo>(</mo>")]
    [InlineData("<msub><mo>|</mo>")]
    [InlineData("<mover><mo>→</mo>")]
    [InlineData("<msqrt><mi>x</mi>")]
    [InlineData("<mtable><mtr><mtd>")]
    [InlineData("<mtext><math>")]
    public void Deep_nesting_is_laid_out_on_a_small_stack(string opening)
    {
        var height = -1f;
        var html = $"<math>{string.Concat(Enumerable.Repeat(opening, 1000))}<mi>x</mi>";
        var thread = new Thread(() => height = Frame(AttributedString.FromHtml(html)).Height, 256 * 1024);
        thread.Start();
        thread.Join();

        height.Should().BeInRange(1, 1e6f);
    }

    [Fact]
    public void Mutated_markup_is_laid_out_drawn_and_written()
    {
        string[] extras =
        [
            .. Recorded.SelectMany(pair => pair[0].Split('<')).Distinct(),
            "mspace height=1e30px>",
            "mo minsize=1e9px>{",
            "img>",
            "br>",
            "mrow style='position:absolute'>", "mi style='display:contents'>x", "mrow style='display:inline'>", "mfenced>",
            "menclose notation='circle longdiv updiagonalarrow'>", "mstyle scriptlevel=-99999>", "mrow style='font-size:0'>",
            "mtd columnspan=99999>",
            "mi style='writing-mode:vertical-rl'>x",
            "mrow style='float:left;columns:2'>",
            "mo dir=rtl>(",
        ];
        Seeds.Check(300, random =>
        {
            List<string> tags = [.. Recorded[random.Next(Recorded.Length)][0].Split('<')];
            for (var edits = random.Next(1, 6); edits > 0; edits--)
                tags.Insert(random.Next(2, tags.Count), extras[random.Next(extras.Length)]);
            var frame = Frame(string.Join('<', tags));
            using var surface = SKSurface.Create(new SKImageInfo(64, 64));
            frame.Draw(surface.Canvas);

            float.IsFinite(frame.Height).Should().BeTrue();
            Letters(AttributedString.FromHtml(frame.Text.ToHtml())).Should().Be(Letters(frame.Text), string.Join('<', tags));
        });
    }

    private static string Letters(AttributedString text) => string.Concat(text.Text.Where(char.IsLetter));

    private static IEnumerable<PlacedBox> Parts(TextFrame frame) => frame.Content.Walk.Steps()
        .Where(step => step.Kind == StepKind.Box && step.Box.Node.Meaning.Math is not null).Select(step => step.Box);

    private static float[] Measures(TextFrame frame)
    {
        var formula = Parts(frame).First().Bounds;
        var tokens = Parts(frame).Where(box => box.Node.Meaning.Math is { IsToken: true, Operator: null } && box.Bounds.Width > 0)
            .OrderBy(box => box.Range.Start).Select(box => box.Bounds).ToList();
        return [formula.Height, .. tokens.SelectMany(token => new[] { token.Left - tokens[0].Left, token.Top - formula.Top })];
    }

    private static SKRectI InkOf(TextFrame frame)
    {
        using var picture = SKBitmap.Decode(frame.ToPicture());
        return picture.Pixels.Index().Where(pixel => pixel.Item.Red < 200)
            .Select(pixel => SKRectI.Create(pixel.Index % picture.Width, pixel.Index / picture.Width, 1, 1))
            .Aggregate(SKRectI.Union);
    }

    private TextFrame Frame(string html, FontCollection? fonts = null) =>
        Frame(AttributedString.FromHtml($"<body style='font-size:20px'>{html}", new() { Measurer = fonts ?? Fonts }), fonts);

    private TextFrame Frame(AttributedString text, FontCollection? fonts = null) =>
        new TextLayouter(text, fonts ?? Fonts, new() { Diagnostics = _reports.Add }).Layout(720);
}
