using System.Text.Json.Nodes;

namespace Galley.Engine.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--help", "render")]
    [InlineData("render --help", "--output")]
    [InlineData("--version", ".")]
    public void Help_and_version_go_to_standard_output(string call, string shown)
    {
        var run = CliRun.Of(call.Split(' '));
        (run.ExitCode, run.Errors.Length).Should().Be((0, 0));
        run.Output.Should().Contain(shown);
    }

    [Theory]
    [InlineData("", "command")]
    [InlineData("paint a.html", "paint")]
    [InlineData("text", "missing")]
    [InlineData("text a.html b.html", "one file")]
    [InlineData("layout - -", "only once")]
    [InlineData("layout a.html --wdith 5", "--wdith")]
    [InlineData("layout a.html --width", "--width")]
    [InlineData("layout a.html --width 0", "above zero")]
    [InlineData("layout a.html --width NaN", "above zero")]
    [InlineData("layout a.html --max-lines 1.5", "whole number")]
    [InlineData("layout a.html --from word", "markdown")]
    [InlineData("layout a.html --encoding runes", "runes")]
    [InlineData("layout a.html --fonts no-such-folder", "no-such-folder")]
    [InlineData("render a.html -o a.doc", "doc")]
    [InlineData("render a.html b.html -o a.png", "folder")]
    [InlineData("render x/a.html y/a.md -o out/", "both")]
    [InlineData("render a.png -o a.png", "overwritten")]
    [InlineData("render a.html --background plaid", "plaid")]
    public void A_wrong_call_gets_one_line_and_exit_code_2(string call, string cause)
    {
        var run = CliRun.Of(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        (run.ExitCode, run.Output).Should().Be((2, ""));
        run.Errors.Should().ContainSingle().Which.Should().Contain(cause);
    }

    [Fact]
    public void Bad_files_get_a_line_each_and_the_rest_come_out_in_order()
    {
        string[] good =
            [.. Enumerable.Range(0, 12).Select(n => _folder.Write($"{n}.html", n % 3 == 0 ? new string('x', 9000) : "x"))];
        string[] bad = [_folder["missing.html"], _folder.Write("broken.xhtml", "<a><b></a>")];

        var run = CliRun.Of(["layout", "--no-system-fonts", bad[0], .. good[..6], bad[1], .. good[6..]]);

        run.ExitCode.Should().Be(1);
        run.Output.TrimEnd().Split('\n').Select(line => (string?)JsonNode.Parse(line)!["file"]).Should().Equal(good);
        run.Errors.Should().SatisfyRespectively(
            first => first.Should().Contain(bad[0]).And.Contain("no such file"),
            second => second.Should().Contain(bad[1]).And.Contain("line 1"));
    }

    [Fact]
    public void Layout_prints_the_lines_with_their_runs_and_carets()
    {
        const string Json = """
            {"file":"-","width":360,"height":18,"lines":[{"x":0,"y":0,"width":35.55,"height":18,"runs":[
            {"start":0,"text":"Hello","font":"Liberation Serif","size":16,"baseline":14,"generated":false,
            "carets":[0,11.55,18.66,23.1,27.55]}]}]}
            """;

        var run = CliRun.Piping(
            "Hello", "layout", "-", "--width", "360", "--no-system-fonts", "--fonts", Repository.Fixture("Fonts"));

        run.Output.Should().Be(Json.ReplaceLineEndings("") + "\n");
    }

    [Fact]
    public void Max_lines_cuts_the_frame() =>
        JsonNode.Parse(CliRun.Piping("a<br>b<br>c", "layout", "-", "--no-system-fonts", "--max-lines", "2").Output)!["lines"]!
            .AsArray().Should().HaveCount(2);

    [Fact]
    public void Dump_prints_the_tree() => CliRun.Piping("<p id=a>One", "dump", "-").Output.Should().Contain("<p id=\"a\">\n");

    [Fact]
    public void Html_writes_a_document_or_a_fragment()
    {
        CliRun.Piping("<h1>a &lt; b", "html", "-").Output.Should().Contain("<html").And.Contain("a &lt; b");
        CliRun.Piping("<h1>a &lt; b", "html", "-", "--fragment").Output.Should().Contain("<h1").And.NotContain("<html");
    }

    [Fact]
    public void The_language_comes_from_the_extension_unless_it_is_named()
    {
        var file = _folder.Write("a.md", "*one*  two");

        CliRun.Of("text", file).Output.Should().Be("one two\n");
        CliRun.Of("text", file, "--from", "html").Output.Should().Be("*one* two\n");
        CliRun.Of("text", file, "--from", "compact").Output.Should().Be("*one*  two\n");
    }

    [Fact]
    public void The_encoding_can_be_named() =>
        CliRun.Of("text", _folder.Write("a.html", [0xC4, 0xE0]), "--encoding", "windows-1251").Output.Should().Be("Да\n");

    [Fact]
    public void A_style_sheet_applies_and_sees_the_width()
    {
        var sheet = _folder.Write("a.css", "@media (max-width: 400px) { b { display: none } }");

        CliRun.Piping("a<b>b</b>", "text", "-", "--stylesheet", sheet, "--width", "400").Output.Should().Be("a\n");
        CliRun.Piping("a<b>b</b>", "text", "-", "--stylesheet", sheet).Output.Should().Be("ab\n");
    }

    [Theory]
    [InlineData("")]
    [InlineData("@charset \"iso-8859-1\";")]
    public void A_sheet_may_be_in_a_legacy_encoding(string start)
    {
        var sheet = _folder.Write("old.css", System.Text.Encoding.Latin1.GetBytes(start + "p::before { content: 'é' }"));
        CliRun.Piping("<p>a", "text", "-", "--stylesheet", sheet).Output.Should().Be("éa\n");
    }

    [Fact]
    public void Files_outside_the_roots_are_left_out_with_a_warning()
    {
        _folder.Write("outer.css", "b { display: none }");
        _folder.Write("site/inner.css", "i { display: none }");
        var page = _folder.Write(
            "site/a.html", "<link rel=stylesheet href=../outer.css><link rel=stylesheet href=inner.css>a<b>b</b><i>i");

        var run = CliRun.Of("text", page);

        (run.ExitCode, run.Output).Should().Be((0, "ab\n"));
        run.Errors.Should().ContainSingle().Which.Should().Match($"galley: {page}: warning: *outer.css*");
        CliRun.Of("text", page, "--quiet").Errors.Should().BeEmpty();
        CliRun.Of("text", page, "--root", _folder.Root).Output.Should().Be("a\n");
    }

    [Fact]
    public void The_network_is_never_used()
    {
        using var server = new LoopbackServer();

        CliRun.Piping($"<img src='{server.UrlOf("/a.png")}'>", "text", "-").Errors.Should().ContainSingle();

        server.Requests.Should().BeEmpty();
    }
}
