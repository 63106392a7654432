using System.Text;
using System.Xml;

namespace Galley.Engine.Tests;

public class EventStreamTests
{
    [Fact]
    public void Xml_gives_every_kind_of_event() =>
        Recorded.Xml("<!DOCTYPE a><?go now?><a xmlns:p='urn:p' p:k='v'>x&amp;<![CDATA[<]]><!--c--><p:b/></a>").Should().Be(
            "doctype a, instruction go 'now', start a xmlns:p='urn:p' p:k='v', text 'x&', cdata '<', comment 'c', "
            + "start p:b, end p:b, end a");

    [Fact]
    public void A_parsed_document_gives_the_same_events()
    {
        const string Xml = "<?go now?><a k='v'>x<![CDATA[<]]><!--c--><b><c/></b></a>";

        Recorded.Of(MarkupDocument.ParseXml(Xml).WriteTo).Should().Be(Recorded.Xml(Xml));
    }

    [Fact]
    public void A_handler_needs_only_elements_and_characters()
    {
        var handler = new TextOnly();

        MarkupEvents.ReadXml("<!DOCTYPE a><?go?><a>x<![CDATA[y]]><!--c--></b>", handler, new() { IsLenient = true });

        handler.Text.ToString().Should().Be("xy");
    }

    [Fact]
    public void A_fault_reaches_the_handler_before_the_exception()
    {
        var recorder = new EventRecorder();

        var fault = Assert.Throws<MarkupException>(() => MarkupEvents.ReadXml("<a><b></a>", recorder));

        recorder.Events[^1].Should().Be(new MarkupEvent(MarkupEventKind.Fault, Text: fault.Message));
    }

    [Fact]
    public void An_exception_from_the_handler_arrives_unchanged()
    {
        var own = new XmlException("mine");
        var handler = new EventRecorder(each => _ = each.Kind == MarkupEventKind.StartElement ? throw own : 0);

        Assert.Throws<XmlException>(() => MarkupEvents.ReadXml("<a/>", handler)).Should().BeSameAs(own);
    }

    [Theory]
    [InlineData("<!DOCTYPE html><P Id=a>x&eacute;<br><!--c-->",
        "doctype html, start p id='a', text 'xé', start br, end br, comment 'c', end p")]
    [InlineData("<ul><li><p>a<li>b</ul>",
        "start ul, start li, start p, text 'a', end p, end li, start li, text 'b', end li, end ul")]
    [InlineData("<tr><td>a<td><tr>", "start tr, start td, text 'a', end td, start td, end td, end tr, start tr, end tr")]
    [InlineData("<script>a<b>&amp;</script>", "start script, text 'a<b>&amp;', end script")]
    [InlineData("<pre>\r\na\r\n</pre>", @"start pre, text 'a\n', end pre")]
    [InlineData("<path/></b>", "start path, end path, fault '</b> closes nothing and was dropped.'")]
    public void Html_gives_its_tags_made_to_nest(string html, string expected) => Recorded.Html(html).Should().Be(expected);

    [Fact]
    public void Html_gives_the_same_events_wherever_it_is_cut_into_pieces()
    {
        const string Piece =
            "<p title='a>b'>x &amp; y\r\n<!-- <b> --><script>if (a<b) '<i>'</script><textarea><u></textarea></p>";
        var expected = Recorded.Html(Piece);

        for (var padding = 16_384 - Piece.Length - 2; padding <= 16_384; padding++)
            Recorded.Html($"<hr{" ".Repeat(padding - 4)}>{Piece}").Should().Be("start hr, end hr, " + expected);
    }

    [Theory]
    [InlineData(MarkupFormat.Xml)]
    [InlineData(MarkupFormat.Html)]
    [InlineData(MarkupFormat.Markdown)]
    public void No_event_follows_a_stop(MarkupFormat format)
    {
        var text = format == MarkupFormat.Markdown ? "- a *b*  \nc <i/>" : "<a><b/>x<c>y</c></a>";
        for (var wanted = 1; wanted < 9; wanted++)
        {
            var seen = 0;
            EventRecorder? recorder = null;
            recorder = new EventRecorder(_ => recorder!.IsDone = ++seen >= wanted);

            MarkupEvents.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), recorder, new() { Format = format });

            seen.Should().Be(wanted);
        }
    }

    [Theory]
    [InlineData(MarkupFormat.Xml)]
    [InlineData(MarkupFormat.Html)]
    public void A_stream_is_read_only_as_far_as_its_events_and_may_pass_the_size_limit(MarkupFormat format)
    {
        const string Entry = "<entry id='1'><name>Some words, naïve</name></entry>\n";
        var feed = new EndlessStream("<feed>", Entry);
        var entries = 0;
        EventRecorder? recorder = null;
        recorder = new EventRecorder(each => recorder!.IsDone = each.Attributes.Count > 0 && ++entries == 50_000);

        MarkupEvents.Read(feed, recorder, new() { Format = format, Limits = new() { MaxInputSize = 100_000 } });

        feed.Position.Should().BeCloseTo(50_000L * Encoding.UTF8.GetByteCount(Entry), 100_000);
    }

    private sealed class TextOnly : IMarkupHandler
    {
        public StringBuilder Text { get; } = new();

        public void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes)
        {
        }

        public void EndElement(MarkupName name)
        {
        }

        public void Characters(string text) => Text.Append(text);
    }
}
