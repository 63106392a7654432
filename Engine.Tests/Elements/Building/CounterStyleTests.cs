using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public sealed class CounterStyleTests
{
    [Theory]
    [InlineData("system: cyclic; symbols: a b; suffix: ') '", 3, "a) ")]
    [InlineData("system: fixed 5; symbols: a b", 6, "b. ")]
    [InlineData("system: fixed; symbols: a b; fallback: upper-roman", 4, "IV. ")]
    [InlineData("symbols: '*' '†'", 4, "††. ")]
    [InlineData("symbols: '*'", 1_000_000, "1000000. ")]
    [InlineData("system: alphabetic; symbols: x y; prefix: '('", 4, "(xy. ")]
    [InlineData("system: numeric; symbols: '0' '1'; pad: 5 '0'; negative: '(' ')'", -2, "(010). ")]
    [InlineData("system: additive; additive-symbols: 5 V, I 1", 7, "VII. ")]
    [InlineData("system: extends lower-roman; suffix: ':'; range: 1 3, 9 infinite", 9, "ix:")]
    [InlineData("system: extends lower-roman; range: 1 3", 4, "4. ")]
    [InlineData("system: extends mine; fallback: mine", 4, "4. ")]
    [InlineData("system: alphabetic; symbols: x", 4, "4. ")]
    public void A_rule_defines_a_marker(string descriptors, int number, string marker)
    {
        var text = AttributedString.FromHtml(
            $"<style>@counter-style Mine {{ {descriptors} }}</style><ol style='list-style: Mine inside'><li value={number}>z");

        text.Text.Should().Be($"{marker}z\n");
        AttributedString.FromHtml(text.ToHtml()).Text.Should().Be(text.Text);
    }
}
