using System.Globalization;
using System.Security;
using System.Text;

namespace Galley.Engine.Layout;

/// <summary>What a PDF says about itself, alike in its information dictionary and in its XMP packet.</summary>
internal sealed class PdfProperties
{
    private const string Producer = "Galley";
    private const int LongestValue = 4000;

    public string? Title { get; init => field = Clean(value); }

    public string? Author { get; init => field = Clean(value); }

    public string? Description { get; init => field = Clean(value); }

    public string? Keywords { get; init => field = Clean(value); }

    /// <summary>A valid language tag.</summary>
    public string? Language { get; init; }

    public DateTimeOffset? Date { get; init; }

    public PdfStandards Standards { get; init; }

    public required XmpExtras Extras { get; init; }

    /// <summary>A date as a PDF's dictionaries have it (ISO 32000-1, 7.9.4).</summary>
    public static string? Format(DateTimeOffset? date) =>
        date?.ToString("yyyyMMddHHmmsszzz", CultureInfo.InvariantCulture) is { } text ? $"D:{text.Replace(':', '\'')}'" : null;

    public PdfRef WriteInformation(PdfObjects objects) => objects.Write(
        $"<</Creator ({Producer}) /Producer ({Producer}){("Title", Title)}{("Author", Author)}{("Subject", Description)}"
        + $"{("Keywords", Keywords)}{("CreationDate", Format(Date))}{("ModDate", Format(Date))}>>");

    /// <summary>The packet is not compressed, so that programs which know nothing of PDF can find it.</summary>
    public PdfRef WriteXmp(PdfObjects objects)
    {
        var xmp = new StringBuilder(
            "<?xpacket begin=\"\uFEFF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
            + $"<rdf:RDF xmlns:rdf=\"{XmpExtras.Rdf}\">\n<rdf:Description rdf:about=\"\""
            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\""
            + " xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\" xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\"");
        xmp.Append(Standards.IsArchival ? " xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\"" : "");
        xmp.Append(Standards.IsAccessible ? $" xmlns:pdfuaid=\"{XmpExtras.Accessibility}\">\n" : ">\n");
        Add("dc:title", Title, "Alt");
        Add("dc:creator", Author, "Seq");
        Add("dc:description", Description, "Alt");
        Add("dc:language", Language, "Bag");
        Add("pdf:Keywords", Keywords);
        Add("pdf:Producer", Producer);
        Add("xmp:CreatorTool", Producer);
        var date = Date?.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture);
        Add("xmp:CreateDate", date);
        Add("xmp:ModifyDate", date);
        Add("pdfaid:part", !Standards.IsArchival ? null : Standards.HasFlag(PdfStandards.A3b) ? "3" : "2");
        Add("pdfaid:conformance", Standards.IsArchival ? "B" : null);
        Add("pdfuaid:part", Standards.IsAccessible ? "1" : null);
        xmp.Append("</rdf:Description>\n").Append(Extras.Markup).Append("</rdf:RDF></x:xmpmeta>\n<?xpacket end=\"r\"?>");
        return objects.WriteStream($"/Type /Metadata /Subtype /XML", Encoding.UTF8.GetBytes(xmp.ToString()));

        void Add(string name, string? value, string? array = null)
        {
            if (value is null)
                return;
            var content = SecurityElement.Escape(value);
            var language = array == "Alt" ? " xml:lang=\"x-default\"" : "";
            if (array is not null)
                content = $"<rdf:{array}><rdf:li{language}>{content}</rdf:li></rdf:{array}>";
            xmp.Append(CultureInfo.InvariantCulture, $"<{name}>{content}</{name}>\n");
        }
    }

    /// <summary>One line without the characters that XML forbids; null if nothing is left.</summary>
    private static string? Clean(string? value)
    {
        var runes = (value ?? "").EnumerateRunes().Take(LongestValue).Where(rune => rune.Value is not (0xFFFE or 0xFFFF));
        return string.Concat(runes.Select(rune => Rune.IsControl(rune) ? new(' ') : rune)).Trim() is { Length: > 0 } line
            ? line
            : null;
    }
}
