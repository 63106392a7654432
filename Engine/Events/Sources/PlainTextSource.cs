namespace Galley.Engine;

/// <summary>Shows plain text as browsers do (HTML, "Loading text documents"): in a <c>pre</c> whose lines wrap.</summary>
internal static class PlainTextSource
{
    private const string Style = "margin: 0; white-space: pre-wrap; overflow-wrap: break-word";

    public static void Run(string text, TagBalancer target)
    {
        target.Start("pre", new MarkupAttribute("style", Style));
        target.Text(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace('\0', '\uFFFD'));
        target.EndAll();
    }

    public static string ToHtml(string text)
    {
        using var html = new StringWriter();
        Run(text, new TagBalancer(new HtmlEventWriter(html), MarkupOptions.Default));
        return html.ToString();
    }
}
