using System.Text.RegularExpressions;

namespace Galley.Engine.Layout;

/// <summary>A file that is embedded in a PDF, such as the XML of an electronic invoice.</summary>
public sealed partial class PdfAttachment
{
    /// <summary>Makes an attachment.</summary>
    /// <param name="name">The name that readers show, without a folder.</param>
    /// <param name="data">Its bytes, which must not change afterwards.</param>
    public PdfAttachment(string name, ReadOnlyMemory<byte> data)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Data = data;
    }

    /// <summary>The name that readers show.</summary>
    public string Name { get; }

    /// <summary>Its bytes.</summary>
    public ReadOnlyMemory<byte> Data { get; }

    /// <summary>Its media type, such as <c>text/xml</c>, without parameters. By default it follows from the name.</summary>
    public string MediaType
    {
        get => field ?? TypeOf(Path.GetExtension(Name).ToLowerInvariant());
        init => field = MediaTypeSyntax.IsMatch(Require.NotNull(value))
            ? value
            : throw new ArgumentException("It must be a type and a subtype, such as text/xml.", nameof(MediaType));
    }

    /// <summary>What it is, in words.</summary>
    public string? Description { get; init; }

    /// <summary>What it is to the document.</summary>
    public PdfRelationship Relationship
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Relationship));
    }

    /// <summary>When it was last changed. By default, the PDF's own date.</summary>
    public DateTimeOffset? Modified { get; init; }

    [GeneratedRegex(@"^[-\w+.]{1,30}/[-\w+.]{1,96}\z", RegexOptions.ECMAScript)]
    private static partial Regex MediaTypeSyntax { get; }

    /// <exception cref="GalleyException">Two have one name.</exception>
    internal static void CheckNames(ValueList<PdfAttachment> attachments)
    {
        if (attachments.CountBy(attachment => attachment.Name).FirstOrDefault(same => same.Value > 1).Key is { } name)
            throw new GalleyException($"Two attachments have the name '{name}'.");
    }

    /// <summary>
    /// Writes the files, and the entries by which a catalog lists them (ISO 32000-1, 7.11.4; ISO 19005-3, annex E).
    /// </summary>
    internal static void WriteAll(
        ValueList<PdfAttachment> attachments, PdfObjects objects, DateTimeOffset? date, PdfBuffer catalog)
    {
        if (attachments.Count == 0)
            return;

        // A name tree is sorted by bytes, and names in UTF-16 start with the highest.
        var files = attachments.OrderBy(file => file.Name.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            .ThenBy(file => file.Name, StringComparer.Ordinal).Select(file => (file.Name, Id: file.Write(objects, date)))
            .ToList();
        catalog.Write($" /AF [{files.Select(file => file.Id)}] /Names <</EmbeddedFiles <</Names [");
        foreach (var (name, id) in files)
            catalog.Write($"{new PdfText(name)} {id} ");
        catalog.Write("]>>>>"u8);
    }

    private static string TypeOf(string extension) => extension switch
    {
        ".xml" => "text/xml",
        ".txt" => "text/plain",
        ".csv" or ".html" => $"text/{extension[1..]}",
        ".htm" => "text/html",
        ".md" => "text/markdown",
        ".json" or ".pdf" or ".zip" => $"application/{extension[1..]}",
        ".png" or ".gif" or ".webp" or ".jpeg" => $"image/{extension[1..]}",
        ".jpg" => "image/jpeg",
        ".svg" => "image/svg+xml",
        ".xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ".ods" => "application/vnd.oasis.opendocument.spreadsheet",
        _ => "application/octet-stream",
    };

    private PdfRef Write(PdfObjects objects, DateTimeOffset? date)
    {
        using var entries = new PdfBuffer();
        var modified = ("ModDate", PdfProperties.Format(Modified ?? date));
        entries.Write($"/Type /EmbeddedFile /Subtype {new PdfName(MediaType)} /Params <</Size {Data.Length}{modified}>>");
        var file = Data.IsEmpty ? objects.WriteStream($"{entries}", []) : objects.WriteDeflated($"{entries}", Data.Span);
        var plainName = string.Concat(Name.Select(unit => unit is >= ' ' and <= '~' ? unit : '_'));
        return objects.Write(
            $"<</Type /Filespec{("F", plainName)}{("UF", Name)}{("Desc", Description ?? Name)} /EF <</F {file} /UF {file}>>"
            + $" /AFRelationship /{Relationship.ToString()}>>");
    }
}

/// <summary>What an attachment is to its PDF, in the words of PDF/A-3.</summary>
public enum PdfRelationship
{
    /// <summary>None of the others, or not known.</summary>
    Unspecified,

    /// <summary>What the document was made from.</summary>
    Source,

    /// <summary>The data behind a table or a chart.</summary>
    Data,

    /// <summary>The same content in another form, such as the XML of an invoice.</summary>
    Alternative,

    /// <summary>An addition that makes the content easier to use.</summary>
    Supplement,
}
