namespace Galley.Engine.Tests;

public class ParsingLimitTests
{
    public static TheoryData<MarkupFormat, string, string> Nestings => new()
    {
        { MarkupFormat.Html, "<div>", "</div>" },
        { MarkupFormat.Html, "<pre>", "</pre>" },
        { MarkupFormat.Html, "<b>", "" },
        { MarkupFormat.Html, "<table><td>", "" },
        { MarkupFormat.Html, "<svg>", "" },
        { MarkupFormat.Xml, "<div>", "</div>" },
        { MarkupFormat.Markdown, ">", "" },
        { MarkupFormat.Markdown, "- ", "" },
        { MarkupFormat.Markdown, "**", "**" },
        { MarkupFormat.Markdown, "<div>", "" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_past_the_limit_is_refused(MarkupFormat format, string start, string end) => Assert
        .Throws<LimitExceededException>(() => Markup.OnSmallStack(() => Markup.Parse(Nest(start, end, 40_000), format)))
        .Limit.Should().Be(nameof(Limits.MaxDepth));

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_past_512_is_flattened_and_reported(MarkupFormat format, string start, string end)
    {
        List<Diagnostic> reports = [];

        var depth = Markup.OnSmallStack(() =>
        {
            var document = Markup.Parse(Nest(start, end, 2_000), format, new() { Diagnostics = reports.Add });
            document.OuterMarkup.Should().Contain("core");
            document.DebugDescription.Should().Contain("core");
            document.Css(":has(nothing):lang(x), * > nothing").Should().BeEmpty();
            return document.XPath("//*[contains(text(), 'core')]").Single().Ancestors().Count() + 1;
        });

        depth.Should().Be(512);
        reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.Clamped);
    }

    [Theory]
    [InlineData(MarkupFormat.Html)]
    [InlineData(MarkupFormat.Xml)]
    public void Flattening_keeps_the_text_in_order(MarkupFormat format)
    {
        var levels = Enumerable.Range(0, 600).ToList();
        var text = string.Concat(levels.Select(level => $"<div>{level} "))
            + string.Concat(levels.Select(level => $"{level} </div>"));

        Markup.Parse(text, format).Text.Should().Be(string.Concat(levels.Concat(levels).Select(level => $"{level} ")));
    }

    [Fact]
    public void What_follows_deep_nesting_is_back_at_the_top() => MarkupDocument
        .ParseHtml(Nest("<div><b>", "</b></div>", 1_500) + "<p>after").Css("body > p").Texts().Should().Be("after");

    [Fact]
    public void Unclosed_templates_fit_a_small_stack() =>
        Markup.OnSmallStack(() => MarkupDocument.ParseHtml("<template>".Repeat(3_000) + "core").Text).Should().Be("core");

    [Fact]
    public void Formatting_that_would_be_reopened_without_end_is_refused()
    {
        var html = "<p>" + string.Concat(Enumerable.Range(0, 400).Select(index => $"<b id={index}>")) + "<p>x".Repeat(10_000);

        Assert.Throws<LimitExceededException>(() => MarkupDocument.ParseHtml(html)).Message.Should().Contain("reopen");
    }

    [Fact]
    public void Small_texts_that_would_grow_into_a_great_many_nodes_are_refused()
    {
        var xml = $"<!DOCTYPE a [<!ENTITY e '{"<b/>".Repeat(400)}'>]><a>{"&e;".Repeat(400)}</a>";
        var table = $"{"a|".Repeat(400)}\n{"-|".Repeat(400)}\r\n{"1\n".Repeat(400)}";

        Assert.Throws<LimitExceededException>(() => MarkupDocument.ParseXml(xml)).Message.Should().Contain("Entities");
        Assert.Throws<LimitExceededException>(() => MarkupDocument.ParseMarkdown(table)).Message.Should().Contain("cells");
    }

    [Fact]
    public void Brackets_that_Markdig_gives_up_on_are_refused() => Assert
        .Throws<LimitExceededException>(() => MarkupDocument.ParseMarkdown("[".Repeat(10_300))).Limit.Should().Be("MaxDepth");

    [Fact]
    public void The_depth_limit_is_exact()
    {
        var options = new MarkupOptions { Limits = new() { MaxDepth = 5 } };

        MarkupDocument.ParseHtml("<i><b><u>x", options).Text.Should().Be("x");
        Assert.Throws<LimitExceededException>(() => MarkupDocument.ParseHtml("<i><b><u><s>x", options));
        Assert.Throws<LimitExceededException>(() => MarkupEvents.ReadHtml("<i>".Repeat(6), new EventRecorder(), options));
    }

    [Fact]
    public void Input_past_the_size_limit_is_refused()
    {
        var options = new MarkupOptions { Limits = new() { MaxInputSize = 100 } };

        Action[] loads =
        [
            () => MarkupDocument.ParseHtml("x".Repeat(101), options),
            () => MarkupDocument.Load(new byte[101], options),
            () => MarkupDocument.Load(new EndlessStream("", "x"), options),
            () => MarkupEvents.Read(new EndlessStream("", "x"), new EventRecorder(), options),
            () => MarkupEvents.Read(new EndlessStream("<feed>", "x"), new EventRecorder(), options),
        ];

        loads.Should().AllSatisfy(load => Assert.Throws<LimitExceededException>(load).Limit
            .Should().Be(nameof(Limits.MaxInputSize)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Entities_that_expand_too_far_are_refused(bool lenient)
    {
        var entities = Enumerable.Range(1, 9).Select(level => $"<!ENTITY e{level} '{$"&e{level - 1};".Repeat(10)}'>");
        var xml = $"<!DOCTYPE a [<!ENTITY e0 'ha'>{string.Concat(entities)}]><a>&e9;</a>";

        Assert.Throws<LimitExceededException>(() => MarkupDocument.ParseXml(xml, new() { IsLenient = lenient }))
            .Limit.Should().Be(nameof(Limits.MaxEntityExpansion));
    }

    [Fact]
    public void A_cancelled_token_stops_parsing_and_queries()
    {
        var cancelled = new CancellationToken(canceled: true);
        var document = MarkupDocument.ParseHtml("<p>x");

        Assert.Throws<OperationCanceledException>(() => MarkupDocument.ParseHtml("<p>", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => MarkupEvents.ReadXml("<p/>", new EventRecorder(), null, cancelled));
        Assert.Throws<OperationCanceledException>(() => document.Css("p", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => document.XPath("//p", null, cancelled));
    }

    private static string Nest(string start, string end, int depth) => start.Repeat(depth) + "core" + end.Repeat(depth);
}
