using System.Globalization;

namespace Galley.Engine.Tests;

public class NodeTests
{
    private static readonly MarkupDocument Shelf = MarkupDocument.ParseXml("""
        <shelf xmlns="urn:shelf" xmlns:m="urn:meta">
          <book id="a" class="old rare" m:rank="2">  One <i>and</i>
            two </book><!-- gap --><?sort up?>
          <m:note><![CDATA[1 < 2]]></m:note>
          <book id="b" class="older" href="https://example.com/b.pdf"/>
        </shelf>
        """);

    private static MarkupNode Book => Shelf.Root.Children().First();

    [Fact]
    public void Axes_give_elements_unless_other_kinds_are_chosen()
    {
        var note = Book.NextSibling!;

        Shelf.Descendants().Tags().Should().Be("shelf book i note book");
        Shelf.Root.Children(MarkupNodeKinds.Comment | MarkupNodeKinds.Instruction).Texts().Should().Be(" gap |up");
        note.Children(MarkupNodeKinds.All).Single().Kind.Should().Be(MarkupNodeKinds.CData);
        note.Siblings().Select(book => book["id"]).Should().Equal("a", "b");
        note.PreviousSibling.Should().Be(Book);
        note.NextSibling!.NextSibling.Should().BeNull();
        Book.Children().Single().Ancestors().Tags().Should().Be("book shelf");
        Shelf.Root.Parent.Should().BeSameAs(Shelf);
        Shelf.Parent.Should().BeNull();
    }

    [Fact]
    public void Names_and_attributes_have_namespaces()
    {
        var note = Book.NextSibling!;

        (note.Tag, note.Prefix, note.Namespace).Should().Be(("note", "m", "urn:meta"));
        (Book["m:rank"], Book["rank", "urn:meta"], Book["rank"], Book["ID"]).Should().Be(("2", "2", null, null));
        Book.Attributes.Tags().Should().Be("id class rank");
        Book.Attribute("id")!.Parent.Should().Be(Book);
        Book.Attribute("id")!.Children(MarkupNodeKinds.All).Should().BeEmpty();
        MarkupDocument.ParseHtml("<P Title=x>").Descendants().WithTag("P").Single()["TITLE"].Should().Be("x");
    }

    [Fact]
    public void Text_is_raw_trimmed_or_collapsed_and_own_or_all()
    {
        Book.Text.Should().Be("  One and\n    two ");
        Book.GetText(TextSpacing.Trimmed).Should().Be("One and\n    two");
        Book.GetText(TextSpacing.Collapsed).Should().Be("One and two");
        Book.GetOwnText(TextSpacing.Collapsed).Should().Be("One two");
    }

    [Fact]
    public void Elements_know_their_line()
    {
        Shelf.Descendants().Select(element => element.LineNumber).Should().Equal(1, 2, 2, 4, 5);
        MarkupDocument.ParseHtml("<p>\r\n<b\n>\r<i>" + "\n".Repeat(70_000) + "<u>").Css("body *").Select(each => each.LineNumber)
            .Should().Equal(1, 2, 4, 70_004);
    }

    [Fact]
    public void Markup_is_written_in_the_language_of_the_document()
    {
        var page =
            MarkupDocument.ParseHtml("<!doctype html><style>a>b{}</style><pre>\n\n1<br>&lt;</pre><template><p>t</template>");

        Book.NextSibling!.OuterMarkup.Should().Be("""<m:note xmlns:m="urn:meta"><![CDATA[1 < 2]]></m:note>""");
        page.Css("style")[0].InnerMarkup.Should().Be("a>b{}");
        page.Body!.InnerMarkup.Should().Be("<pre>\n\n1<br />&lt;</pre><template><p>t</p></template>");
        page.OuterMarkup.Should().StartWith("<!DOCTYPE html><html><head><style>a>b{}</style>");
    }

    [Fact]
    public void The_dump_has_one_node_a_line() => MarkupDocument
        .ParseHtml("<p id='\"y\"' class=x>One\n <b>two</b><br><!--c--></p>").Css("p")[0].DebugDescription.Should().Be("""
            <p class="x" id="\"y\"">
               "One "
               <b>
                  "two"
               </b>
               <br />
               <!--c-->
            </p>
            """);

