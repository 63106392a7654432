using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Galley.Engine.Svg;

/// <summary>Parses an SVG file without fetching its DTD or entities, and refuses one that would take too much to draw.</summary>
internal static class SvgMarkup
{
    /// <summary>Svg.Skia recurses through nesting and references alike.</summary>
    private const int MaxDepth = 128;

    /// <summary>A few references can multiply a small file into billions of shapes.</summary>
    private const int MaxDrawnElements = 500_000;

    public static XElement Parse(byte[] data, Limits limits)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using (var scan = Open(data, limits))
            {
                while (scan.Read())
                    CheckDepth(scan.Depth);
            }

            using var reader = Open(data, limits);
            var root = XDocument.Load(reader).Root;
            if (root?.Name.LocalName != "svg")
                throw new GalleyException("its root element is not svg");
            CheckExpansion(root);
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

    private static void CheckDepth(int depth)
    {
        if (depth > MaxDepth)
            throw new GalleyException($"its elements or references nest more than {MaxDepth} deep, or in a circle");
    }

    private static void CheckExpansion(XElement root)
    {
        var byId = root.Descendants().ToLookup(element => element.Attribute("id")?.Value);
        var drawn = 0;
        var pending = new Stack<(XElement Element, int Depth)>([(root, 0)]);
        while (pending.TryPop(out var next))
        {
            CheckDepth(next.Depth);
            foreach (var part in next.Element.Elements().Concat(ReferencedIds(next.Element).SelectMany(id => byId[id].Take(1))))
            {
                if (++drawn > MaxDrawnElements)
                    throw new GalleyException($"it draws more than {MaxDrawnElements} elements");
                pending.Push((part, next.Depth + 1));
            }
        }
    }

    private static IEnumerable<string> ReferencedIds(XElement element) => element.Attributes().SelectMany(attribute =>
        attribute is { Name.LocalName: "href", Value: ['#', .. var id] } && element.Name.LocalName != "a"
            ? [id]
            : CssReferences.Ids(attribute.Value));
}
