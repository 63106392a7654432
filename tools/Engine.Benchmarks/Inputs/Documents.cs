using System.IO.Compression;
using Galley.Engine.Layout;
using Galley.Engine.MathFont;
using Galley.Engine.Tests;

namespace Galley.Engine.Benchmarks;

/// <summary>The HTML to measure: the file that an environment variable names, or else a generated document.</summary>
internal static class Documents
{
    public const float Width = 720;

    public static string Article => field ??= Given("GALLEY_ARTICLE") ?? GenerateArticle(new());

    public static string Mail => field ??= Given("GALLEY_MAIL") ?? GenerateMail(new());

    public static string Book => field ??= Given("GALLEY_BOOK") ?? GenerateBook(new());

    public static string Repeat(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    private static FontCollection Fonts { get; } = PinnedFonts.Create().AddMathFont();

    public static TextLayouter Layouter(AttributedString text) => new(text, Fonts);

    public static TextFrame LayOut(string html) => Layouter(AttributedString.FromHtml(html)).Layout(Width);

    private static string? Given(string variable)
    {
        if (Environment.GetEnvironmentVariable(variable) is not [_, ..] path)
            return null;
        using var file = File.OpenRead(path);
        var isPacked = path.EndsWith(".gz", StringComparison.Ordinal);
        using var reader = new StreamReader(isPacked ? new GZipStream(file, CompressionMode.Decompress) : file);
        return reader.ReadToEnd();
    }

    private static string GenerateArticle(Prose prose) =>
        "<style>body { font: 16px/1.5 sans-serif } h2 { border-bottom: 1px solid } .note { float: right; width: 30% }</style>"
        + Repeat(150, _ => $"""
            <section><h2>{prose.Words(4)}</h2><aside class="note">{prose.Sentence()}</aside>
            {Repeat(4, _ => $"<p>{prose.Paragraph()} {prose.Message()}</p>")}
            <ul>{Repeat(5, _ => $"<li>{prose.Message()}</li>")}</ul></section>
            """);

    private static string GenerateMail(Prose prose) => $"""
        <table width="100%" style="background: #f2f4f6; font: 16px/1.6 Helvetica, sans-serif"><tr><td align="center">
        <table width="570" bgcolor="white" cellpadding="24"><tr><td><h1 style="color: #335">{prose.Words(3)}</h1>
        {Repeat(6, _ => $"<p style='color: #51545e'>{prose.Message()}</p>")}
        <table width="100%">
        {Repeat(14, row => $"<tr><td style='padding: 6px 0'>{prose.Words(5)}<td align=right>{row * 7}.00")}
        </table></table></table>
        """;

    /// <summary>About as long as War and Peace.</summary>
    private static string GenerateBook(Prose prose) =>
        Repeat(360, _ => $"<h2>{prose.Words(3)}</h2>{Repeat(32, _ => $"<p>{prose.Paragraph()}</p>")}");
}
