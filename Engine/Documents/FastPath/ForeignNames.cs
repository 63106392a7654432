using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Gives the names in SVG and MathML their capitals and namespaces back (HTML, section 13.2.6.5).</summary>
internal static class ForeignNames
{
    private static readonly HashSet<string> SvgTags = Set(
        "altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend feColorMatrix "
        + "feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow "
        + "feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset "
        + "fePointLight feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient "
        + "radialGradient textPath");

    private static readonly HashSet<string> SvgAttributes = Set(
        "attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant edgeMode filterUnits "
        + "glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust "
        + "limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits numOctaves pathLength "
        + "patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio "
        + "primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures specularConstant "
        + "specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX "
        + "targetY textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan");

    public static DomElement Create(string name, string namespaceUri, DomAttribute[] attributes)
    {
        var isSvg = namespaceUri == NamespaceNames.SvgUri;
        foreach (ref var attribute in attributes.AsSpan())
        {
            attribute = attribute.Name switch
            {
                "xlink:actuate" or "xlink:arcrole" or "xlink:href" or "xlink:role" or "xlink:show" or "xlink:title" or "xlink:type"
                    => attribute with { NamespaceUri = NamespaceNames.XLinkUri },
                "xml:lang" or "xml:space" => attribute with { NamespaceUri = NamespaceNames.XmlUri },
                "xmlns" or "xmlns:xlink" => attribute with { NamespaceUri = NamespaceNames.XmlNsUri },
                "definitionurl" when !isSvg => attribute with { Name = "definitionURL" },
                var lower => isSvg && SvgAttributes.TryGetValue(lower, out var cased) ? attribute with { Name = cased } : attribute,
            };
        }

        return new(isSvg && SvgTags.TryGetValue(name, out var tag) ? tag : name, namespaceUri, attributes);
    }

    /// <summary>Whether the tags inside an element may be HTML's.</summary>
    public static bool IsIntegrationPoint(DomElement element) => element.NamespaceUri == NamespaceNames.SvgUri
        ? element.LocalName is "foreignObject" or "desc" or "title"
        : element.LocalName is "mi" or "mo" or "mn" or "ms" or "mtext" or "annotation-xml";

    private static HashSet<string> Set(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);
}
