namespace Galley.Engine.Tests;

/// <summary>The events of a text, on one line and without those of the document itself.</summary>
internal static class Recorded
{
    public static string Xml(string xml) => Of(handler => MarkupEvents.ReadXml(xml, handler));

    public static string Html(string html) => Of(handler => MarkupEvents.ReadHtml(html, handler));

    public static string Markdown(string markdown) => Of(handler => MarkupEvents.ReadMarkdown(markdown, handler));

    public static string Of(Action<IMarkupHandler> source)
    {
        var recorder = new EventRecorder();
        source(recorder);
        recorder.Events[0].Kind.Should().Be(MarkupEventKind.StartDocument);
        recorder.Events[^1].Kind.Should().Be(MarkupEventKind.EndDocument);
        return string.Join(", ", recorder.Events.Skip(1).SkipLast(1)).Replace('"', '\'');
    }

    public static string AsHtml(Action<IMarkupHandler> source) => Written(output => source(new HtmlEventWriter(output)));

    public static string AsXml(Action<IMarkupHandler> source, string? root = null) =>
        Written(output => source(new XmlEventWriter(output) { Root = root }));

    private static string Written(Action<TextWriter> write)
    {
        using var output = new StringWriter();
        write(output);
        return output.ToString();
    }
}
