using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Selectors that are matched in a way of their own, to keep the time linear.</summary>
public class CostlySelectorTests
{
    [Theory]
    [InlineData("p:has(~ h1)", "ab")]
    [InlineData("p:has(+ h1)", "b")]
    [InlineData("p:has(> i b)", "c")]
    [InlineData("p:has(> b)", "")]
    [InlineData(":nth-child(3 of p)", "c")]
    [InlineData(":nth-last-child(odd of p, h1)", "bc")]
    public void Selectors_that_look_ahead_match(string selector, string red) =>
        Red($"<style>{selector} {{ color: red }}</style><p>a<p>b<h1>h</h1><p><i><b>c").Should().Be(red);

    [Fact]
    public void Rules_in_a_crowded_bucket_are_found_by_their_ancestors()
    {
        var rules = string.Concat(Enumerable.Range(0, 400).Select(index => $".c{index} b, #c{index} > i + b {{ color: red }}"));
        Red($"<style>{rules}</style><p class='x c1'><b>a</b><p class=c399><u><b>b</b></u><p id=c300><b>c</b><i></i><b>d")
            .Should().Be("abd");
    }

    private static string Red(string html)
    {
        var text = AttributedString.FromHtml(html);
        return string.Concat(
            text.Text.Where((letter, at) => char.IsLetter(letter) && text.GetRun(at).Style.Color == SKColors.Red));
    }
}
