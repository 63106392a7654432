using CsCheck;
using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public class StyleLimitTests
{
    private static readonly string[] Pieces =
    [
        "{", "}", "(", ")", "[", "]", ";", ":", ",", " ", " ", " ", "/", "\\", "'", "\"", "\n", "/*", "*/", "!important", "&",
        ">", "+",
        "~", "*", "|", ".a", "#x", "#abc", "p", "::before", ":not(", ":is(", ":has(", ":nth-child(", "2n", "of", "@media",
        "@supports",
        "@layer", "@import", "@font-face", "@page", "@namespace", "not", "and", "0", "1", "-1", "1e39", "5px", "-3em", "1e9%",
        "90deg",
        "calc(", "min(", "clamp(", "var(--a", "--a:", "url(", "rgb(", "oklch(", "color-mix(in srgb,", "linear-gradient(", "to",
        "at",
        "radial-gradient(", "counter(", "attr(", "red", "auto", "none", "normal", "inherit", "revert", "left", "top", "solid",
        "bold",
    ];

    [Fact]
    public void Variables_that_double_are_refused()
    {
        var doubling = string.Concat(Enumerable.Range(0, 40).Select(level => $"--v{level + 1}:var(--v{level}) var(--v{level});"));

        FluentActions.Invoking(() => StyledPage.StyleOf($"--v0:a;{doubling}content:var(--v40)"))
            .Should().Throw<LimitExceededException>().Which.Limit.Should().Be(nameof(Limits.MaxVariableExpansion));
    }

    [Theory]
    [InlineData(30, 1, nameof(Limits.MaxImportDepth))]
    [InlineData(15, 3, nameof(Limits.MaxResources))]
    public void Imports_that_nest_or_multiply_are_refused(int depth, int each, string limit)
    {
        var files = Enumerable.Range(0, depth).ToDictionary(
            level => $"{level}", level => Repeat($"@import '{level + 1}';", each));

        FluentActions.Invoking(() => new StyledPage("<style>@import '0';</style>", files: files))
            .Should().Throw<LimitExceededException>().Which.Limit.Should().Be(limit);
    }

    [Fact]
    public void The_callers_limits_clamp_lengths_and_say_so()
    {
        var page = new StyledPage(
            "<p id=x style='width:500px; font-size:90px'>", new() { Limits = new() { MaxLength = 100, MaxFontSize = 50 } });

        (page.X.Box.Width.Pixels, page.X.Text.Font.Size).Should().Be((100, 50));
        page.Reports.Should().HaveCount(2).And.OnlyContain(report => report.Kind == DiagnosticKind.Clamped);
    }

    [Theory]
    [InlineData("", "@media all{", "}")]
    [InlineData("", "&&& div{", "}")]
    [InlineData("", ":is(div ", ")")]
    [InlineData("", "div ", "")]
    [InlineData("p{width:", "calc(", ")")]
    [InlineData("p{width:calc(", "min(1%,1px) + ", "")]
    [InlineData("p{width:", "var(--a,", ")")]
    public void Deep_nesting_fits_a_small_stack(string start, string open, string close)
    {
        var css = $"p{{order:1}} {start}{Repeat(open, 20_000)}p{{top:0}}{Repeat(close, 20_000)}";
        var html = $"<style>{css}</style>{Repeat("<div>", 200)}<p id=x>";
        StyledPage? page = null;
        var thread = new Thread(() => page = new(html), 256 * 1024);

        thread.Start();
        thread.Join();

        page!.X.Box.Flex.Order.Should().Be(1);
        page.Reports.Should().NotBeEmpty();
    }

    [Fact]
    public void Cancellation_stops_the_parsing_of_a_sheet() =>
        FluentActions.Invoking(() => new StyleResolver(new(), new StyledPage(""), new(canceled: true)).AddSheet("never{}"))
            .Should().Throw<OperationCanceledException>();

    [Fact]
    public void Any_CSS_gives_finite_styles()
    {
        string[] shorthands = ["font", "background", "border", "border-radius", "flex", "list-style", "font-variant", "all"];
        var name = OneOf([.. PropertyTable.Longhands.Select(property => property.Name), .. shorthands, .. shorthands]);
        var noise = OneOf(Pieces).Array[0, 8].Select(pieces => string.Concat(pieces));
        var rule = Gen.Select(noise, name, noise).Select(
            (before, property, value) => $"<style>p{{{property}:{value}}}</style><style>{before}{{top:0}}</style>");

        rule.Array[1, 10].Sample(
            sheets =>
            {
                var page = new StyledPage($"{string.Concat(sheets)}<p id=x class=a>");
                new PageCascade(page.Resolver, root: null).Apply(DocumentInfo.Empty);
                return $"{page.X} {page.X.Box} {page.X.Text}" is var text && !text.Contains("NaN") && !text.Contains('∞')
                    && !text.Contains("Infinity");
            },
            seed: "0N0XIzNsQ0O2",
            iter: 500,
            threads: 1);
    }

    private static Gen<string> OneOf(string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
