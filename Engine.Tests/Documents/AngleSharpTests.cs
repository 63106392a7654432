using AngleSharp;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Galley.Engine.Elements;
using Ganss.Xss;
using SkiaSharp;
using HtmlElement = Galley.Engine.Elements.HtmlElement;

namespace Galley.Engine.Tests;

public class AngleSharpTests
{
    [Fact]
    public void A_document_is_taken_as_it_is_and_later_changes_have_no_effect()
    {
        var dom = new HtmlParser().ParseDocument("<title>Note</title><p id=a>One</p>");

        // No parser would put a div in a p.
        dom.GetElementById("a")!.AppendElement(dom.CreateElement("div")).TextContent = "Two";
        var document = MarkupDocument.FromDom(dom);
        dom.Body!.Remove();

        document.Title.Should().Be("Note");
        document.Css("p > div").Texts().Should().Be("Two");
        AttributedString.FromNode(document).ToPlainText().Should().Be("One\nTwo");
    }

    [Fact]
    public void An_untouched_document_reads_as_its_source_does()
    {
        const string Foreign = "<!DOCTYPE html><svg width=9 height=9><style>a { fill: red }</style><foreignObject><p>In</svg>"
            + "<math><mfrac><mi>a</mi><mn>2</mn></mfrac></math><template><p>No</template><select><option>1<option>2</select>"
            + "<style>:checked + *, :disabled + *, :invalid + *, :placeholder-shown + *, :read-only + * { color: red }</style>"
            + "<input type=radio checked><b>1</b><input required><b>2</b>"
            + "<textarea disabled></textarea><b>3</b><button>4</button>";

        foreach (var html in Directory.EnumerateFiles(Repository.Fixture(), "*.html").Select(File.ReadAllText).Append(Foreign))
        {
            AttributedString.FromNode(MarkupDocument.FromDom(Parse(html))).ToHtml().Should()
                .Be(AttributedString.FromHtml(html).ToHtml());
        }
    }

    [Fact]
    public async Task Sheets_that_AngleSharp_loaded_count_as_they_now_are_and_are_not_loaded_again()
    {
        using var server = new LoopbackServer
        {
            Pages = { ["/a.css"] = "@import 'b.css'; p { color: red }"u8.ToArray(), ["/b.css"] = "i { color: red }"u8.ToArray() },
            Headers = { ["/a.css"] = "Content-Type: text/css", ["/b.css"] = "Content-Type: text/css" },
        };
        var configuration = Configuration.Default.WithCss().WithDefaultLoader(new() { IsResourceLoadingEnabled = true });
        var dom = await BrowsingContext.New(configuration).OpenAsync(
            response =>
                response.Address(server.UrlOf("/")).Content("<link rel=stylesheet href=a.css><p>linked</p><i>imported</i>"));
        await dom.WaitForReadyAsync();
        var rules = ((ICssStyleSheet)dom.StyleSheets[0]!).Rules;
        ((ICssStyleRule)rules[1]).Style.SetProperty("color", "blue");
        ((ICssStyleRule)((ICssImportRule)rules[0]).Sheet!.Rules[0]).Style.SetProperty("color", "blue");

        var text = AttributedString.FromNode(
            MarkupDocument.FromDom(dom), new() { ResourceLoader = new HttpResourceLoader(server.Client) });

        (text.RunOf("linked").Style.Color, text.RunOf("imported").Style.Color).Should().Be((SKColors.Blue, SKColors.Blue));
        server.Requests.Should().Equal("/a.css", "/b.css");
    }

    [Fact]
    public void Adopted_sheets_apply_last()
    {
        var dom = Parse("<style>p { color: red }</style><p>a");

        // Only a constructed sheet can be adopted, and AngleSharp.Css keeps that constructor for scripts.
        var sheet = (ICssStyleSheet)Activator.CreateInstance(dom.StyleSheets[0]!.GetType(), dom.DefaultView, null, null, false)!;
        sheet.Insert("p { color: blue }", 0);
        dom.GetAdoptedStyleSheets().Add(sheet);

        AttributedString.FromNode(MarkupDocument.FromDom(dom)).RunOf("a").Style.Color.Should().Be(SKColors.Blue);
    }

    [Fact]
    public void What_was_entered_in_controls_is_taken()
    {
        var dom = new HtmlParser().ParseDocument(
            "<input value=a><input type=checkbox><select><option selected>1<option>2</select><textarea>b</textarea>");
        dom.QuerySelector<IHtmlInputElement>("input")!.Value = "new";
        dom.QuerySelector<IHtmlInputElement>("[type]")!.IsChecked = true;
        dom.QuerySelector<IHtmlSelectElement>("select")!.Value = "2";
        dom.QuerySelector<IHtmlTextAreaElement>("textarea")!.Value = "typed";

        var document = MarkupDocument.FromDom(dom);

        document.Css("[value=new], [checked], [selected], textarea").Texts().Should().Be("||2|typed");
    }

