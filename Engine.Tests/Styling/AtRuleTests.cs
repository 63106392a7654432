using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public class AtRuleTests
{
    [Fact]
    public void Imports_come_before_their_sheet_and_resolve_against_it()
    {
        var page = Page("@import 'css/a.css'; @import url(print.css) print; p { width: 1px } @import 'late.css';", new()
        {
            ["css/a.css"] = "@import url('b.css') layer(base); p { width: 2px; height: 2px }",
            ["css/b.css"] = "#x { height: 3px; background: url(dot.png) }",
            ["css/dot.png"] = "",
        });

        (page.X.Box.Width.Pixels, page.X.Box.Height.Pixels).Should().Be((1, 2));
        page.Requests.Distinct().Should().Equal("css/a.css", "css/b.css", "css/dot.png");
    }

    [Fact]
    public void A_sheet_that_imports_itself_is_read_once()
    {
        var page = Page("@import 'a.css';", new() { ["a.css"] = "@import 'a.css'; p { width: 1px }" });

        page.X.Box.Width.Pixels.Should().Be(1);
        page.Reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.StyleSheet);
    }

    [Fact]
    public void Only_the_picture_that_wins_is_loaded_and_no_other_document_gets_it()
    {
        const string Css = "p { background: url(a.png) } p { background-image: url(b.png) } head { background: url(c.png) }";

        var page = Page(Css, new() { ["b.png"] = "" });

        page.Requests.Should().Equal("b.png");
        page.X.Box.Background.Layers.Should().ContainSingle();
        Page(Css, []).X.Box.Background.Should().Be(Background.None);
    }

    [Fact]
    public void Font_faces_ride_on_the_fonts_of_their_document()
    {
        var page = Page(
            """
            @font-face {
              font-family: My Face; font-weight: 700 300; font-style: italic; unicode-range: U+1e3, u+4??, U+20-7F;
              src: local("Installed"), url(a.eot) format("eot"), url(missing.ttf), url(a.ttf) format(truetype);
            }
            """,
            new() { ["a.ttf"] = "bytes" });

        var face = page.X.Text.Font.DocumentFonts!.Faces.Single();
        (face.Family, face.Weight, face.IsItalic).Should().Be(("My Face", (300, 700), true));
        face.UnicodeRanges.Should().Equal((0x1E3, 0x1E3), (0x400, 0x4FF), (0x20, 0x7F));
        face.Sources.Select(source => (source.Name, source.Data?.Length)).Should().Equal(("Installed", null), ("a.ttf", 5));
        page.Reports.Should().BeEmpty();
        Page("", []).X.Text.Font.DocumentFonts.Should().BeNull();
    }

    [Fact]
    public void Page_rules_give_the_paper_and_its_margins()
    {
        var info = PageInfo(
            "@page { size: letter landscape; @top-center { content: 'x' } margin-top: 1in } @page :first { margin: 0 }");

        info.PageSize.Should().Be(new SkiaSharp.SKSize(11 * 96, 8.5f * 96));
        info.PageMargin.Should().Be(new Sides<Length>(96, Length.Auto, Length.Auto, Length.Auto));
        PageInfo("@page { size: landscape }").Should().Be(DocumentInfo.Empty with { IsLandscape = true });
    }

    private static DocumentInfo PageInfo(string css) =>
        new PageCascade(Page(css, []).Resolver, root: null).Apply(DocumentInfo.Empty);

    private static StyledPage Page(string css, Dictionary<string, string> files) =>
        new($"<style>{css}</style><p id=x>", new StyleEnvironment(), files);
}
