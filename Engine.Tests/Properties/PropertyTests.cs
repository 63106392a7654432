using System.Globalization;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class PropertyTests
{
    [Fact]
    public void Any_document_is_laid_out_whole_and_finite() =>
        Seeds.CheckHtml(200, html => Invariants.Check(AttributedString.FromHtml(html)));

    [Fact]
    public void Any_text_built_by_hand_is_laid_out_whole_and_finite() =>
        Seeds.Check(200, random => Invariants.Check(RandomAttributedText.Next(random)));

    [Fact]
    public void Reading_neither_loses_nor_repeats_text() => Seeds.CheckHtml(300, html =>
    {
        // Without the styles that hide text.
        var shown = html.Replace("display:none", "", StringComparison.Ordinal)
            .Replace("table-column", "", StringComparison.Ordinal);
        Assert.Equal(shown.Count(RandomHtml.Token), AttributedString.FromHtml(shown).Text.Count(RandomHtml.Token));
    });

    [Fact]
    public void Cultures_make_no_difference() => Seeds.CheckHtml(40, html =>
    {
        // The foreign ones go first, so that it is they that fill the caches.
        string[] results = [In("tr-TR"), In("de-DE"), In("")];
        Assert.Single(results.Distinct());

        string In(string culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(culture);
            try
            {
                var text = AttributedString.FromHtml(html.ToUpperInvariant() + html + $"<style>/* {culture} */</style>");
                return text.ToHtml() + Invariants.Describe(new TextLayouter(text, PinnedFonts.Collection).Layout(200));
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    });

    [Fact]
    public void Eight_threads_give_what_one_does() => Seeds.Check(2, random =>
    {
        var options = new HtmlOptions { StyleSheet = RandomCss.Rule(random) };
        var documents = Enumerable.Range(0, 12).Select(_ => RandomHtml.Next(random)).ToList();
        var fonts = PinnedFonts.Create();
        var layouters = documents.ConvertAll(html => Read(html, fonts));
        var frames = documents.ConvertAll(html => new Lazy<TextFrame>(() => Read(html, fonts).Layout(200)));

        var threads = Enumerable.Range(0, 8).Select(thread => Task.Factory.StartNew(
            () => documents.Select((html, index) => Invariants.Describe((thread % 3) switch
            {
                0 => Read(html, fonts).Layout(200),
                1 => layouters[index].Layout(200),
                _ => frames[index].Value,
            })).ToList(),
            TaskCreationOptions.LongRunning)).ToList();

        var alone = documents.ConvertAll(html => Invariants.Describe(Read(html, PinnedFonts.Collection).Layout(200)));
        threads.ForEach(thread => Assert.Equal(alone, thread.GetAwaiter().GetResult()));

        TextLayouter Read(string html, FontCollection collection) => new(AttributedString.FromHtml(html, options), collection);
    });
}
