using System.Text.RegularExpressions;

namespace Galley.Engine.Tests;

public partial class TexTests
{
    private readonly List<Diagnostic> _reports = [];

    [Theory]
    [InlineData("$a$", "<p><math><mi>a</mi></math></p>")]
    [InlineData(@"\(a\) \( b \) $`c`$ $ d $", "<p>{a} {b} {c} {d}</p>")]
    [InlineData("the $n$th, H$_2$O and $5$", "<p>the {n}th, H{2}O and {5}</p>")]
    [InlineData("$$a*b*c$$", "[a∗b∗c]")]
    [InlineData(@"so $$a_1 + b_1$$ and \[c^2\].", "<p>so [a1+b1] and [c2].</p>")]
    [InlineData("so\n$$\na\n=\nb\n- c\n\n+ d\n$$\nthen", "<p>so</p>[a=b−c+d]<p>then</p>")]
    [InlineData("\\[\nx\n\\]", "[x]")]
    [InlineData("> $$\n> a\n> $$\n\n1. b\n   $$\n   c\n   $$", "<blockquote>[a]</blockquote><ol><li>b[c]</li></ol>")]
    [InlineData("```math\na_b\n```", "[ab]")]
    [InlineData("\\begin{align}\na &= b\n\\end{align}", "[a=b]")]
    [InlineData(@"**$a$** [$b$](u) ![$c$](u)", "<p><strong>{a}</strong> <a href='u'>{b}</a> <img src='u' alt='c' /></p>")]
    [InlineData(@"$\text{a $b$}$", "<p>{a\u00A0b}</p>")]
    [InlineData("$$\\newcommand{\\e}{x}$$\n\n$\\e$", "<p>{x}</p>")]
    public void Formulas_are_found(string markdown, string expected)
    {
        var html = Html(markdown);

        (expected.Contains("<math", StringComparison.Ordinal) ? html : Formulas().Replace(html, Brief)).Should().Be(expected);
        _reports.Should().BeEmpty();

        static string Brief(Match math) =>
            math.Groups[1].Success ? $"[{Tags().Replace(math.Value, "")}]" : $"{{{Tags().Replace(math.Value, "")}}}";
    }

    [Theory]
    [InlineData("It costs $5 or $10")]
    [InlineData("from $5-$10, or $1,000 and $2,000.")]
    [InlineData("5 $ or 10 $ each; 5$, 6$")]
    [InlineData("5$/10$, 5$-10$ or 5$/mo, 50$ a year")]
    [InlineData("$5 (was 7$)")]
    [InlineData("${HOME}/${USER} or $(pwd)/$(date)")]
    [InlineData("from $$ to $$$ here")]
    [InlineData(@"see \[user_name\], \[^1\] and \[key=value\]")]
    [InlineData("$HOME/$USER and $PATH")]
    [InlineData(@"\$a\$ and `$b$` and $c `d$`")]
    [InlineData("rated $$ or maybe even $$$")]
    [InlineData(@"\[1\] \[x\] \[ \] \[citation needed\] \[my\_file\]")]
    [InlineData(@"file\(s\) \(see above\) \(optional\) \(2019\) \(e.g.\)")]
    [InlineData("$$\nnever closed\n\n# Heading")]
    public void Prices_and_escaped_brackets_stay_text(string markdown)
    {
        Html(markdown).Should().Be(Html(markdown, new() { ReadsFormulas = false }));
        _reports.Should().BeEmpty();
    }

    [Fact]
    public void CommonMark_has_no_formulas() => Html("$$a*b*c$$\n```math\nx\n```", MarkdownOptions.CommonMark)
        .Should().Be("<p>$$a<em>b</em>c$$</p><pre><code class='language-math'>x</code></pre>");

    [Theory]
    [InlineData(@"-1.5x", "<mo lspace='0em' rspace='0em'>−</mo><mn>1.5</mn><mi>x</mi>")]
    [InlineData(@"a+b<c", "<mi>a</mi><mo>+</mo><mi>b</mi><mo>&lt;</mo><mi>c</mi>")]
    [InlineData(@"x^12", "<msup><mi>x</mi><mn>1</mn></msup><mn>2</mn>")]
    [InlineData(@"\Gamma\mathrm{d}", "<mi mathvariant='normal'>Γ</mi><mi mathvariant='normal'>d</mi>")]
    [InlineData(@"2\sin x", "<mn>2</mn><mspace width='0.1667em'></mspace><mi>sin</mi>"
        + "<mo lspace='0em' rspace='0.1667em'>\u2061</mo><mi>x</mi>")]
    [InlineData(@"\max_i", "<msub><mi>max</mi><mi>i</mi></msub>")]
    [InlineData(@"\color[RGB]{255,0,16}a", "<mi mathcolor='#ff0010'>a</mi>")]
    [InlineData(@"\DeclareMathOperator{\f}{foo-bar}\f", "<mi>foo-bar</mi>")]
    [InlineData(@"\newcommand\p[2][a]{#1#2}\p b\p[c]d", "<mi>a</mi><mi>b</mi><mi>c</mi><mi>d</mi>")]
    [InlineData(@"\text{caf\'e--\%}", "<mtext>cafe\u0301–%</mtext>")]
    [InlineData(
        @"\ce{SO4^2-}", "<msubsup><mi>SO</mi><mn>4</mn><mrow><mn>2</mn><mo lspace='0em' rspace='0em'>−</mo></mrow></msubsup>")]
    [InlineData(
        @"\prescript{a}{b}{X}", "<mmultiscripts><mi>X</mi><mprescripts></mprescripts><mi>b</mi><mi>a</mi></mmultiscripts>")]
    public void Tokens_get_their_kind_and_their_space(string tex, string mathMl) =>
        Html($@"\( {tex} \)").Should().Be($"<p><math>{mathMl}</math></p>");

