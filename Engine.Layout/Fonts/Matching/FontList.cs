namespace Galley.Engine.Layout;

/// <summary>All that decides which faces text is set in.</summary>
internal sealed record FontQuery(ValueList<string> Families, WantedStyle Style, TextLanguage Language);

/// <summary>The faces that a family list comes to, in order, ending with the standard font. It is never empty.</summary>
internal sealed class FontList
{
    private readonly List<MatchedFont> _fonts = [];
    private readonly List<Diagnostic> _faults = [];
    private readonly WantedStyle _style;

    public FontList(FontQuery query, FontCatalog catalog, DocumentFaces? document)
    {
        _style = query.Style;
        foreach (var family in query.Families)
        {
            if (document?.Match(family, _style, _faults) is [_, ..] matches)
                _fonts.AddRange(matches);
            else
                AddBest(catalog.Family(family, query.Language.System));
        }
        if (!AddBest(catalog.Standard(query.Language.System)))
            AddBest(EmbeddedFonts.Family);
        Primary = _fonts.First(font => font.IsFor(' '));
    }

    public IReadOnlyList<MatchedFont> Fonts => _fonts;

    /// <summary>CSS's first available font, which gives a line its metrics.</summary>
    public MatchedFont Primary { get; }

    /// <summary>The fonts that were skipped on the way.</summary>
    public IReadOnlyList<Diagnostic> Faults => _faults;

    private bool AddBest(FontFace[] family)
    {
        foreach (var face in family.OrderBy(face => face.Style.DistanceFrom(_style)))
        {
            if (face.Typeface is null)
            {
                _faults.Add(FontFile.Skipped(face.Names.Family, FontFace.Undrawable));
                continue;
            }
            _fonts.Add(new MatchedFont(face, face.Style, _style));
            return true;
        }
        return false;
    }
}
