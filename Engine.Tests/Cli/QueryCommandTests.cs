namespace Galley.Engine.Tests;

public class QueryCommandTests
{
    private const string Page = "<base href='https://example.com/'><p>One\n <a href=a>two</a><p><img src=b>three";
    private const string Feed = "<feed xmlns='urn:atom'><title>A</title><title>B</title></feed>";

    [Theory]
    [InlineData(Page, "--css p", "One two\nthree\n")]
    [InlineData(Page, "--css p:first-child --markup", "<p>One&#10; <a href=\"a\">two</a></p>\n")]
    [InlineData(Page, "--css table", "")]
    [InlineData(Page, "--xpath //@src", "b\n")]
    [InlineData(Page, "--xpath count(//p)", "2\n")]
    [InlineData(Page, "--urls", "a\nb\n")]
    [InlineData(Page, "--urls --resolve --css img", "https://example.com/b\n")]
    [InlineData(Feed, "--xpath //a:title --ns a=urn:atom", "A\nB\n")]
    [InlineData(Feed, "--xpath /feed/title[2] --ns =urn:atom", "B\n")]
    [InlineData("# One\n\n*two*", "--from markdown --css h1,em", "One\ntwo\n")]
    public void Results_are_printed_one_a_line(string input, string options, string expected)
    {
        var run = CliRun.Piping(input, ["query", "-", .. options.Split(' ')]);

        (run.ExitCode, run.Output, run.Errors.Length).Should().Be((0, expected, 0));
    }

    [Fact]
    public void Lenient_mode_warns_and_goes_on()
    {
        var run = CliRun.Piping("<feed><title>Title</wrong></feed>", "query", "-", "--css", "title", "--lenient");

        (run.ExitCode, run.Output).Should().Be((0, "Title\n"));
        run.Errors.Should().ContainSingle().Which.Should().Contain("warning: Line 1: </wrong>");
    }

    [Theory]
    [InlineData("--css title --from xml", 1, "line 2, column 10")]
    [InlineData("--css p[", 1, "\"p[\"")]
    [InlineData("--markup", 2, "needs --css")]
    [InlineData("--css p --xpath p", 2, "not both")]
    [InlineData("--urls --markup", 2, "does not go with")]
    [InlineData("--css p --resolve", 2, "needs --urls")]
    [InlineData("--css p --ns a", 2, "PREFIX=URI")]
    public void A_refusal_is_one_line(string options, int exitCode, string cause)
    {
        var run = CliRun.Piping(Page, ["query", "-", .. options.Split(' ')]);

        (run.ExitCode, run.Output).Should().Be((exitCode, ""));
        run.Errors.Should().ContainSingle().Which.Should().Contain(cause);
    }
}
