using CsCheck;

namespace Galley.Engine.Tests;

/// <summary>Small documents of mixed directions, cells, floats and inline-blocks, in which nothing overlaps.</summary>
internal static class RandomDocuments
{
    private static readonly Gen<string> Word = Gen.OneOf("a", "word", "fit", "אבג", "سلام", "12", "漢字", "e\u0301", "👍🏽", "<br>");

    private static readonly Gen<string> Words = Word.Array[1, 5].Select(words => string.Join(' ', words));

    private static readonly Gen<string> Inline = Gen.Select(Words, Gen.OneOf(
        "{0}",
        "<b>{0}</b>",
        "<a href=x style='padding:0 3px'>{0}</a>",
        "<span dir=rtl>{0}</span>",
        "<span style='display:inline-block;padding:2px'>{0}</span>",
        "<span style='float:right;width:50px'>{0}</span>"), Fill);

    private static readonly Gen<string> Block = Gen.Select(Inline.Array[1, 4].Select(parts => string.Join(' ', parts)), Gen.OneOf(
        "<p>{0}</p>",
        "<p dir=rtl style='margin:8px'>{0}</p>",
        "<p style='text-align:justify'>{0}</p>",
        "<ul style='clear:both;padding-left:20px'><li>{0}</ul>",
        "<table><tr><td>{0}<td>b c<tr><td>d<td>{0}</table>"), Fill);

    private static readonly Gen<string> Html = Block.Array[1, 4].Select(blocks => string.Concat(blocks));

    /// <summary>Checks the same cases on every run. Each is a document, a width, and a number below 1,000 to vary by.</summary>
    public static void Check(Action<string, int, int> property)
    {
        var cases = Gen.Select(Html, Gen.Int[150, 400], Gen.Int[0, 999]);
        for (var seed = 1u; seed <= 150; seed++)
            cases.Sample(property, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
    }

    private static string Fill(string content, string pattern) => pattern.Replace("{0}", content, StringComparison.Ordinal);
}
