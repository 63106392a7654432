using CsCheck;
using FluentAssertions.Execution;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class RoundTripTests
{
    private static readonly Gen<string> Leaves = Gen.OneOf(
        "one", " two ", "three four five six seven", "  ", "\n", "a&amp;b &lt;c&gt;", "שלום עולם", "&nbsp;", "<br>", "<wbr>",
        "<hr>",
        "<br clear=all>", $"<img src='{PictureUrl}'>", $"<img src='{PictureUrl}' width=30 align=left>", "<img src=gone alt=gone>",
        $"<img src='{PictureUrl}' style='display:block'>", "<input type=checkbox>", "<video width=20 height=9></video>",
        "<ruby>base<rt>note</rt></ruby>");

    private static readonly Gen<string> Frames = Gen.OneOf(
        "<p *>@</p>", "<div *>@</div>", "<span *>@</span>", "<b *>@</b>", "<u>@</u>", "<a href=x *>@</a>", "<h2 id=h *>@</h2>",
        "<pre *>@</pre>", "<q>@</q>", "<code>@</code>", "<sup>@</sup>", "<blockquote *>@</blockquote>", "<center>@</center>",
        "<ul><li *>@</li><li>item</li></ul>", "<ol start=8 type=a *><li>@<li value=30>item</ol>", "<details open>@</details>",
        "<table border=1 *><tr><td colspan=2>@<tr><th>head<td *>cell</table>");

    private static readonly Gen<string> Styles = Gen.OneOf(
        "", "", "", "dir=rtl", "style='float:right;width:40%'", "style='display:inline-block;padding:3px'",
        "style='display:flex;gap:4px'",
        "style='margin:5px 7px;border:2px dotted red'", "style='font:italic 21px/1.4 sans-serif'", "style='text-indent:2em'",
        "style='text-align:justify;letter-spacing:1px'", "style='white-space:pre-wrap'", "style='white-space:nowrap'",
        "style='position:relative;top:3px'", "style='list-style-position:inside'", "style='text-transform:uppercase'");

    private static readonly Gen<string> Documents = Gen.Recursive<string>((depth, inner) => Gen.Frequency(
        (3, Leaves),
        (depth < 4 ? 3 : 0, Gen.Select(Frames, Styles, inner, Fill)))
        .Array[1, 3].Select(string.Concat));

    public static TheoryData<string> CorpusFolders => ["articles", "books", "cases", "dtcoretext", "email"];

    [Fact]
    public void Text_from_html_reads_back_to_the_same_text_and_layout()
    {
        using var scope = new AssertionScope();
        foreach (var html in Draw(Documents, 300))
            ShouldReadBack(Read(html), html);
    }

    [Theory]
    [InlineData("one<sup> <hr>two</sup>")]
    [InlineData("<a href=x><table><tr><td colspan=2>one two<tr><td>a<td style='display:inline-block'>b</table></a>")]
    [InlineData("<div style='display:flex'><br clear=all>one</div>")]
    [InlineData("<fieldset style='zoom:2;outline:solid'><legend>one</legend>two</fieldset>")]
    [InlineData("<b style='padding:5px'><p>one</p></b>")]
    public void Boxes_in_odd_places_read_back_the_same(string html) => ShouldReadBack(Read(html), html);

    [Fact]
    public void Text_built_by_hand_reads_back_to_the_same_text_and_layout()
    {
        var pieces = Gen.Select(
            Gen.OneOf(
                "one",
                " two  words ",
                "\n",
                " ",
                "<&>\"",
                "\u2028"), Gen.OneOf(12f, 16f, 30f), Gen.Bool, Gen.Enum<TextAlign>());
        using var scope = new AssertionScope();
        foreach (var parts in Draw(pieces.Array[1, 8], 200))
        {
            var builder = new AttributedStringBuilder();
            foreach (var (words, size, isLink, align) in parts)
            {
                builder.Link = isLink ? new("x") : null;
                builder.ParagraphStyle = new() { Align = align };
                builder.Append(words, new() { Font = new() { Size = size }, WhiteSpace = WhiteSpace.PreWrap });
            }
            ShouldReadBack(builder.Build(), string.Concat(parts));
        }
    }

    [Theory]
    [MemberData(nameof(CorpusFolders))]
    public void The_corpus_reads_back_to_the_same_text_and_layout(string folder)
    {
        var shared = Environment.GetEnvironmentVariable("GALLEY_SHARED");
        Assert.SkipWhen(shared is null, "GALLEY_SHARED does not name the folder with the corpus.");

        var options = new HtmlOptions { ViewportWidth = 360, FileRoots = [shared] };
        using var scope = new AssertionScope();
        foreach (var file in Directory.EnumerateFiles(Path.Join(shared, "corpus", folder), "*html"))
            ShouldReadBack(AttributedString.FromNode(MarkupDocument.Load(file), options), Path.GetFileName(file));
    }

    private static string Fill(string frame, string style, string content) => frame.Replace("*", style).Replace("@", content);

    private static void ShouldReadBack(AttributedString text, string name)
    {
        var again = Read(text.ToHtml());
        var fragment = Read(text.ToHtmlFragment());
        FirstDifference(Lines(again), Lines(text)).Should().BeNull(name);
        FirstDifference(Lines(fragment), Lines(text)).Should().BeNull(name);
        FirstDifference(PlacedLetters(again), PlacedLetters(text)).Should().BeNull(name);
    }

    /// <summary>A last paragraph that was left open comes back ended, which shows only after a line break.</summary>
    private static string[] Lines(AttributedString text) => text.ToPlainText().TrimEnd('\n').Split('\n');

    private static string? FirstDifference(string[] actual, string[] expected) => actual.SequenceEqual(expected)
        ? null
        : actual.Append("the end").Zip(
            expected.Append("the end"),
            (got, wanted) => got == wanted ? null : $"'{got}' for '{wanted}'").First(fault => fault is not null);

    /// <summary>Each letter with its place to the nearest tenth of a pixel, and then the height.</summary>
    private static string[] PlacedLetters(AttributedString text)
    {
        var frame = new TextLayouter(text, PinnedFonts.Collection).Layout(360);
        var letters = frame.Lines.SelectMany(line => line.Runs).OrderBy(run => run.Range.Start).SelectMany(run => run.Text
            .Select((letter, at) => char.IsLetterOrDigit(letter) ? $"{letter} at {run.Carets[at]:F1} {run.Baseline:F1}" : null));
        return [.. letters.OfType<string>(), $"height {frame.Height:F1}"];
    }
}
