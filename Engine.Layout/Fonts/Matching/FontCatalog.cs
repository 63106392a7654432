using System.Collections.Immutable;

namespace Galley.Engine.Layout;

/// <summary>The fonts of a collection at one moment, by name. A family that is not there has no faces.</summary>
internal sealed class FontCatalog(FontSources sources)
{
    private readonly BoundedCache<FamilyQuery, FontFace[]> _families = new(4096);

    /// <summary>The added faces in Chromium's order of fallback: regular, sans-serif and Latin ones first.</summary>
    private FontFace[] AddedFallbacks => field ??= SortForFallback();

    /// <summary>The faces that a name in a family list stands for.</summary>
    public FontFace[] Family(string name, WritingSystem system) => _families.GetOrAdd(
        new FamilyQuery(name, system), static (query, catalog) => catalog.Find(query.Name, query.System), this);

    /// <summary>The family that ends every list.</summary>
    public FontFace[] Standard(WritingSystem system) =>
        Or(FirstInstalled(FamilyDefaults.StandardOf(system)), () => Family(FamilyDefaults.Serif, WritingSystem.Other));

    /// <summary>The face with a PostScript or full name.</summary>
    public FontFace? Face(string name) => sources.Faces.FirstOrDefault(face => face.Names.Own.Contains(name))
        ?? (sources.IncludesSystemFonts ? SystemFonts.Face(name) : null);

    /// <summary>The family that a face belongs to.</summary>
    public FontFace[] FamilyOf(FontFace face) => Or(Installed(face.Names.Family), () => [face]);

    /// <summary>The faces to try for a character that no listed family has. They may well lack it too.</summary>
    public IEnumerable<FontFace> Fallbacks(int codePoint, TextLanguage language, bool prefersColor)
    {
        foreach (var face in prefersColor ? FirstInstalled(FamilyDefaults.Emoji) : [])
            yield return face;
        foreach (var face in AddedFallbacks)
            yield return face;
        if (sources.IncludesSystemFonts && SystemFonts.Fallback(codePoint, prefersColor ? "und-Zsye" : language.Tag) is { } found)
            yield return found;
        yield return EmbeddedFonts.Family[0];
    }

    private static FontFace[] Or(FontFace[] faces, Func<FontFace[]> otherwise) => faces.Length > 0 ? faces : otherwise();

    private static bool Is(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private FontFace[] Find(string name, WritingSystem system)
    {
        if (Mapped(sources.Overrides, name, system) is [_, ..] overriding)
            return overriding;
        if (Installed(name) is [_, ..] installed)
            return installed;
        if (Mapped(sources.Aliases, name, system) is [_, ..] aliased)
            return aliased;
        if (Is(name, FamilyDefaults.Math) && sources.Faces.FirstOrDefault(face => face.HasMathTable) is { } math)
            return FamilyOf(math);
        if (sources.StandIns.LastOrDefault(entry => Is(name, entry.Name)).Faces?.Value is [_, ..] standing)
            return standing;
        return Or(StandIn(name, system), () => FamilyDefaults.IsGeneric(name) ? AnyFamily(name) : []);
    }

    private FontFace[] Mapped(ImmutableArray<(string Name, string Family)> map, string name, WritingSystem system)
    {
        var (_, family) = map.LastOrDefault(entry => Is(name, entry.Name));
        return family is null ? [] : Or(Installed(family), () => StandIn(family, system));
    }

    private FontFace[] StandIn(string name, WritingSystem system) =>
        Or(FirstInstalled(FamilyDefaults.For(name, system)), () => Face(name) is { } face ? [face] : []);

    private FontFace[] FirstInstalled(string[] names) => names.Select(Installed).FirstOrDefault(faces => faces.Length > 0) ?? [];

    private FontFace[] Installed(string family)
    {
        FontFace[] added = [.. sources.Faces.Where(face => face.Names.Families.Contains(family))];
        return added.Length == 0 && sources.IncludesSystemFonts ? SystemFonts.Family(family) : added;
    }

    private FontFace[] AnyFamily(string generic)
    {
        var face = sources.IncludesSystemFonts ? SystemFonts.Default(generic) : null;
        face ??= AddedFallbacks.FirstOrDefault(added => !added.IsColor && added.Has('a'));
        return face is null ? EmbeddedFonts.Family : FamilyOf(face);
    }

    private FontFace[] SortForFallback()
    {
        var sansSerif = FirstInstalled(FamilyDefaults.For(FamilyDefaults.SansSerif, WritingSystem.Other));
        return
        [
            .. sources.Faces
                .OrderBy(face => face.IsColor)
                .ThenBy(face => face.Style.DistanceFrom(WantedStyle.Regular))
                .ThenBy(face => !sansSerif.Contains(face))
                .ThenBy(face => !face.Has('a')),
        ];
    }

    private sealed record FamilyQuery(string Name, WritingSystem System);
}

/// <summary>What an app has put into a collection. Of two entries for a name, the later wins.</summary>
internal sealed record FontSources(bool IncludesSystemFonts)
{
    public ImmutableArray<FontFace> Faces { get; init; } = [];

    public ImmutableArray<(string Name, string Family)> Aliases { get; init; } = [];

    public ImmutableArray<(string Name, string Family)> Overrides { get; init; } = [];

    public ImmutableArray<(string Name, Lazy<FontFace[]> Faces)> StandIns { get; init; } = [];
}
