using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Finds the fonts of text styles in one catalog, and keeps what it finds.</summary>
internal sealed class FontResolver(FontCatalog catalog)
{
    private readonly Scope _shared = new(catalog, null);

    // Held weakly, so that a document's fonts are freed with its text.
    private readonly ConditionalWeakTable<DocumentFonts, Scope> _documents = [];

    public WordCache Words => field ?? LazyInitializer.EnsureInitialized(ref field, () => new WordCache());

    public StyleFonts Resolve(TextStyle style)
    {
        if (style.Font.DocumentFonts is not { } fonts)
            return _shared.Resolve(style, _shared);
        if (!_documents.TryGetValue(fonts, out var scope))
            scope = _documents.GetOrAdd(fonts, new Scope(catalog, new DocumentFaces(fonts, catalog)));
        return scope.Resolve(style, _shared);
    }

    private sealed record StyleKey(TextFont Font, string? Language, bool IsSpaced);

    private sealed record Resolved(StyleKey Key, StyleFonts Fonts);

    /// <summary>The caches of the collection's own fonts, or of those with one document's added.</summary>
    private sealed class Scope(FontCatalog catalog, DocumentFaces? document)
    {
        private const int RecentCount = 256;

        // A document shares its font objects, and knowing one again is far cheaper than hashing its family names.
        private readonly Resolved?[] _recent = new Resolved?[RecentCount];
        private readonly BoundedCache<StyleKey, StyleFonts> _styles = new(4096);
        private readonly BoundedCache<FontQuery, FontChooser> _choosers = new(1024);

        public StyleFonts Resolve(TextStyle style, Scope shared)
        {
            var isSpaced = style.LetterSpacing != 0;
            ref var slot = ref _recent[RuntimeHelpers.GetHashCode(style.Font) & (RecentCount - 1)];
            if (slot is { Key: var known } recent
                && ReferenceEquals(known.Font, style.Font) && known.Language == style.Language && known.IsSpaced == isSpaced)
            {
                return recent.Fonts;
            }
            var key = new StyleKey(style.Font, style.Language, isSpaced);
            return (slot = new Resolved(key, Resolve(key, shared))).Fonts;
        }

        private StyleFonts Resolve(StyleKey key, Scope shared) =>
            _styles.GetOrAdd(key, static (key, scopes) => scopes.Own.Create(key, scopes.Shared), (Own: this, Shared: shared));

        private StyleFonts Create(StyleKey key, Scope shared)
        {
            var font = key.Font;
            if (document is not null && !font.Families.Any(document.Defines))
                return shared.Resolve(key with { Font = font with { DocumentFonts = null } }, shared);

            var language = TextLanguage.Of(key.Language);
            var query = new FontQuery(font.Families, new WantedStyle(font.Weight, font.Stretch, font.IsItalic), language);
            var chooser = _choosers.GetOrAdd(query, static (query, scope) => scope.CreateChooser(query), this);

            // Without Unicode's mathematical letters, the plain ones in italics are next best.
            if (font.IsMathItalic && chooser.Choose("𝑥").Lacks != Lack.Nothing)
                return Create(key with { Font = font with { IsMathItalic = false, IsItalic = true } }, shared);
            return new StyleFonts(font, chooser, language, key.IsSpaced);
        }

        private FontChooser CreateChooser(FontQuery query) => new(query, catalog, document);
    }
}
