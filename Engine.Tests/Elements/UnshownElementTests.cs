using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class UnshownElementTests
{
    [Theory]
    [InlineData("shadowrootmode=open", 1)]
    [InlineData("shadowrootmode=closed", 1)]
    [InlineData("", 0)]
    public void A_template_is_reported_only_if_a_browser_would_show_it(string attributes, int reports)
    {
        List<Diagnostic> reported = [];
        Read($"<div>host<template {attributes}>shadow</template></div>", new() { Diagnostics = reported.Add });

        reported.Should().HaveCount(reports);
    }

    [Theory]
    [InlineData("<table><form><tr><td>one</td></tr></form></table>")]
    [InlineData("<table><tr><form><td>one</td></form></tr></table>")]
    public void A_form_between_the_parts_of_a_table_makes_no_box(string html) =>
        Read(html).Paragraphs.Should().HaveSameCount(Read("<table><tr><td>one</table>").Paragraphs);
}
