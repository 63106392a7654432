using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Galley.Engine.Svg;

/// <summary>Parses an SVG file without fetching its DTD or entities.</summary>
internal static class SvgMarkup
{
    public static XElement Parse(byte[] data, Limits limits)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using (var scan = Open(data, limits))
            {
                while (scan.Read())
                {
                    if (scan.Depth > ExpansionGuard.MaxDepth)
                        throw ExpansionGuard.TooDeep();
                }
            }

            using var reader = Open(data, limits);
            var root = XDocument.Load(reader).Root;
            if (root?.Name.LocalName != "svg")
                throw new GalleyException("its root element is not svg");
            return root;
        }
        catch (XmlException exception)
        {
            throw new GalleyException($"its XML is not valid: {exception.Message}", exception);
        }
    }

    private static XmlReader Open(byte[] data, Limits limits) => XmlReader.Create(new MemoryStream(data), new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = limits.MaxEntityExpansion,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    });
}