    [Fact]
    public void Filters_compose()
    {
        var all = Shelf.Descendants().ToList();

        all.WithTag("book", "urn:shelf").WithClass("old").Should().Equal(Book);
        all.WithTag("book", "urn:meta").Should().BeEmpty();
        all.WithTag("m:note").Should().Equal(all.WithTag("note"));
        all.WithId("a").Should().Equal(Book);
        all.WithAttribute("href").Should().Equal(all.WithAttribute("href", ".pdf", TextMatch.EndsWith)).And.HaveCount(1);
        all.WithAttribute("class", "old", TextMatch.StartsWith).Should().HaveCount(2);
        all.WithAttribute("class", "old").Should().BeEmpty();
        all.WithText("One and two").Should().Equal(Book);
        all.WithText("1 <", TextMatch.Contains).Tags().Should().Be("shelf note");
    }

    [Fact]
    public void Values_convert_to_numbers_or_give_null()
    {
        Book.Attribute("m:rank")!.ToInteger().Should().Be(2);
        Value(" -12\n").ToInteger().Should().Be(-12);
        Value("1.5").ToInteger().Should().BeNull();
        Value("1.5e2").ToNumber().Should().Be(150);
        Value("1,5").ToNumber().Should().BeNull();
        Value("NaN").ToNumber().Should().BeNull();
        Value("1.234,5").ToNumber(CultureInfo.GetCultureInfo("de-DE")).Should().Be(1234.5);
    }

    [Theory]
    [InlineData("2024-03-09T18:30:02Z", "2024-03-09 18:30:02 +00:00")]
    [InlineData("2024-03-09t18:30:02.123456789+05:30", "2024-03-09 18:30:02 +05:30")]
    [InlineData("2024-03-09T18:30-0800", "2024-03-09 18:30:00 -08:00")]
    [InlineData("2024-03-09T18:30:02+01", "2024-03-09 18:30:02 +01:00")]
    [InlineData("2024-03-09", "2024-03-09 00:00:00 +00:00")]
    [InlineData("20240309T183002Z", "2024-03-09 18:30:02 +00:00")]
    [InlineData("Sat, 09 Mar 2024 18:30:02 GMT", "2024-03-09 18:30:02 +00:00")]
    [InlineData("Mon, 9 Mar 24 8:30 PDT", "2024-03-09 08:30:00 -07:00")]
    [InlineData("9 March 2024 18:30:02 +0100 (CET)", "2024-03-09 18:30:02 +01:00")]
    [InlineData("Tuesday, 3 March 26 09:15 EST", "2026-03-03 09:15:00 -05:00")]
    [InlineData("Fri, 3 Sept 99 09:15:00 CEST", "1999-09-03 09:15:00 +02:00")]
    [InlineData("Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06 08:49:37 +00:00")]
    [InlineData("Sun Nov  6 08:49:37 1994", "1994-11-06 08:49:37 +00:00")]
    [InlineData("2024-03-09 18:30:02 +0100", "2024-03-09 18:30:02 +01:00")]
    [InlineData("20240309", "2024-03-09 00:00:00 +00:00")]
    [InlineData("2024-03", "2024-03-01 00:00:00 +00:00")]
    [InlineData("2024", "2024-01-01 00:00:00 +00:00")]
    [InlineData("2024-03-09T18", "2024-03-09 18:00:00 +00:00")]
    [InlineData("2024-W10-6", "2024-03-09 00:00:00 +00:00")]
    [InlineData("01/02/2024", null)]
    [InlineData("2024-02-30", null)]
    [InlineData("", null)]
    public void Iso_and_feed_dates_are_read_unaided(string text, string? expected) =>
        (Value(text).ToDate()?.ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture)).Should().Be(expected);

    [Fact]
    public void To_XPath_text_and_CDATA_that_touch_are_one_node()
    {
        var found = MarkupDocument.ParseXml("<note>x<![CDATA[y]]>z<b/>w</note>").XPath("//note/text()");

        found.Texts().Should().Be("xyz|w");
        found[0].OuterMarkup.Should().Be("x<![CDATA[y]]>z");
    }

    [Fact]
    public void Other_dates_take_a_format_and_a_zone()
    {
        var zone = TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(9), null, null);

        Value("01/02/2024").ToDate("dd/MM/yyyy", zone)
            .Should().BeExactly(new DateTimeOffset(2024, 2, 1, 0, 0, 0, zone.BaseUtcOffset));
        Value("0001-01-01").ToDate(timeZone: zone).Should().BeNull();
    }

    private static MarkupNode Value(string text) => MarkupDocument.ParseXml($"<v>{text}</v>").Root;
}
