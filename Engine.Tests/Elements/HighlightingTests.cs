using Galley.Engine.Elements;
using Galley.Engine.Highlighting;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class HighlightingTests
{
    private const string Fence = "```py\nif x: # why\n```";
    private const string Page = "<pre><code class='language-py'>if x</code></pre>";

    private static readonly HtmlOptions Options = new() { Highlighter = new CodeHighlighter() };

    private static readonly (string Language, string Code, string Spans)[] Samples =
    [
        ("c", "#include <a.h>\nint f(){return 0x1F;}",
            "Keyword:#include|Text: <a.h>|Type:int|Function:f|Keyword:return|Constant:0x1F"),
        ("cpp", "auto s=R\"(a\")\"; /*b*/ 1'000", "Keyword:auto|Text:R\"(a\")\"|Comment:/*b*/|Constant:1'000"),
        ("c#", "new Foo(a.Bar, $\"{{{1}\")", "Keyword:new|Type:Foo|Text:$\"{{|Keyword:{|Constant:1|Keyword:}|Text:\""),
        ("java", "@Test String s='\\''; // a", "Function:@Test|Type:String|Text:'\\''|Comment:// a"),
        ("kotlin", "val a=\"$b\"", "Keyword:val|Text:\"|Name:$b|Text:\""),
        ("scala", "def a = 1.5e-3", "Keyword:def|Function:a|Constant:1.5e-3"),
        ("swift", "let a=\"\\(f())\"", "Keyword:let|Text:\"|Keyword:\\(|Function:f|Keyword:)|Text:\""),
        ("dart", "late int a", "Keyword:late|Type:int"),
        ("go", "func a() { `\\` nil }", "Keyword:func|Function:a|Text:`\\`|Constant:nil"),
        ("rust", "#[test] fn a<'b>() { say!('c') }", "Function:#[test]|Keyword:fn|Function:a|Name:'b|Function:say|Text:'c'"),
        ("js", "a/b/c; x=/[/]'/g; a.for", "Text:/[/]'/g"),
        ("jsx", "return <a>{`${`b`}`}</a>", "Keyword:return|Tag:a|Text:`|Keyword:${|Text:`b`|Keyword:}|Text:`|Tag:a"),
        ("ts", "type A = Map<string>", "Keyword:type|Type:Map|Type:string"),
        ("python", "def a(): '''b\n''' # c", "Keyword:def|Function:a|Text:'''b\n'''|Comment:# c"),
        ("ruby", "@a = :b if nil", "Name:@a|Constant::b|Keyword:if|Constant:nil"),
        ("php", "ECHO $a;", "Keyword:ECHO|Name:$a"),
        ("lua", "--[[a\n]] local b -- c", "Comment:--[[a\n]]|Keyword:local|Comment:-- c"),
        ("r", "read.csv(NA)", "Function:read.csv|Constant:NA"),
        ("sql", "Select count(*) from t -- a", "Keyword:Select|Function:count|Keyword:from|Comment:-- a"),
        ("bash", "A=1\nls -l a#b \\\n c | wc $A # d", "Name:A|Function:ls|Constant:-l|Function:wc|Name:$A|Comment:# d"),
        ("sh", "cat <<EOF\nit's\nEOF\nls", "Function:cat|Text:<<EOF|Text:it's\nEOF\n|Function:ls"),
        ("dockerfile", "RUN make all", "Keyword:RUN|Function:make"),
        ("powershell", "Get-Item $a <#b#>", "Function:Get-Item|Name:$a|Comment:<#b#>"),
        ("json", "{\"a\": [\"b\", null]}", "Name:\"a\"|Text:\"b\"|Constant:null"),
        ("yaml", "- a: 1 # b\n  c: |\n    d: e\n  f: it's",
            "Name:a|Constant:1|Comment:# b|Name:c|Keyword:||Text:d: e|Name:f|Text:it's"),
        ("toml", "[a]\nb = \"c\" # d", "Tag:[a]|Name:b|Text:\"c\"|Comment:# d"),
        ("html", "<a b='c'>&lt;<script>if</script>", "Tag:a|Name:b|Text:'c'|Constant:&lt;|Tag:script|Keyword:if|Tag:script"),
        ("css", "a:hover{top:calc(1px) !important}", "Tag:a|Type::hover|Name:top|Function:calc|Constant:1px|Keyword:!important"),
        ("markdown", "# a\n1. `b` [c](d)", "Tag:# a|Keyword:1.|Text:`b`|Function:(d)"),
        ("diff", "@@ a\n-b\n+c\n d", "Function:@@ a|Deleted:-b|Inserted:+c"),
        ("nosuch", "if 1", ""),
    ];

    public static TheoryData<string, string, string> Cases => [.. Samples];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_parts_of_each_language_are_found(string language, string code, string expected) =>
        string.Join('|', Highlight(code, language).Select(span => $"{span.Kind}:{code[span.Range.Start..span.Range.End]}"))
            .Should().Be(expected);

    [Fact]
    public void Any_text_gives_spans_in_order() => Seeds.Check(20_000, random =>
    {
        var pieces = random.GetItems(Samples, 4).Select(sample => sample.Code[random.Next(sample.Code.Length)..])
            .Select(tail => tail[..random.Next(tail.Length + 1)]);
        var code = string.Concat(pieces);
        var end = 0;
        foreach (var (range, _) in Highlight(code, Samples[random.Next(Samples.Length)].Language))
        {
            (range.Start >= end && range.Length > 0 && range.End <= code.Length).Should().BeTrue(code);
            end = range.End;
        }
    });

    // In quadratic time these would take hours.
    [Theory]
    [InlineData("js", "=/[")]
    [InlineData("js", "`${")]
    [InlineData("json", "\"\\\"")]
    [InlineData("css", "a:'b' ")]
    [InlineData("xml", "<a &b")]
    [InlineData("bash", "<<a ${")]
    [InlineData("toml", "\"\"\"\"\"\" ")]
    public void A_giant_line_is_read(string language, string piece) =>
        Highlight(string.Concat(Enumerable.Repeat(piece, 200_000)), language).Count.Should().BeLessThan(1_000_000);

    [Fact]
    public void Fences_are_coloured_and_keep_their_text()
    {
        var text = AttributedString.FromMarkdown(Fence, Options);

        text.Text.Should().Be(AttributedString.FromMarkdown(Fence).Text);
        new[] { ColorOf(text, "if"), ColorOf(text, "x"), ColorOf(text, "why") }.Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void Html_is_coloured_only_when_asked()
    {
        ColorOf(AttributedString.FromHtml(Page, Options), "if").Should().Be(SKColors.Black);
        ColorOf(AttributedString.FromHtml(Page, Options with { HighlightsHtml = true }), "if").Should().NotBe(SKColors.Black);
    }

    [Fact]
    public void Light_text_gets_light_colours_and_a_sheet_can_change_them()
    {
        Lightness(Options).Should().BeLessThan(45);
        Lightness(Options with { IsDark = true, DefaultColor = SKColors.White }).Should().BeGreaterThan(65);
        ColorOf(AttributedString.FromMarkdown(Fence, Options with { StyleSheet = "pre { --code-keyword: red }" }), "if")
            .Should().Be(SKColors.Red);

        static float Lightness(HtmlOptions options)
        {
            ColorOf(AttributedString.FromMarkdown(Fence, options), "if").ToHsl(out _, out _, out var lightness);
            return lightness;
        }
    }

    private static IReadOnlyList<CodeSpan> Highlight(string code, string language) =>
        Options.Highlighter!.Highlight(code, language, TestContext.Current.CancellationToken);

    private static SKColor ColorOf(AttributedString text, string word) =>
        text.GetRun(text.Text.IndexOf(word, StringComparison.Ordinal)).Style.Color;
}
