using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The installed fonts, found through Skia as they are asked for.</summary>
internal static class SystemFonts
{
    // FreeType keeps the number of a variable font's named instance above these bits.
    private const int CollectionIndexMask = 0xFFFF;

    private static readonly BoundedCache<string, FontFace[]> Families = new(4096, StringComparer.OrdinalIgnoreCase);
    private static readonly BoundedCache<string, FontFace?> Faces = new(4096);
    private static readonly BoundedCache<CharacterQuery, FontFace?> Fallbacks = new(16384);
    private static readonly Lock Gate = new();

    /// <summary>The faces of a family; none if it is not installed.</summary>
    public static FontFace[] Family(string name) => Families.GetOrAdd(name, static (name, _) => LoadFamily(name), 0);

    /// <summary>The face with a PostScript or full name, sought in the families whose names it starts with.</summary>
    public static FontFace? Face(string name)
    {
        var compact = Compact(name);
        return InstalledFamilies.All
            .Where(family => compact.StartsWith(family.Compact, StringComparison.OrdinalIgnoreCase))
            .SelectMany(family => Family(family.Name))
            .FirstOrDefault(face => face.Names.Own.Contains(name));
    }

    /// <summary>The face that the system takes for a generic name.</summary>
    public static FontFace? Default(string generic)
    {
        lock (Gate)
            return Load(SKFontManager.Default.MatchFamily(generic, SKFontStyle.Normal));
    }

    /// <summary>The face that the system takes for a character.</summary>
    public static FontFace? Fallback(int codePoint, string? language)
    {
        // Asking is slow and these scripts are large, so first try the answer for one of their characters.
        var typical = UnicodeProperties.Of(codePoint).Script switch
        {
            UnicodeScript.Han => '一',
            UnicodeScript.Hangul => '가',
            _ => codePoint,
        };
        return Ask(typical, language) is { } face && face.Has(codePoint) ? face : Ask(codePoint, language);
    }

    private static FontFace? Ask(int codePoint, string? language) => Fallbacks.GetOrAdd(
        new CharacterQuery(codePoint, language),
        static (query, _) =>
        {
            string[] languages = query.Language is null ? [] : [query.Language];
            lock (Gate)
                return Load(SKFontManager.Default.MatchCharacter(null, SKFontStyle.Normal, languages, query.CodePoint));
        },
        0);

    private static string Compact(string name) => name.Replace(" ", "", StringComparison.Ordinal);

    // Only listed names are asked for, because fontconfig answers some others with a substitute.
    private static FontFace[] LoadFamily(string name)
    {
        if (OperatingSystem.IsLinux() && !InstalledFamilies.Has(name))
            return [];
        lock (Gate)
        {
            using var styles = SKFontManager.Default.GetFontStyles(name);
            return [.. Enumerable.Range(0, styles?.Count ?? 0).Select(i => Load(styles!.CreateTypeface(i))).OfType<FontFace>()];
        }
    }

    private static FontFace? Load(SKTypeface? typeface) => typeface is null
        ? null
        : Faces.GetOrAdd($"{typeface.FamilyName}/{typeface.PostScriptName}", static (_, typeface) => Read(typeface), typeface);

    private static FontFace? Read(SKTypeface typeface)
    {
        if (typeface.OpenStream(out var index) is not { } stream)
            return null;
        var data = stream.GetMemoryBase() is var memory and not 0
            ? SKData.Create(memory, stream.Length, (_, _) => stream.Dispose())
            : SKData.Create(stream);
        try
        {
            return new FontFace(FontFile.Share(data), index & CollectionIndexMask, typeface);
        }
        catch (InvalidDataException)
        {
            // Systems also list Type 1 and bitmap fonts, which browsers do not use either.
            return null;
        }
    }

    private sealed record CharacterQuery(int CodePoint, string? Language);

    private static class InstalledFamilies
    {
        public static readonly (string Name, string Compact)[] All =
            [.. SKFontManager.Default.GetFontFamilies().Select(name => (name, Compact(name)))];

        public static bool Has(string name) => All.Any(family => name.Equals(family.Name, StringComparison.OrdinalIgnoreCase));
    }
}
