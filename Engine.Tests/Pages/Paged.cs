using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

/// <summary>Divides small documents into pages of 100 by 100 pixels, which hold five lines.</summary>
internal static class Paged
{
    private const string Sheet = """
        body, h1 { font: 10px/20px sans-serif } p, h1 { margin: 0 }
        table { border-spacing: 0 } td, th { padding: 0; vertical-align: top }
        """;

    public static TextLayouter Layouter(string html, LayoutOptions? options = null, bool isPrint = false) => new(
        AttributedString.FromHtml(html, new HtmlOptions { StyleSheet = Sheet, IsPrint = isPrint }),
        PinnedFonts.Collection,
        options);

    public static Paginator Of(string html, LayoutOptions? options = null, float height = Painted.Size) =>
        new(Layouter(html, options), new(Painted.Size, height));

    public static List<TextFrame> Frames(this Paginator pages) => [.. pages.GetPages(TestContext.Current.CancellationToken)];

    /// <summary>The text of each page, with a bar between pages.</summary>
    public static string Text(string html) => string.Join('|', Of(html).Frames().Select(TextOf));

    public static string TextOf(TextFrame page) =>
        string.Concat(page.Lines.SelectMany(line => line.Runs).Select(run => run.Text));

    /// <summary>A line for each letter.</summary>
    public static string Lines(string letters) => string.Join("<br>", letters.ToCharArray());

    public static string Picture(int height, string style = "") =>
        $"<img src='{SampleImages.DataUrl(SampleImages.RedBlue())}' width=50 height={height} style='{style}'>";
}
