using System.Collections.Concurrent;

namespace Galley.Engine.Layout;

/// <summary>Chooses the font of each grapheme, from a family list and then by fallback, and remembers its choices.</summary>
internal sealed class FontChooser
{
    private const int PageSize = 256;

    // No font is told from another by more of a grapheme than this.
    private const int MaxGraphemeLength = 32;

    private readonly FontQuery _query;
    private readonly FontCatalog _catalog;
    private readonly MatchedFont?[]?[] _byUnit = new MatchedFont?[]?[(char.MaxValue + 1) / PageSize];
    private readonly BoundedCache<string, MatchedFont> _byGrapheme = new(4096, StringComparer.Ordinal);

    // Equal choices are one object, so that runs can be split by reference.
    private readonly ConcurrentDictionary<MatchedFont, MatchedFont> _distinct = new(concurrencyLevel: 1, capacity: 7);

    public FontChooser(FontQuery query, FontCatalog catalog, DocumentFaces? document)
    {
        _query = query;
        _catalog = catalog;
        List = new FontList(query, catalog, document);
        var first = List.Fonts[0];
        if (Enumerable.Range(' ', '~' - ' ' + 1).All(codePoint => first.IsFor(codePoint) && first.Face.Has(codePoint)))
            AsciiFont = Distinct(first);
    }

    public FontList List { get; }

    /// <summary>The font of all printable ASCII, if that is one font.</summary>
    public MatchedFont? AsciiFont { get; }

    public MatchedFont Choose(char unit)
    {
        var page = _byUnit[unit / PageSize] ??= new MatchedFont?[PageSize];
        return page[unit % PageSize] ??= Search(unit.ToString());
    }

    public MatchedFont Choose(ReadOnlySpan<char> grapheme)
    {
        if (grapheme.Length == 1)
            return Choose(grapheme[0]);
        if (grapheme.Length > MaxGraphemeLength)
            grapheme = grapheme[..(MaxGraphemeLength - (CodePoints.SplitsPair(grapheme, MaxGraphemeLength) ? 1 : 0))];
        if (_byGrapheme.TryGet(grapheme, out var known))
            return known;
        var key = grapheme.ToString();
        return _byGrapheme.Add(key, Search(key));
    }

    private MatchedFont Distinct(MatchedFont font) => _distinct.GetOrAdd(font, font);

    private MatchedFont Search(string grapheme)
    {
        var first = CodePoints.At(grapheme, 0);
        var presentation = EmojiPresentation.Of(grapheme);
        var listed = List.Fonts.Where(font => font.IsFor(first) && font.Face.CanDraw(grapheme));
        var fallbacks = Fallbacks(first, presentation.PrefersColor).Where(font => font.Face.CanDraw(grapheme));

        var found = listed.FirstOrDefault(font => !presentation.IsDemanded || font.Face.IsColor == presentation.PrefersColor)
            ?? fallbacks.FirstOrDefault(font => font.Face.IsColor == presentation.PrefersColor)
            ?? listed.Concat(fallbacks).FirstOrDefault();
        if (found is not null)
            return Distinct(found);

        // With no font for the whole, the base letter keeps its own and the rest are boxes.
        var length = CodePoints.Length(first);
        var ofBase = grapheme.Length > length ? Choose(grapheme.AsSpan(0, length)) : List.Primary with { Lacks = Lack.Base };
        return Distinct(ofBase.Lacks == Lack.Nothing ? ofBase with { Lacks = Lack.Mark } : ofBase);
    }

    private IEnumerable<MatchedFont> Fallbacks(int codePoint, bool prefersColor) =>
        from regular in _catalog.Fallbacks(codePoint, _query.Language, prefersColor)
        where regular.Has(codePoint)
        let face = InStyle(regular, codePoint)
        where face.Typeface is not null
        select new MatchedFont(face, face.Style, _query.Style);

    // Chromium on Linux falls back to a regular face and thickens or slants it. A true bold or italic is wider or narrower and
    // would move the words, except in East Asian text, whose glyphs all have one width.
    private FontFace InStyle(FontFace regular, int codePoint)
    {
        if (OperatingSystem.IsLinux() && !UnicodeProperties.Of(codePoint).IsEastAsian)
            return regular;
        return _catalog.FamilyOf(regular).Where(face => face.Has(codePoint)).MinBy(face => face.Style.DistanceFrom(_query.Style))
            ?? regular;
    }
}