    [Fact]
    public void Rules_that_were_changed_through_the_object_model_count()
    {
        var dom = Parse("""
            <style>
              h1 { color: red } p { color: red; font-weight: bold } i { color: red }
              @media screen { b { color: red } }
            </style>
            <style>u { color: red }</style>
            <h1>head</h1><p>para</p><i>gone</i> <b>nested</b> <u>off</u> <s>added</s> <q>inline</q>
            """);
        var sheet = (ICssStyleSheet)dom.StyleSheets[0]!;
        ((ICssStyleRule)sheet.Rules[0]).Style.SetProperty("color", "blue");
        ((ICssStyleRule)sheet.Rules[1]).Style.RemoveProperty("color");
        ((ICssStyleRule)((ICssMediaRule)sheet.Rules[3]).Rules[0]).Style.SetProperty("color", "blue");
        sheet.RemoveAt(2);
        sheet.Insert("s { color: blue }", 0);
        dom.StyleSheets[1]!.IsDisabled = true;
        dom.QuerySelector("q")!.GetStyle().SetProperty("color", "blue");

        var text = AttributedString.FromNode(MarkupDocument.FromDom(dom));

        "head nested added inline".Split().Select(word => text.RunOf(word).Style.Color).Should().AllBeEquivalentTo(SKColors.Blue);
        "para gone off".Split().Select(word => text.RunOf(word).Style.Color).Should().AllBeEquivalentTo(SKColors.Black);
        text.RunOf("para").Style.Font.Weight.Should().Be(700);
    }

    [Fact]
    public void What_the_object_model_does_not_know_outlives_a_change_beside_it()
    {
        var dom = Parse("<style>p { text-decoration: underline wavy red 2px; color: red }</style><p>a");
        ((ICssStyleRule)((ICssStyleSheet)dom.StyleSheets[0]!).Rules[0]).Style.SetProperty("color", "blue");

        var style = AttributedString.FromNode(MarkupDocument.FromDom(dom)).RunOf("a").Style;

        style.Color.Should().Be(SKColors.Blue);
        style.Decorations.Should().ContainSingle();
    }

    [Fact]
    public void What_a_sanitiser_removed_stays_removed()
    {
        var sanitizer = new HtmlSanitizer { AllowedTags = { "style" } };
        sanitizer.AllowedCssProperties.Remove("color");
        var cleaned = sanitizer.SanitizeDom(
            "<style>p { color: red; font-weight: bold; text-decoration: underline wavy red 2px; inset-inline-start: 9px } "
            + "@import 'https://example.org/a.css'; @font-face { font-family: a; src: url(https://example.org/a.ttf) }</style>"
            + "<p style='color: red; font-style: italic'>a<script>b</script>");
        List<Diagnostic> reports = [];

        var text = AttributedString.FromNode(MarkupDocument.FromDom(cleaned), new() { Diagnostics = reports.Add });

        text.ToPlainText().Should().Be("a");
        text.RunOf("a").Style.Should().Match<TextStyle>(style => style.Color == SKColors.Black && style.Font.IsItalic);
        reports.Should().BeEmpty();
    }

    [Fact]
    public void A_sheet_of_the_object_model_serves_as_the_apps_own()
    {
        var sheet = new CssParser().ParseStyleSheet("p { color: red }");
        ((ICssStyleRule)sheet.Rules[0]).Style.SetProperty("color", "blue");
        var options = new HtmlOptions { StyleSheet = "p { font-style: italic; color: red }" }.WithStyleSheet(sheet);

        var style = AttributedString.FromHtml("<p>a", options).RunOf("a").Style;

        (style.Color, style.Font.IsItalic).Should().Be((SKColors.Blue, true));
    }

    [Theory]
    [InlineData("font-size", "40px")]
    [InlineData("COLOR", "rgb(255, 0, 0)")]
    [InlineData("background-color", "rgba(0, 0, 0, 0)")]
    [InlineData("font-weight", "700")]
    [InlineData("outline-color", "rgb(255, 0, 0)")]
    [InlineData("font-family", "serif")]
    [InlineData("display", "block")]
    [InlineData("margin-top", "20px")]
    [InlineData("margin", "20px 0px")]
    [InlineData("margin-inline-start", "0px")]
    [InlineData("width", "50%")]
    [InlineData("border-top", "2px solid rgb(255, 0, 0)")]
    [InlineData("--gap", "calc(1px + 0.5em) \"a\"")]
    [InlineData("unknown", "")]
    public void Computed_values_are_given_as_a_browser_writes_them(string property, string value) =>
        Heading().GetComputedStyle().GetPropertyValue(property).Should().Be(value);

    [Fact]
    public void Computed_values_can_be_listed_and_not_changed()
    {
        var style = Heading().GetComputedStyle();

        style.Select(property => property.Name).Should().Contain("color").And.HaveCount(style.Length).And.OnlyHaveUniqueItems();
        style.GetFontSize().Should().Be("40px");
        style.CssText.Should().Contain("font-size: 40px;");
        style.Invoking(each => each.SetProperty("color", "blue")).Should().Throw<DomException>();
    }

    [Fact]
    public void The_limits_hold_for_a_document_that_was_handed_over()
    {
        var dom = new HtmlParser().ParseDocument("<div>".Repeat(30));

        FluentActions.Invoking(() => MarkupDocument.FromDom(dom, new() { Limits = new() { MaxDepth = 20 } }))
            .Should().Throw<LimitExceededException>();
    }

    private static IHtmlDocument Parse(string html) =>
        BrowsingContext.New(Configuration.Default.WithCss()).GetService<IHtmlParser>()!.ParseDocument(html);

    private static HtmlElement Heading() => HtmlElement.Build(MarkupDocument.ParseHtml("""
        <body style='font-size: 20px; color: red; --half: 0.5em; --gap: calc(1px + var(--half)) "a"'>
        <h1 style='margin: 0.5em 0; width: 50%; border: 2px solid'>a
        """).Css("h1")[0]);
}
