using System.Collections.Immutable;
using System.Globalization;
using System.Text;

namespace Galley.Engine;

/// <summary>Gives the headings of one document the ids that GitHub gives them.</summary>
internal sealed class HeadingIds
{
    /// <summary>Each id that is taken, and the last number that was put after it to make another.</summary>
    private ImmutableDictionary<string, int> _taken = ImmutableDictionary<string, int>.Empty;

    /// <summary>Whether a heading in raw HTML was given an id, which depends on all the others, even later ones.</summary>
    public bool HasRawHeadings { get; set; }

    /// <summary>The same ids, to which one reading of the next piece of a growing text may add.</summary>
    public HeadingIds Copy() => new() { _taken = _taken };

    public void Reserve(string id) => _taken = _taken.SetItem(id, _taken.GetValueOrDefault(id));

    /// <summary>The text in lower case, without punctuation, with hyphens for spaces, and numbered if it repeats.</summary>
    public string Next(string text)
    {
        var slug = string.Concat(text.EnumerateRunes().Where(IsKept).Select(Rune.ToLowerInvariant)).Replace(' ', '-');
        var id = slug;
        var number = _taken.GetValueOrDefault(slug);
        while (_taken.ContainsKey(id))
            id = FormattableString.Invariant($"{slug}-{++number}");
        _taken = _taken.SetItem(slug, number).SetItem(id, 0);
        return id;
    }

    private static bool IsKept(Rune rune) => rune.Value is ' ' or '-' || Rune.GetUnicodeCategory(rune)
        is <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation;
}
