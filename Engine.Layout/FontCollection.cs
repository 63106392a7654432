using System.Diagnostics.CodeAnalysis;
using SkiaSharp;


namespace Galley.Engine.Layout;

/// <summary>The fonts that text may be laid out in. Safe to share between threads, and needs no disposal.</summary>
/// <remarks>
/// A collection also caches shaped words, so keep one and use it for every document. Add fonts first: a layouter goes on with
/// the fonts that there were when it was made. A collection without any font uses Liberation Sans, which is built in.
/// </remarks>
[SuppressMessage("Naming", "CA1711", Justification = "Text engines call this a font collection, though it is no list.")]
public sealed class FontCollection : LayoutMeasurer
{
    private const int MaxFolderDepth = 16;

    private static readonly string[] Extensions = [".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"];
    private static FontCollection? _system;

    private readonly Lock _gate = new();
    private FontSources _sources;
    private volatile FontResolver? _resolver;

    /// <summary>Makes a collection to add fonts to.</summary>
    /// <param name="includeSystemFonts">Whether the installed fonts are used too. Added fonts come before them.</param>
    /// <exception cref="GalleyException">A native library is missing. The message says what to install.</exception>
    public FontCollection(bool includeSystemFonts = true)
    {
        NativeLibraries.EnsureLoaded();
        _sources = new FontSources(includeSystemFonts);
    }

    /// <summary>The installed fonts. The whole process shares this collection, so it cannot be changed.</summary>
    public static FontCollection System => LazyInitializer.EnsureInitialized(ref _system, () => new FontCollection());

    /// <summary>Hears of each font that could not be added because it is damaged or in an unsupported format.</summary>
    public Action<Diagnostic>? Diagnostics { get; init; }

    /// <summary>Matches styles against the fonts as they are now.</summary>
    internal FontResolver Resolver
    {
        get
        {
            if (_resolver is { } resolver)
                return resolver;
            lock (_gate)
                return _resolver ??= new FontResolver(new FontCatalog(_sources));
        }
    }

    /// <summary>Adds the font files in a folder and in the folders under it.</summary>
    /// <returns>The names of the families that were found.</returns>
    /// <exception cref="GalleyException">The folder cannot be read.</exception>
    public IReadOnlyList<string> AddDirectory(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return AddFaces([.. FindFiles(path).SelectMany(file => ReadFaces(file, () => FontFile.Open(file)))]);
    }

    /// <summary>Adds a TTF, OTF, TTC, WOFF or WOFF2 file. It is mapped into memory, so leave it in place.</summary>
    /// <returns>The names of its families; none if it is damaged.</returns>
    /// <exception cref="GalleyException">There is no such file.</exception>
    public IReadOnlyList<string> AddFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (!File.Exists(path))
            throw new GalleyException($"The font file '{path}' does not exist.");
        return AddFaces(ReadFaces(path, () => FontFile.Open(path)));
    }

    /// <summary>Adds a TTF, OTF, TTC, WOFF or WOFF2 font from the rest of a stream, which is left open.</summary>
    /// <returns>The names of its families; none if it is damaged.</returns>
    public IReadOnlyList<string> Add(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return AddFaces(ReadFaces("stream", () => Copy(stream)));
    }

    /// <summary>Lets <paramref name="family"/> stand in for <paramref name="name"/> when no font has that name.</summary>
    /// <remarks>The name may be a generic one, such as <c>sans-serif</c>.</remarks>
    public void AddAlias(string name, string family)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentException.ThrowIfNullOrEmpty(family);
        Change(sources => sources with { Aliases = sources.Aliases.Add((name, family)) });
    }

    /// <summary>
    /// Adds a font that is opened only if text asks for <paramref name="name"/> and no added font answers to it.
    /// </summary>
    /// <remarks>
    /// It comes before the installed fonts that usually stand in for the name, and is no fallback for other text.
    /// </remarks>
    /// <param name="name">A family's name, or a generic one such as <c>math</c>.</param>
    /// <param name="open">Opens the font. It is called at most once, and its stream is disposed of.</param>
    internal void AddStandIn(string name, Func<Stream> open)
    {
        var faces = new Lazy<FontFace[]>(() => ReadFaces(name, () =>
        {
            using var stream = open();
            return Copy(stream);
        }));
        Change(sources => sources with { StandIns = sources.StandIns.Add((name, faces)) });
    }

    /// <summary>Uses <paramref name="family"/> in place of <paramref name="name"/>, even if a font has that name.</summary>
    public void AddOverride(string name, string family)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentException.ThrowIfNullOrEmpty(family);
        Change(sources => sources with { Overrides = sources.Overrides.Add((name, family)) });
    }

    internal override FontUnits MeasureFont(TextFont font, string? language) =>
        Resolver.Resolve(new() { Font = font, Language = language }).Primary.MeasureUnits();

    internal override Dictionary<TextBlock, SKSize> MeasureBlocks(
        AttributedString text, float width, HashSet<TextBlock> blocks, Limits limits, CancellationToken cancellationToken) =>
        BlockSizes.In(
            new TextLayouter(text, this, new() { Limits = limits }).Layout(new FrameOptions(width), cancellationToken)
                .Content.Root,
            blocks);

    internal override SKTypeface FindTypeface(TextFont font, string grapheme) =>
        Resolver.Resolve(new() { Font = font }).Chooser.Choose(grapheme).At(font.Size, font.Variations).Instance.Typeface;

    internal override float MeasureWidth(AttributedString text, CancellationToken cancellation) =>
        new TextLayouter(text, this).GetNaturalWidth(cancellation);

    // Sorted, because the order of adding settles ties in fallback.
    private static string[] FindFiles(string folder)
    {
        try
        {
            var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MaxFolderDepth };
            return [.. Directory.EnumerateFiles(folder, "*", options).Where(IsFontFile).Order(StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new GalleyException($"The font folder '{folder}' cannot be read: {fault.Message}", fault);
        }
    }

    private static FontFile Copy(Stream stream)
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return FontFile.Copy(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static bool IsFontFile(string path) => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private FontFace[] ReadFaces(string name, Func<FontFile> open)
    {
        try
        {
            return open().ReadFaces();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            Diagnostics?.Invoke(FontFile.Skipped(name, fault.Message));
            return [];
        }
    }

    private string[] AddFaces(FontFace[] faces)
    {
        Change(sources => sources with { Faces = sources.Faces.AddRange(faces) });
        return [.. faces.Select(face => face.Names.Family).Distinct()];
    }

    private void Change(Func<FontSources, FontSources> change)
    {
        if (this == _system)
            throw new InvalidOperationException("FontCollection.System cannot be changed. Add to a new FontCollection instead.");
        lock (_gate)
        {
            _sources = change(_sources);
            _resolver = null;
        }
    }
}
