namespace Galley.Engine.Elements;

/// <summary>Picks the marks for <c>open-quote</c> and <c>close-quote</c>.</summary>
internal static class QuoteMarks
{
    /// <summary>The mark at the builder's depth of quotes, which it changes.</summary>
    public static string Next(ParagraphBuilder builder, QuoteContent quote, ComputedStyle style)
    {
        if (!quote.Opens && builder.QuoteDepth == 0)
            return "";

        var depth = quote.Opens ? builder.QuoteDepth++ : --builder.QuoteDepth;
        var side = quote.Opens ? 0 : 1;
        return (quote.IsDrawn, style.Quotes) switch
        {
            (true, null) => OfLanguage(style.Text.Language).Substring((Math.Min(depth, 1) * 2) + side, 1),
            (true, { Count: > 1 } marks) => marks[(Math.Min(depth, (marks.Count / 2) - 1) * 2) + side],
            _ => "",
        };
    }

    /// <summary>The outer pair, then the inner one.</summary>
    private static string OfLanguage(string? language) => language?.ToLowerInvariant().Split('-') switch
    {
        ["ja", ..] or ["zh", "hant" or "tw" or "hk", ..] => "「」『』",
        ["de" or "cs" or "sk" or "sl" or "et" or "hr", ..] => "„“‚‘",
        ["bg" or "lt", ..] => "„“„“",
        ["fr", ..] => "«»«»",
        ["ru" or "uk", ..] => "«»„“",
        ["it" or "el" or "ca", ..] or ["pt", "pt", ..] => "«»“”",
        ["no" or "nb" or "nn", ..] => "«»‘’",
        ["pl" or "ro", ..] => "„”«»",
        ["hu", ..] => "„”»«",
        ["sv" or "fi" or "he", ..] => "””’’",
        ["ar" or "ur", ..] => "”“’‘",
        ["fa", ..] => "«»‹›",
        _ => "“”‘’",
    };
}
