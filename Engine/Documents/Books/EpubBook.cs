using System.Collections;
using System.Net;

namespace Galley.Engine;

/// <summary>An EPUB 2 or 3 publication, as the list of its chapters. Each is parsed when it is first asked for.</summary>
internal sealed class EpubBook : IReadOnlyList<MarkupDocument>
{
    private readonly EpubContainer _container;
    private readonly MarkupOptions _options;
    private readonly Dictionary<string, ManifestItem> _manifest = [];
    private readonly List<ManifestItem> _spine;
    private readonly MarkupDocument?[] _chapters;

    /// <summary>The path of each chapter, by that path in any case, since links are not always exact.</summary>
    private readonly Dictionary<string, string> _chapterPaths = new(StringComparer.OrdinalIgnoreCase);

    private EpubBook(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken)
    {
        _container = new(bytes, options.Limits);
        _options = options with { Encoding = null, SelfClosing = SelfClosing.None, StartsInBody = false };
        var encryption = Read(EpubContainer.Root + "META-INF/encryption.xml", MarkupFormat.Xml, cancellationToken);
        _container.CheckEncryption(encryption);

        var path = Read(EpubContainer.Root + "META-INF/container.xml", MarkupFormat.Xml, cancellationToken)!
            .Descendants().WithTag("rootfile").WithAttribute("full-path").FirstOrDefault()?["full-path"];
        var url = Urls.Resolve(path ?? "", EpubContainer.Root);
        Package = Read(url, MarkupFormat.Xml, cancellationToken)
            ?? throw new GalleyException($"The EPUB is damaged: it lacks its package document '{path}'.");
        var identifiers = Package.Descendants().WithTag("identifier")
            .OrderBy(identifier => identifier["id"] != Package.Root["unique-identifier"]);
        _container.UnlockFonts(encryption, [.. identifiers.Select(identifier => identifier.GetText(TextSpacing.Trimmed))]);

        foreach (var item in Package.Descendants().WithTag("item").WithAttribute("id").WithAttribute("href"))
            _manifest.TryAdd(item["id"]!, new(Urls.Resolve(item["href"]!, url), item));
        _spine = [.. ReadSpine()];
        if (_spine.Count == 0)
            throw new GalleyException("The EPUB is damaged: its spine lists no chapter that it has.");
        _chapters = new MarkupDocument?[_spine.Count];
        Info = new()
        {
            Title = Metadata("title").FirstOrDefault(),
            Author = Metadata("creator").ToList() is [_, ..] creators ? string.Join(", ", creators) : null,
            Language = Metadata("language").FirstOrDefault(),
            Description = Metadata("description").Select(WithoutTags).FirstOrDefault(),
            Outline = [.. ReadContents(cancellationToken)],
        };
    }

    public int Count => _spine.Count;

    private MarkupDocument Package { get; }

    private DocumentInfo Info { get; }

    public MarkupDocument this[int index] => GetChapter(index, CancellationToken.None);

    /// <exception cref="GalleyException">It is no book, or is damaged, too large or under DRM.</exception>
    public static MarkupDocument Open(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken)
    {
        var book = new EpubBook(bytes, options, cancellationToken);
        return new(book.Package, MarkupFormat.Epub) { Book = book, Info = book.Info };
    }

    public MarkupDocument GetChapter(int index, CancellationToken cancellationToken)
    {
        var item = _spine[index];
        return LazyInitializer.EnsureInitialized(
            ref _chapters[index], () => new(ReadChapter(item, cancellationToken)) { Files = _container });
    }

    /// <summary>
    /// What a place in a chapter is called in the text of the whole book: the chapter's path, and then any <c>#</c> and id.
    /// Null if the URL leads to no chapter.
    /// </summary>
    public string? AnchorOf(string url)
    {
        if (EpubContainer.PathOf(url) is not { } written || !_chapterPaths.TryGetValue(written, out var path))
            return null;
        return url.Split('#', 2) is [_, { Length: > 0 } id] ? $"{path}#{Uri.UnescapeDataString(id)}" : path;
    }

    /// <summary>The anchor at the start of a chapter.</summary>
    public string AnchorOf(int index) => AnchorOf(Urls.WithoutFragment(_spine[index].Url))!;

    public IEnumerator<MarkupDocument> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Many publishers write a description as escaped HTML.</summary>
    private string WithoutTags(string text) => text.Contains("</", StringComparison.Ordinal)
        ? MarkupDocument.ParseHtml(text.Replace("</p>", " </p>", StringComparison.Ordinal), _options).GetText(
            TextSpacing.Collapsed)
        : text;

    private IEnumerable<string> Metadata(string name) =>
        Package.Descendants().WithTag(name).Select(node => node.GetText(TextSpacing.Collapsed)).Where(text => text.Length > 0);

    /// <summary>Items that are not linear, such as notes, keep their place, so that links to them lead somewhere.</summary>
    private IEnumerable<ManifestItem> ReadSpine()
    {
        foreach (var id in Package.Descendants().WithTag("itemref").Select(reference => reference["idref"] ?? ""))
        {
            var item = WithFallbacks(id).FirstOrDefault(item => item.CanBeShown && _container.Has(item.Url));
            if (item is null)
            {
                var name = _manifest.GetValueOrDefault(id)?.Node["href"] ?? id;
                _options.Report(
                    DiagnosticKind.Markup, $"The chapter '{name}' is missing or of an unknown type; it was left out.");
            }
            else if (EpubContainer.PathOf(item.Url) is { } path && _chapterPaths.TryAdd(path, path))
            {
                yield return item;
            }
            else
            {
                _options.Report(DiagnosticKind.Markup, $"The spine repeats the chapter '{item.Node["href"]}'; it is shown once.");
            }
        }
    }

