using System.Text.RegularExpressions;
using System.Xml;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Bends any name or text into one that XML allows.</summary>
internal static partial class XmlSyntax
{
    public static string Characters(string text) => Forbidden().Replace(text, "\uFFFD");

    public static string CommentText(string text) => LooseDash().Replace(text, "- ");

    /// <summary>A name with at most one colon, between two parts that are valid.</summary>
    public static string QualifiedName(string name) =>
        name.Split(':', 2) is [[_, ..] prefix, [_, ..] local] ? $"{LocalName(prefix)}:{LocalName(local)}" : LocalName(name);

    public static bool IsLocalName(string name) =>
        name.Length > 0 && XmlConvert.IsStartNCNameChar(name[0]) && name.All(XmlConvert.IsNCNameChar);

    public static string LocalName(string name)
    {
        if (IsLocalName(name))
            return name;
        var mended = string.Concat(name.Select(letter => XmlConvert.IsNCNameChar(letter) ? letter : '_'));
        return mended.Length > 0 && XmlConvert.IsStartNCNameChar(mended[0]) ? mended : "_" + mended;
    }

    /// <summary>Whether XML lets an attribute have a value. It restricts only declarations and <c>xml:space</c>.</summary>
    public static bool IsAllowed(string attribute, string value) => attribute switch
    {
        "xml:space" => value is "default" or "preserve",
        "xmlns:xml" => value == NamespaceNames.XmlUri,
        "xmlns:xmlns" => false,
        "xmlns" => !IsReserved(value),
        _ => !attribute.StartsWith("xmlns:", StringComparison.Ordinal) || (value.Length > 0 && !IsReserved(value)),
    };

    /// <summary>The namespace given to a prefix that was used without a declaration.</summary>
    public static string UndeclaredNamespace(string prefix) => "urn:undeclared:" + prefix;

    private static bool IsReserved(string uri) => uri == NamespaceNames.XmlUri || uri == NamespaceNames.XmlNsUri;

    [GeneratedRegex(@"[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"-(?=-|\z)")]
    private static partial Regex LooseDash();
}
