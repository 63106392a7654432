using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace Galley.Engine;

/// <summary>The files of a book: EPUB's Open Container Format. Nothing is written to disk. Safe for many threads.</summary>
/// <remarks>Each file has a URL under <see cref="Root"/>, and no relative URL can climb above that.</remarks>
internal sealed class EpubContainer : IDocumentFiles
{
    public const string Root = "epub://book/";

    private const string IdpfObfuscation = "http://www.idpf.org/2008/embedding";
    private const string AdobeObfuscation = "http://ns.adobe.com/pdf/enc#RC";

    private readonly Dictionary<string, ZipArchiveEntry> _entries = [];

    /// <summary>Books made on Windows or macOS often name a file in another case or normal form than it has.</summary>
    private readonly Dictionary<string, ZipArchiveEntry> _looseEntries = new(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<ZipArchiveEntry, byte[]> _resources = [];
    private readonly Dictionary<ZipArchiveEntry, (byte[] Key, int ByteCount)> _obfuscated = [];
    private readonly Limits _limits;

    /// <exception cref="GalleyException">It is damaged, too large, or an archive of another kind.</exception>
    public EpubContainer(byte[] bytes, Limits limits)
    {
        _limits = limits;
        var archive = Open(bytes);
        var entries = archive.Entries.Select(entry => (Path: entry.FullName.Replace('\\', '/'), Entry: entry)).ToList();

        // A book that was unpacked and zipped again may lie in a folder.
        var container = entries.Select(entry => entry.Path).OrderBy(path => path.Length)
            .FirstOrDefault(path => ("/" + path).EndsWith("/META-INF/container.xml", StringComparison.OrdinalIgnoreCase))
            ?? throw (archive.GetEntry("mimetype") is not null && archive.GetEntry("META-INF/manifest.xml") is null
                ? new GalleyException("The EPUB is damaged: it has no META-INF/container.xml.")
                : ForeignFormats.Refusal(ForeignFormats.NameOf(archive)));
        var folder = container[..^"META-INF/container.xml".Length];
        foreach (var (path, entry) in entries.Where(entry => entry.Path.StartsWith(folder, StringComparison.Ordinal)))
        {
            _entries.TryAdd(path[folder.Length..], entry);
            _looseEntries.TryAdd(path[folder.Length..].Normalize(), entry);
        }

        // No entry is read past the size that it declares, so this sum bounds all that can be unpacked.
        if (entries.Sum(entry => (double)(ulong)entry.Entry.Length) > limits.MaxUnpackedSize)
        {
            throw new LimitExceededException(
                nameof(Limits.MaxUnpackedSize), Invariant($"The book unpacks to more than {limits.MaxUnpackedSize:N0} bytes"));
        }
    }

    public string Name => "the book";

    /// <summary>The path in the archive that a URL names; null if it leads outside.</summary>
    public static string? PathOf(string url) => url.StartsWith(Root, StringComparison.Ordinal)
        ? Uri.UnescapeDataString(Urls.WithoutFragment(url).Split('?')[0][Root.Length..])
        : null;

    public bool Has(string url) => EntryAt(url) is not null;

    /// <summary>Chapters share their sheets, fonts and pictures, so these are unpacked once.</summary>
    public Resource? Find(string url)
    {
        if (EntryAt(url) is not { } entry)
            return null;
        lock (_entries)
            return new(_resources.TryGetValue(entry, out var bytes) ? bytes : _resources[entry] = Unpack(entry));
    }

    /// <summary>The bytes of a file, which are not kept; null if there is no such file.</summary>
    public byte[]? Read(string url)
    {
        lock (_entries)
            return EntryAt(url) is { } entry ? Unpack(entry) : null;
    }

    /// <summary>Refuses a book under DRM. Obfuscated fonts are listed in the same file, but anyone may read them.</summary>
    public void CheckEncryption(MarkupDocument? encryption)
    {
        if (EncryptedFiles(encryption).All(file => file.Algorithm is IdpfObfuscation or AdobeObfuscation)
            && !_entries.Values.Any(entry => entry.IsEncrypted) && (encryption is not null || !Has(Root + "META-INF/sinf.xml"))
            && !Has(Root + "rights.xml"))
        {
            return;
        }

        var scheme = Has(Root + "META-INF/license.lcpl") ? " (Readium LCP)"
            : Has(Root + "META-INF/sinf.xml") ? " (Apple FairPlay)"
            : Has(Root + "META-INF/rights.xml") ? " (Adobe ADEPT)"
            : Has(Root + "rights.xml") ? " (Kobo)"
            : "";
        throw new GalleyException($"The book is encrypted under DRM{scheme}, and cannot be read.");
    }

    /// <summary>Works out the keys of obfuscated fonts (EPUB 3.3, "Font obfuscation", and Adobe's earlier way).</summary>
    /// <param name="encryption">The container's <c>encryption.xml</c>.</param>
    /// <param name="identifiers">The book's identifiers, the unique one first.</param>
    [SuppressMessage("Security", "CA5350", Justification = "The format prescribes SHA-1, and nothing is protected by it.")]
    public void UnlockFonts(MarkupDocument? encryption, IReadOnlyList<string> identifiers)
    {
        foreach (var (url, algorithm) in EncryptedFiles(encryption))
        {
            if (EntryAt(url) is not { } entry)
                continue;
            if (algorithm == IdpfObfuscation && identifiers is [var unique, ..])
                _obfuscated[entry] =
                    (SHA1.HashData(Encoding.UTF8.GetBytes(string.Concat(unique.Split(Spacing.WhiteSpace)))), 1040);
            else if (identifiers.Select(id => id.Split(':')[^1]).FirstOrDefault(id => Guid.TryParse(id, out _)) is { } uuid)
                _obfuscated[entry] = (Guid.Parse(uuid).ToByteArray(bigEndian: true), 1024);
        }
    }

    private static IEnumerable<(string Url, string? Algorithm)> EncryptedFiles(MarkupDocument? encryption) =>
        from data in encryption?.Descendants().WithTag("EncryptedData") ?? []
        let path = data.Descendants().WithTag("CipherReference").FirstOrDefault()?["URI"]
        select (Urls.Resolve(path ?? "", Root), data.Children().WithTag("EncryptionMethod").FirstOrDefault()?["Algorithm"]);

    private static ZipArchive Open(byte[] bytes)
    {
        try
        {
            var archive = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);

            // The directory is read when it is first asked for.
            _ = archive.Entries;
            return archive;
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw new GalleyException("This is an EPUB or another ZIP archive, and it is damaged or cut short.", fault);
        }
    }

    private ZipArchiveEntry? EntryAt(string url) => PathOf(url) is { } path
        ? _entries.GetValueOrDefault(path) ?? _looseEntries.GetValueOrDefault(path.Normalize())
        : null;

    private byte[] Unpack(ZipArchiveEntry entry)
    {
        if (entry.Length > _limits.MaxInputSize)
        {
            throw new LimitExceededException(
                nameof(Limits.MaxInputSize), Invariant($"{entry.FullName} is larger than {_limits.MaxInputSize:N0} bytes"));
        }

        var bytes = new byte[entry.Length];
        try
        {
            using var stream = entry.Open();
            stream.ReadExactly(bytes);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw new GalleyException($"{entry.FullName} is damaged in the book's archive", fault);
        }

        if (_obfuscated.TryGetValue(entry, out var mask))
        {
            for (var index = 0; index < Math.Min(mask.ByteCount, bytes.Length); index++)
                bytes[index] ^= mask.Key[index % mask.Key.Length];
        }

        return bytes;
    }
}
