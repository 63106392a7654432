namespace Galley.Engine.Tests;

public class EventsCommandTests
{
    [Theory]
    [InlineData("<p id=a>x\ny", "--from html", "start-document\nstart p id=\"a\"\ntext \"x\\ny\"\nend p\nend-document\n")]
    [InlineData("~~a~~", "--from markdown --as html", "<p><del>a</del></p>\n")]
    [InlineData("~~a~~", "--from markdown --as html --commonmark", "<p>~~a~~</p>\n")]
    [InlineData("a\n\nb", "--from markdown --as xml", "<document><p>a</p><p>b</p></document>")]
    [InlineData("<feed><a/></feed>", "--as xml", "<feed><a /></feed>")]
    [InlineData("<feed><a></feed>", "--as xml --lenient", "<feed><a /></feed>")]
    public void Events_are_listed_or_written_as_markup(string input, string options, string expected)
    {
        var run = CliRun.Piping(input, ["events", "-", .. options.Split(' ')]);

        (run.ExitCode, run.Output).Should().Be((0, expected));
    }

    [Fact]
    public void What_came_before_a_fault_is_printed()
    {
        var run = CliRun.Piping("<feed>\n<a></feed>", "events", "-");

        run.ExitCode.Should().Be(1);
        run.Output.Should().Contain("start a\nfault ");
        run.Errors.Should().ContainSingle().Which.Should().Contain("line 2");
    }
}