    /// <summary>An item and its chain of manifest fallbacks, cut off in case it is a circle.</summary>
    private IEnumerable<ManifestItem> WithFallbacks(string? id)
    {
        const int LongestChain = 16;
        for (var step = 0; step < LongestChain && id is not null && _manifest.TryGetValue(id, out var item); step++)
        {
            yield return item;
            id = item.Node["fallback"];
        }
    }

    private MarkupDocument ReadChapter(ManifestItem item, CancellationToken cancellationToken)
    {
        if (!item.IsPicture)
            return Read(item.Url, item.MediaType == "text/html" ? MarkupFormat.Html : MarkupFormat.Xhtml, cancellationToken)!;
        var page = $"<img src=\"{WebUtility.HtmlEncode(item.Url)}\" style='display: block; max-width: 100%; margin: auto'>";
        return MarkupDocument.ParseHtml(page, _options with { BaseUrl = new(item.Url) }, cancellationToken);
    }

    /// <summary>Reading systems forgive faulty XML, so many books have some. It is repaired, and each repair reported.</summary>
    private MarkupDocument? Read(string url, MarkupFormat format, CancellationToken cancellationToken)
    {
        if (_container.Read(url) is not { } bytes)
            return null;
        var path = EpubContainer.PathOf(url);
        var report = _options.Diagnostics;
        var options = _options with
        {
            Format = format,
            BaseUrl = new(url),
            Diagnostics = report is null ? null : fault => report(fault with { Message = $"{path}: {fault.Message}" }),
        };
        try
        {
            try
            {
                return MarkupDocument.LoadText(bytes, options, cancellationToken);
            }
            catch (MarkupException)
            {
                return MarkupDocument.LoadText(bytes, options with { IsLenient = true }, cancellationToken);
            }
        }
        catch (GalleyException fault) when (fault is not LimitExceededException)
        {
            throw new GalleyException($"The book's {path} cannot be read. {fault.Message}", fault);
        }
    }

    /// <summary>From EPUB 3's navigation document, or else from EPUB 2's NCX.</summary>
    private List<OutlineEntry> ReadContents(CancellationToken cancellationToken)
    {
        var navigation = _manifest.Values.FirstOrDefault(item => HasWord(item.Node["properties"], "nav"));
        var ncx = _manifest.Values.FirstOrDefault(item => item.MediaType == "application/x-dtbncx+xml");
        var entries = Entries(navigation, MarkupFormat.Xhtml, NavigationEntries);
        return entries.Count > 0 ? entries : Entries(ncx, MarkupFormat.Xml, NcxEntries);

        List<OutlineEntry> Entries(ManifestItem? item, MarkupFormat format, Func<MarkupDocument, IEnumerable<Listed>> list) =>
            item is null || Read(item.Url, format, cancellationToken) is not { } document
                ? []
                :
                [
                    .. from listed in list(document)
                       let anchor = listed.Href is null ? null : AnchorOf(Urls.Resolve(listed.Href, item.Url))
                       where anchor is not null
                       select new OutlineEntry(listed.Label.GetText(TextSpacing.Collapsed), listed.Level, anchor),
                ];
    }

    /// <summary>An entry that only heads a group leads to the group's first link.</summary>
    private static IEnumerable<Listed> NavigationEntries(MarkupDocument document) =>
        from list in document.Descendants().WithTag("nav")
            .OrderBy(nav => !nav.Attributes.WithTag("type").Any(type => HasWord(type.Text, "toc"))).Take(1)
        from entry in list.Descendants().WithTag("li")
        from label in entry.Children().Where(child => child.Tag is not ("ol" or "ul")).Take(1)
        let link = entry.Descendants().WithTag("a").WithAttribute("href").FirstOrDefault()
        select new Listed(label, entry.Ancestors().WithTag("li").Count() + 1, link?["href"]);

    private static IEnumerable<Listed> NcxEntries(MarkupDocument document) =>
        from point in document.Descendants().WithTag("navPoint")
        from label in point.Children().WithTag("navLabel").Take(1)
        let content = point.Children().WithTag("content").FirstOrDefault()
        select new Listed(label, point.Ancestors().WithTag("navPoint").Count() + 1, content?["src"]);

    private static bool HasWord(string? words, string word) => words?.Split(Spacing.WhiteSpace).Contains(word) == true;

    /// <summary>An entry of the table of contents, as it is written.</summary>
    private sealed record Listed(MarkupNode Label, int Level, string? Href);

    private sealed record ManifestItem(string Url, MarkupNode Node)
    {
        public string MediaType { get; } = Node["media-type"]?.Trim().ToLowerInvariant() ?? "";

        public bool IsPicture => MediaType.StartsWith("image/", StringComparison.Ordinal);

        public bool CanBeShown => IsPicture || MediaType is "" or "application/xhtml+xml" or "text/html" or "application/xml"
            or "text/xml" or "text/x-oeb1-document" or "application/x-dtbook+xml";
    }
}