    [Theory]
    [InlineData(@"\nosuch x", @"\nosuch is not a known command")]
    [InlineData(@"\frac{a", "} is missing")]
    [InlineData(@"a^b^c", "it has a double superscript")]
    [InlineData(@"\left( a", @"\right is missing")]
    [InlineData(@"\begin{cases}a\end{matrix}", @"\begin{cases} is closed by \end{matrix}")]
    [InlineData(@"\color{red;top:0}a", "'red;top:0' is not a colour")]
    [InlineData(@"\def\a{\a}\a", "its macros expand too far (limit: MaxMacroExpansion)")]
    [InlineData(@"\def\a#1{\a{#1#1}}\a x", "its macros expand too far (limit: MaxMacroExpansion)")]
    public void A_formula_that_cannot_be_read_is_shown_as_its_source(string tex, string cause)
    {
        Html($@"a ${tex}$ *b* $\iff$").Should().StartWith($"<p>a ${tex}$ <em>b</em> <math>");
        _reports.Should().ContainSingle().Which.Message.Should().Be($"The formula '{tex}' is shown as its source: {cause}.");
        Html($"$$\n{tex}\n$$").Should().Be($"<pre><code>$${tex}$$</code></pre>");
    }

    [Theory]
    [InlineData("{")]
    [InlineData(@"\sqrt")]
    [InlineData(@"x^{")]
    [InlineData(@"\left(")]
    [InlineData(@"\text{$")]
    [InlineData(@"\displaystyle")]
    [InlineData(@"\begin{matrix}")]
    public void Nesting_is_bounded(string opening) =>
        FluentActions.Invoking(() => new TexConverter(Limits.Default)
            .Convert(string.Concat(Enumerable.Repeat(opening, 50_000)), true))
            .Should().Throw<TexException>().WithMessage("*nested more than 100 deep");

    [Fact]
    public void Mutated_formulas_are_converted_or_reported()
    {
        var formulas = File.ReadAllLines(Repository.Fixture("Math", "formulas.tsv")).Select(line => line.Split('\t')[0])
            .ToArray();
        string[] extras =
        [
            .. formulas.SelectMany(TexInput.Tokenize).Distinct(), "$", "$$", "\n", "%", "\\", "\uD800", "\0", @"\ce", @"\rule",
            @"\multicolumn", @"\sideset", @"\colorbox", @"\gdef", @"\hspace", @"\enclose", @"\DeclareMathOperator", "{}", "[]",
        ];
        var converted = 0;

        Seeds.Check(5000, random =>
        {
            var tokens = TexInput.Tokenize(string.Join(' ', random.GetItems(formulas, 2)));
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(tokens.Count);
                tokens.RemoveRange(at, random.Next(2));
                tokens.Insert(at, extras[random.Next(extras.Length)]);
            }
            var tex = string.Concat(tokens.Select(token => TexInput.IsCommand(token) ? token + " " : token));
            converted += Html(random.Next(2) == 0 ? $"$${tex}$$" : $@"a \({tex}\) b").Contains("<math", StringComparison.Ordinal)
                ? 1
                : 0;
        });

        converted.Should().BeGreaterThan(1000);
        _reports.Should().HaveCountGreaterThan(1000);
    }

    private string Html(string markdown, MarkdownOptions? options = null)
    {
        using var html = new StringWriter();
        var reading = new MarkupOptions { Markdown = options ?? MarkdownOptions.Default, Diagnostics = _reports.Add };
        MarkupEvents.ReadMarkdown(markdown, new HtmlEventWriter(html), reading, TestContext.Current.CancellationToken);
        return AltText().Replace(html.ToString(), "").Replace("\n", "").Replace('"', '\'');
    }

    [GeneratedRegex(" alttext=\"[^\"]*\"")]
    private static partial Regex AltText();

    [GeneratedRegex("<math( display='block')?>.*?</math>")]
    private static partial Regex Formulas();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();
}
