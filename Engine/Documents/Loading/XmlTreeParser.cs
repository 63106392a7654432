namespace Galley.Engine;

/// <summary>Builds a DOM from the events of an XML text.</summary>
internal static class XmlTreeParser
{
    public static ParsedTree Parse(string xml, MarkupFormat format, MarkupOptions options, CancellationToken cancellationToken)
    {
        using var source = XmlEventSource.For(xml, format, options, cancellationToken);
        var builder = new XmlTreeBuilder(options, () => source.Line);
        source.Run(builder);
        return builder.Finish(source.Version);
    }
}
