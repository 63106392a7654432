using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Loads and matches the faces of one document's <c>@font-face</c> rules, each when it is first needed.</summary>
internal sealed class DocumentFaces(DocumentFonts fonts, FontCatalog catalog)
{
    private const int MaxNameLength = 80;

    /// <summary>The chapters of a book share the bytes of a font. With one face for them, a PDF embeds it once.</summary>
    private static readonly ConditionalWeakTable<byte[], FontFace> Shared = [];

    private readonly ILookup<string, FontFaceRule> _rules =
        fonts.Faces.ToLookup(rule => rule.Family, StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<FontFaceRule, Lazy<Loaded>> _loaded = new(ReferenceEqualityComparer.Instance);

    public bool Defines(string family) => _rules.Contains(family);

    /// <summary>The faces of the rules that suit a style best. Rules that tie share the characters out, the last first.</summary>
    public List<MatchedFont> Match(string family, WantedStyle wanted, List<Diagnostic> faults)
    {
        var matches = new List<MatchedFont>();
        var best = _rules[family].Select(rule => StyleOf(rule, null).DistanceFrom(wanted)).DefaultIfEmpty().Min();
        foreach (var rule in _rules[family].Where(rule => StyleOf(rule, null).DistanceFrom(wanted) == best).Reverse())
        {
            var (face, skipped) = _loaded.GetOrAdd(rule, key => new Lazy<Loaded>(() => Load(key))).Value;
            faults.AddRange(skipped);
            if (face is not null)
                matches.Add(new MatchedFont(face, StyleOf(rule, face), wanted) { Ranges = rule.UnicodeRanges });
        }
        return matches;
    }

    // A rule that states no range is matched as a regular face, and then varies as far as its font does.
    private static FaceStyle StyleOf(FontFaceRule rule, FontFace? face) => new(
        rule.Weight ?? face?.Style.Weight ?? (400, 400),
        rule.Stretch ?? face?.Style.Stretch ?? (100, 100),
        HasUpright: !rule.IsItalic,
        HasItalic: rule.IsItalic || face?.Style.HasItalic == true);

    private Loaded Load(FontFaceRule rule)
    {
        var skipped = new List<Diagnostic>();
        foreach (var source in rule.Sources)
        {
            try
            {
                if ((source.Data is { } data ? ReadOnce(data) : catalog.Face(source.Name)) is { } face)
                    return new(face, skipped);
            }
            catch (InvalidDataException fault)
            {
                var name = source.Name.Length > MaxNameLength ? source.Name[..MaxNameLength] + "…" : source.Name;
                skipped.Add(FontFile.Skipped(name, fault.Message));
            }
        }
        if (skipped.Count == 0)
            skipped.Add(FontFile.Skipped(rule.Family, "none of its sources is available"));
        return new(null, skipped);
    }

    private FontFace ReadOnce(ReadOnlyMemory<byte> data) =>
        MemoryMarshal.TryGetArray(data, out var bytes) && bytes.Count == bytes.Array!.Length
            ? Shared.GetValue(bytes.Array, whole => Read(whole))
            : Read(data.Span);

    private FontFace Read(ReadOnlySpan<byte> bytes) =>
        new FontFace(FontFile.Copy(bytes, fonts.Limits), 0) is { Typeface: not null } face
            ? face
            : throw new InvalidDataException(FontFace.Undrawable);

    private sealed record Loaded(FontFace? Face, List<Diagnostic> Skipped);
}
