using System.Xml;
using System.Xml.Linq;

namespace Galley.Engine.Layout;

/// <summary>
/// The caller's own XMP, with the extension schemas by which PDF/A wants every unknown property described (ISO 19005-2,
/// 6.6.2.3). A schema that the caller gave is kept, and one is made for any other namespace.
/// </summary>
internal readonly record struct XmpExtras(string Markup)
{
    public const string Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public const string Accessibility = "http://www.aiim.org/pdfua/ns/id/";

    private const string Archive = "http://www.aiim.org/pdfa/ns/";

    /// <exception cref="GalleyException">The XMP is faulty, or would break a standard.</exception>
    public static XmpExtras Of(string? xmp, PdfStandards standards) =>
        xmp is null && !(standards.IsArchival && standards.IsAccessible) ? new("") : Combine(Read(xmp ?? ""), standards);

    private static XName RdfName(string name) => XName.Get(name, Rdf);

    private static XName SchemaName(string kind, string name) =>
        XName.Get(name, Archive + kind + (kind == "extension" ? "/" : "#"));

    private static XmpExtras Combine(List<XElement> descriptions, PdfStandards standards)
    {
        var given = descriptions.Elements(SchemaName("extension", "schemas")).ToList();
        var schemas = given.Elements(RdfName("Bag")).Elements(RdfName("li")).ToList();
        given.Remove();
        var properties = descriptions.Elements().ToList();
        foreach (var property in properties)
            Check(property, properties, standards);
        if (standards.IsArchival)
        {
            if (standards.IsAccessible)
                properties.Add(
                    new(XName.Get("part", Accessibility), new XAttribute(XNamespace.Xmlns + "pdfuaid", Accessibility)));
            foreach (var group in properties.GroupBy(property => property.Name.Namespace))
                Describe(group.Key, [.. group], schemas);
        }

        if (schemas.Count > 0)
            descriptions.Add(DescriptionOf(schemas));
        descriptions.RemoveAll(part => !part.HasElements);
        return new(string.Concat(descriptions.Select(part => part.ToString(SaveOptions.DisableFormatting) + "\n")));
    }

    /// <summary>Reads a packet, an <c>rdf:RDF</c> or bare descriptions, and writes each property as an element.</summary>
    private static List<XElement> Read(string xmp)
    {
        try
        {
            var start = xmp.StartsWith("<?xml ", StringComparison.Ordinal) ? xmp.IndexOf('>', StringComparison.Ordinal) + 1 : 0;
            var root = XElement.Parse($"<all xmlns:rdf='{Rdf}'>{xmp[start..]}</all>");
            var found = root.Descendants(RdfName("Description")).Where(part => !part.Ancestors(RdfName("Description")).Any())
                .ToList();
            return found.Count > 0 || string.IsNullOrWhiteSpace(xmp)
                ? found.ConvertAll(Normalize)
                : throw new GalleyException("The extra XMP has no rdf:Description element.");
        }
        catch (XmlException fault)
        {
            throw new GalleyException($"The extra XMP is not well-formed: {fault.Message}", fault);
        }
    }

    private static XElement Normalize(XElement description) => new(
        description.Name,
        description.AncestorsAndSelf().Attributes().Where(attribute => attribute.IsNamespaceDeclaration)
            .DistinctBy(attribute => attribute.Name),
        new XAttribute(RdfName("about"), ""),
        description.Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.NamespaceName is not ("" or Rdf))
            .Select(attribute => new XElement(attribute.Name, attribute.Value)),
        description.Elements());

    private static void Check(XElement property, List<XElement> all, PdfStandards standards)
    {
        var space = property.Name.NamespaceName;
        var name = property.Name.LocalName;
        var isPredefined = space.StartsWith("http://ns.adobe.com/", StringComparison.Ordinal)
            || space == "http://purl.org/dc/elements/1.1/";
        var fault = space.Length == 0 || property.GetPrefixOfNamespace(space) is null ? "has no prefix"
            : space == Accessibility || space.StartsWith(Archive, StringComparison.Ordinal)
                ? "claims a standard, which only PdfOptions.Standards may"
            : isPredefined && name is "title" or "creator" or "description" or "language" or "Keywords" or "Producer"
                or "CreatorTool" or "CreateDate" or "ModifyDate" ? "is written from the document and its options"
            : isPredefined && standards.IsArchival ? "is of a predefined schema, whose rules for PDF/A are not checked"
            : all.Find(other => other.Name == property.Name) != property ? "is given twice"
            : null;
        if (fault is not null)
            throw new GalleyException($"The property '{name}' of the extra XMP {fault}.");
    }

    private static void Describe(XNamespace space, List<XElement> properties, List<XElement> schemas)
    {
        var given = schemas.Find(
            schema => schema.Descendants(SchemaName("schema", "namespaceURI")).Any(uri => uri.Value == space.NamespaceName));
        var unknown = properties.Find(property => given is null
            ? property.HasElements
            : !given.Descendants(SchemaName("property", "name")).Any(name => name.Value == property.Name.LocalName));
        if (unknown is not null)
            throw new GalleyException(
                $"PDF/A needs an extension schema that describes the property '{unknown.Name.LocalName}' of the extra XMP.");
        if (given is not null)
            return;

        var isIdentifier = space == Accessibility;
        schemas.Add(Resource(
            new XElement(SchemaName("schema", "schema"), isIdentifier ? "PDF/UA identification" : space.NamespaceName),
            new XElement(SchemaName("schema", "namespaceURI"), space.NamespaceName),
            new XElement(SchemaName("schema", "prefix"), properties[0].GetPrefixOfNamespace(space)),
            new XElement(SchemaName("schema", "property"), new XElement(RdfName("Seq"), properties.Select(property => Resource(
                new XElement(SchemaName("property", "name"), property.Name.LocalName),
                new XElement(SchemaName("property", "valueType"), isIdentifier ? "Integer" : "Text"),
                new XElement(SchemaName("property", "category"), isIdentifier ? "internal" : "external"),
                new XElement(SchemaName("property", "description"), property.Name.LocalName)))))));
    }

    private static XElement Resource(params XElement[] fields) =>
        new(RdfName("li"), new XAttribute(RdfName("parseType"), "Resource"), fields);

    /// <summary>The standard fixes these prefixes.</summary>
    private static XElement DescriptionOf(List<XElement> schemas) => new(
        RdfName("Description"),
        new XAttribute(XNamespace.Xmlns + "rdf", Rdf),
        ((string[])["Extension", "Schema", "Property", "Type", "Field"]).Select(
            kind => new XAttribute(XNamespace.Xmlns + $"pdfa{kind}", SchemaName(kind.ToLowerInvariant(), kind).NamespaceName)),
        new XAttribute(RdfName("about"), ""),
        new XElement(SchemaName("extension", "schemas"), new XElement(RdfName("Bag"), schemas)));
}
