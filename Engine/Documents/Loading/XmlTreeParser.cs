namespace Galley.Engine;

/// <summary>Builds a DOM from XML events: those of System.Xml, or for faulty XML in lenient mode, repaired ones.</summary>
internal static class XmlTreeParser
{
    public static ParsedTree Parse(string xml, MarkupOptions options, CancellationToken cancellation)
    {
        using var source = new XmlEventSource(new StringReader(xml), options, cancellation);
        var builder = new XmlTreeBuilder(options, () => source.Line);
        source.Run(builder);
        return builder.Finish(source.Version);
    }
}
