using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class InteractiveDocumentTests
{
    private readonly MarkupDocument _book = new SampleBook
    {
        ["OPS/text/first.xhtml"] = Chapter("one"),
        ["OPS/text/a second.xhtml"] = Chapter("two"),
    }.Load();

    [Fact]
    public void A_details_opens_in_its_own_chapter_and_the_book_stays_as_it_was()
    {
        var reading = new InteractiveDocument(_book, new() { IsInteractive = true }, default);
        var closed = reading.Read(ReaderState.Initial);
        var summary = closed.Hotspots.Last(spot => spot.IsSummary);
        closed.Substring(summary.Range).Text.Should().Contain("sum two");

        var open = reading.Read(ReaderState.Initial.Toggling(summary.Element));
        open.Text.Should().Contain("hidden two").And.NotContain("hidden one");
        reading.Read(ReaderState.Initial).Text.Should().Be(closed.Text);
        AttributedString.FromNode(_book).Text.Should().Be(closed.Text);
    }

    [Fact]
    public void A_hovered_link_has_only_its_own_chapter_read_again()
    {
        var bodies = 0;
        var options = new HtmlOptions { IsInteractive = true, OnElement = element => bodies += element.Name == "body" ? 1 : 0 };
        var reading = new InteractiveDocument(_book, options, default);
        var link = reading.Read(ReaderState.Initial).Hotspots.Last(spot => spot.Kind == HotspotKind.RestyledLink);

        var text = reading.Read(ReaderState.Initial with { Hovered = link.Element });
        text.RunOf("link two").Style.Color.Should().Be(SKColors.Red);
        text.RunOf("link one").Style.Color.Should().NotBe(SKColors.Red);
        bodies.Should().Be(3);
    }

    private static string Chapter(string name) => SampleBook.Page(
        $"<p><a href='#n'>link {name}</a></p><details><summary>sum {name}</summary>hidden {name}</details>",
        "<style>a:hover { color: red }</style>");
}
