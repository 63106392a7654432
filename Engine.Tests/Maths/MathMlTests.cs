using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public class MathMlTests
{
    [Theory]
    [InlineData(@"x = \dfrac{-b \pm \sqrt{b^2 - 4ac}}{2a}", "x = (−b ± √(b^2 − 4ac))/(2a)")]
    [InlineData(@"\sum_{k}^n a_k^2 b", "∑_k^n a_k^2 b")]
    [InlineData(@"2\frac12 + \sin x + f'(y)", "2 1/2 + sin x + f′(y)")]
    [InlineData(@"\begin{pmatrix} a & b \\ c & d \end{pmatrix}^2", "(a, b; c, d)^2")]
    [InlineData(@"\begin{aligned} a &= b \\ c &= d \end{aligned}", "a = b; c = d")]
    [InlineData(@"\hat x \phantom{y} \sqrt[3]{z}", "x\u0302z^(1/3)")]
    [InlineData(@"a \text{ if } b", "a if b")]
    [InlineData(@"\prescript{14}{6}{C}", "_6^14 C")]
    public void A_formula_has_a_plain_text(string tex, string expected) =>
        AttributedString.FromMarkdown($"so ${tex}$ and\n\n$${tex}$$\n\nend").ToPlainText().Should()
            .Be($"so {expected} and\n{expected}\nend");

    [Fact]
    public void A_formula_reads_on_without_breaks_so_that_it_can_be_searched() =>
        AttributedString.FromHtml("<math display=block><mn>4</mn><mi>a</mi><mi>c</mi><mspace/></math>end").Text.Should()
            .Be("4ac\nend\n");

    [Theory]
    [InlineData("<mfenced><mi>a</mi><mi>b</mi></mfenced>", "(a, b)")]
    [InlineData("<mfenced open='[' close='' separators='; ,'><mi>a</mi><mi>b</mi><mi>c</mi><mi>d</mi></mfenced>", "[a; b, c, d")]
    [InlineData("<semantics><mi>a</mi><annotation>b</annotation></semantics><maction><mi>c</mi><mi>d</mi></maction>", "ac")]
    public void Fences_are_added_and_alternatives_are_left_out(string content, string expected) =>
        AttributedString.FromHtml($"<math>{content}</math>").ToPlainText().Should().Be(expected);

    [Theory]
    [InlineData("<msup><mn>1</mn><mi>x</mi></msup>", 71)]
    [InlineData("<mroot><mn>1</mn><mi>x</mi></mroot>", 50.41)]
    [InlineData("<mfrac><mn>1</mn><mi>x</mi></mfrac>", 71)]
    [InlineData("<mfrac displaystyle=true><mn>1</mn><mi>x</mi></mfrac>", 100)]
    [InlineData("<mover accent=true><mn>1</mn><mi>x</mi></mover>", 100)]
    [InlineData("<msub><mn>1</mn><mi scriptlevel=0>x</mi></msub>", 100)]
    [InlineData("<mi scriptlevel=-1 mathsize=small>x</mi>", 140.85)]
    [InlineData("<mi style='math-depth:add(2)' mathsize=30%>x</mi>", 30)]
    public void Scripts_shrink(string content, float size) =>
        AttributedString.FromHtml($"<math style='font-size:100px'>{content}</math>").RunOf("x").Style.Font.Size
            .Should().BeApproximately(size, 0.01f);

    [Theory]
    [InlineData("<mi>a</mi><mo>−</mo><mi>b</mi>", 4, 4)]
    [InlineData("<mo>−</mo><mi>b</mi>", 0, 0)]
    [InlineData("<mo form=infix rspace=50%>−</mo><mi>b</mi>", 4, 2)]
    [InlineData("<mi>a</mi><mo>,</mo>", 0, 3)]
    [InlineData("<mi>a</mi><mo form=postfix>,</mo>", 5, 5)]
    [InlineData("<mo lspace=1em rspace=wide>&amp;&amp;</mo>", 18, 4)]
    public void An_operator_is_spaced_by_its_form(string content, float leading, float trailing) =>
        AttributedString.FromHtml($"<math style='font-size:18px'>{content}</math>").Paragraphs
            .Select(paragraph => paragraph.Block?.Meaning.Math?.Operator).OfType<MathOperator>()
            .Select(sign => (sign.LeadingSpace, sign.TrailingSpace)).Should().Equal((leading, trailing));

    [Theory]
    [InlineData("x", "Text right inside <math> is left out*")]
    [InlineData("<mstack><mn>1</mn></mstack>", "<mstack> is not part of MathML Core*")]
    [InlineData("<mi mathvariant=bold>x</mi>", "*mathvariant attribute is ignored*")]
    [InlineData("<menclose notation=star></menclose>", "*notation that is not known*")]
    public void What_is_not_shown_as_written_is_reported(string content, string message)
    {
        List<Diagnostic> reports = [];
        AttributedString.FromHtml($"<math>{content}</math>", new() { Diagnostics = reports.Add });

        reports.Should().ContainSingle().Which.Message.Should().Match(message);
    }

    [Fact]
    public void Outside_a_formula_the_tags_are_plain() =>
        AttributedString.FromHtml("a <mfrac>b <mi>c</mi></mfrac> <span style='display:math'>d</span>").Text.Should()
            .Be("a b c d\n");
}
