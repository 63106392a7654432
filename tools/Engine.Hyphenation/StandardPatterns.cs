using System.Collections.Concurrent;
using Galley.Engine.Layout;

namespace Galley.Engine.Hyphenation;

/// <summary>
/// The patterns that come with this package. Set <see cref="LayoutOptions.Hyphenation"/> to <see cref="Find"/>.
/// </summary>
public static class StandardPatterns
{
    private static readonly ConcurrentDictionary<string, Lazy<HyphenationPatterns>> Loaded = [];

    /// <summary>The patterns for a BCP 47 tag, such as <c>de-AT</c>; null if there are none. Each set is read once.</summary>
    public static HyphenationPatterns? Find(string language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return NameOf(language.ToLowerInvariant().Split('-', '_')) is { } name
            ? Loaded.GetOrAdd(name, static name => new(() => Load(name))).Value
            : null;
    }

    private static string? NameOf(string[] subtags) => subtags switch
    {
        ["en", "gb" or "au" or "nz" or "ie" or "in" or "za", ..] => "en-gb",
        ["en", ..] => "en-us",
        ["de", ..] => "de-1996",
        ["mn", ..] => "mn-cyrl",
        ["nb" or "nn", ..] => "no",
        [
            "be" or "bg" or "cy" or "da" or "es" or "et" or "eu" or "fi" or "fr" or "ga" or "hr" or "it" or "la" or "lt" or "no"
            or "pl" or "pt" or "ru" or "sl", ..
        ] => subtags[0],
        _ => null,
    };

    private static HyphenationPatterns Load(string name)
    {
        using var reader = new StreamReader(typeof(StandardPatterns).Assembly.GetManifestResourceStream($"hyph-{name}.tex")!);

        // These are the files whose headers ask for three letters after a hyphen.
        var minAfter = name is "cy" or "en-gb" or "en-us" or "et" or "ga" or "pt" ? 3 : 2;
        return new(reader.ReadToEnd(), minAfter: minAfter);
    }
}
