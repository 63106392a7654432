using Galley.Engine.Elements;
using SkiaSharp;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class HtmlElementTests
{
    [Fact]
    public void The_dump_has_one_node_a_line() =>
        Body("<p id=y class=x title='a\"\nb'>One \n <b>two</b> <i>three</i><br></p>\n<hr>").DebugDescription.Should().Be(
            """
            <body>
               <p class="x" id="y" title="a\"\nb">
                  "One "
                  <b>
                     "two"
                  </b>
                  " "
                  <i>
                     "three"
                  </i>
                  <br />
               </p>
               <hr />
            </body>
            """);

    [Fact]
    public void The_dump_can_name_classes_and_styles()
    {
        var rule = Body("<hr>").Children[0];

        rule.Describe(DumpDetails.Class | DumpDetails.Style).Should().Be($"<hr /> RuleElement {{ {rule.Style} }}");
    }

    [Fact]
    public void An_app_s_class_serves_a_new_tag_or_replaces_a_built_in_one_on_its_options_only()
    {
        var options = new HtmlOptions { Elements = ElementRegistry.Empty.With("Mention", Make).With("b", Make) };
        var text = Read("<mention tint=red>ada</mention> <b>bo</b>", options);

        text.ToPlainText().Should().Be("@ada @bo");
        text.RunOf("@").Style.Color.Should().Be(SKColors.Red);
        Shown("<mention>ada</mention> <b>bo</b>").Should().Be("ada bo");

        static HtmlElement Make(ElementContext context) => new Mention(context);
    }

    [Fact]
    public void The_callback_changes_an_element_and_its_children_inherit()
    {
        var options = new HtmlOptions
        {
            OnElement = element =>
            {
                if (element.Name == "p")
                    element.Style = element.Style with { Text = element.Style.Text with { Color = SKColors.Red } };
                if (element.Name == "i")
                    element.Style = element.Style with { Box = element.Style.Box with { Display = Display.None } };
                if (element.GetAttribute("href") is { } url)
                    element.SetAttribute("href", "out?" + url);
            },
        };
        var text = Read("<p>one <b>two</b><i>gone</i></p><a href=x>three</a>", options);

        text.ToPlainText().Should().Be("one two\nthree");
        text.RunOf("two").Style.Color.Should().Be(SKColors.Red);
        text.RunOf("three").Link!.Url.Should().Be("out?x");
    }

    [Fact]
    public void A_style_set_on_a_kept_tree_reaches_children_that_were_styled_before()
    {
        var body = Body("<p><b>one</b>");
        body.ToAttributedString();
        body.Style = body.Style with { Text = body.Style.Text with { Color = SKColors.Red } };

        body.ToAttributedString().RunOf("one").Style.Color.Should().Be(SKColors.Red);
    }

    [Fact]
    public void Any_node_is_built_with_the_style_link_and_number_that_it_has_in_its_document()
    {
        var document = MarkupDocument.ParseHtml(
            "<style>.x li{color:red}</style><a href=y><ol class=x start=4><li>one<li id=z>two</ol></a>");
        var text = HtmlElement.Build(document.Css("#z")[0]).ToAttributedString();

        text.ToPlainText().Should().Be("5. two");
        (text.RunOf("two").Style.Color, text.RunOf("two").Link!.Url).Should().Be((SKColors.Red, "y"));
    }

    [Theory]
    [InlineData("//b/text()", "one")]
    [InlineData("//b/@title", "tip")]
    [InlineData("//comment()", "")]
    public void Whatever_a_query_finds_can_be_built(string path, string expected)
    {
        var node = MarkupDocument.ParseHtml("<p><b title=tip>one<!-- note --></b>").XPath(path)[0];
        var text = AttributedString.FromNode(node);

        text.Text.Should().Be(expected);
        text.Runs.Should().NotContain(run => run.Style.Font.Weight != 700);
    }

    [Fact]
    public void A_node_in_a_template_is_styled_below_its_ancestors_there()
    {
        var page = MarkupDocument.ParseHtml("<style>p b { text-transform: uppercase }</style><template><p><b>one");

        AttributedString.FromNode(page.XPath("//b")[0]).Text.Should().Be("ONE");
    }

    [Fact]
    public void A_built_node_is_among_its_parent_s_children()
    {
        var element = HtmlElement.Build(MarkupDocument.ParseHtml("<p>one<b>two</b>").Css("b")[0]);

        element.Parent!.Children[1].Should().BeSameAs(element);
    }

    [Fact]
    public void A_kept_tree_gives_the_same_text_as_reading_does()
    {
        const string Html = "<ol><li>a<q>b</q></ol><table><tr><td>c</table><details open><summary>d</summary>e</details>";

        HtmlElement.Build(MarkupDocument.ParseHtml(Html)).ToAttributedString().ToHtml().Should().Be(Read(Html).ToHtml());
    }

    [Fact]
    public void An_exception_from_a_callback_reaches_the_app_unchanged()
    {
        var fault = new FormatException();

        FluentActions.Invoking(() => Read("<p>", new() { OnElement = _ => throw fault })).Should().Throw<FormatException>().Which
            .Should().BeSameAs(fault);
    }

    [Fact]
    public void Building_can_be_cancelled_on_the_way()
    {
        using var source = new CancellationTokenSource();

        FluentActions.Invoking(() => AttributedString.FromHtml("<p>", new() { OnElement = _ => source.Cancel() }, source.Token))
            .Should().Throw<OperationCanceledException>();
    }

    [Theory]
    [InlineData("<div>", MarkupDialect.Html)]
    [InlineData("<span dir=auto>", MarkupDialect.Html)]
    [InlineData("<ol><li>", MarkupDialect.Html)]
    [InlineData("<table><tr><td>", MarkupDialect.Html)]
    [InlineData("<details open><ruby>", MarkupDialect.Html)]
    [InlineData("<svg><text>", MarkupDialect.Html)]
    [InlineData("<span size=9>", MarkupDialect.Compact)]
    public void A_deep_document_is_built_dumped_and_written_on_a_small_stack(string opening, MarkupDialect dialect)
    {
        string[] results = [];
        var thread = new Thread(Run, 256 * 1024);
        thread.Start();
        thread.Join();

        results.Should().HaveCount(3).And.OnlyContain(result => result.Contains("deep"));

        void Run()
        {
            var root = HtmlElement.Build(
                MarkupDocument.ParseHtml(string.Concat(Enumerable.Repeat(opening, 700)) + "deep"), new() { Dialect = dialect });
            var text = root.ToAttributedString();
            results = [text.Text, root.DebugDescription, text.ToHtml()];
        }
    }

    [Fact]
    public void Options_refuse_values_that_mean_nothing()
    {
        FluentActions.Invoking(() => new HtmlOptions { TextScale = 0 }).Should().Throw<ArgumentOutOfRangeException>();
        FluentActions.Invoking(() => new HtmlOptions { ViewportWidth = float.NaN }).Should().Throw<ArgumentOutOfRangeException>();
        FluentActions.Invoking(() => new HtmlOptions { BaseUrl = new("a/b", UriKind.Relative) })
            .Should().Throw<ArgumentException>();
    }

    [Fact]
    public void Options_set_the_look_of_unstyled_text()
    {
        var text = Read("<p style='color:red'>one <a href=x>two</a> <b>three</b>", new()
        {
            DefaultFont = new() { Size = 10 },
            DefaultColor = SKColors.Gray,
            TextScale = 2,
            LinkColor = SKColors.Green,
            UnderlinesLinks = false,
            IgnoresDocumentStyles = true,
            StyleSheet = "b { color: blue }",
        });

        (text.RunOf("one").Style.Font.Size, text.RunOf("one").Style.Color).Should().Be((20f, SKColors.Gray));
        (text.RunOf("two").Style.Color, text.RunOf("two").Style.Decorations.Count).Should().Be((SKColors.Green, 0));
        text.RunOf("three").Style.Color.Should().Be(SKColors.Blue);
    }

    [Theory]
    [InlineData(MarkupDialect.Html)]
    [InlineData(MarkupDialect.Compact)]
    public void A_document_that_was_parsed_without_the_options_is_built_as_FromHtml_reads_it(MarkupDialect dialect)
    {
        const string Html = "Hello <div /> World";
        var options = new HtmlOptions { Dialect = dialect, Renderer = _ => null };

        HtmlElement.Build(MarkupDocument.ParseHtml(Html), options).DebugDescription
            .Should().Be(HtmlElement.Build(MarkupDocument.ParseHtml(Html, options.ToMarkupOptions()), options).DebugDescription)
            .And.Contain("<div />");
    }

    private static HtmlElement Body(string html) => HtmlElement.Build(MarkupDocument.ParseHtml(html)).Children[^1];

    private sealed class Mention(ElementContext context) : HtmlElement(context)
    {
        protected override void AddHints(StyleHints hints) => hints.Add("color", GetAttribute("tint"));

        protected override void AppendContent(ParagraphBuilder builder)
        {
            builder.AppendText("@", Style);
            base.AppendContent(builder);
        }
    }
}
