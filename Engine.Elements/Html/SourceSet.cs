using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>Chooses a picture by <c>srcset</c> and <c>sizes</c>.</summary>
internal static class SourceSet
{
    /// <summary>
    /// The least dense candidate that is dense enough for the screen, or else the densest; null if there is none.
    /// </summary>
    /// <param name="element">The <c>img</c> or <c>source</c> that has the attributes.</param>
    /// <param name="plainUrl">The <c>src</c>, which is a candidate of density one unless the others give widths.</param>
    public static ImageCandidate? Choose(HtmlElement element, string? plainUrl)
    {
        var candidates = new List<ImageCandidate>();
        float? slotWidth = null;
        foreach (var (url, descriptor) in SourceSetParser.Parse(element.GetAttribute("srcset") ?? ""))
        {
            if (descriptor.Length == 0)
                candidates.Add(new(url, 1));
            else if (float.TryParse(descriptor[..^1], CultureInfo.InvariantCulture, out var number) && number is > 0 and < 1e9f)
                Add(url, number, descriptor[^1]);
        }
        if (slotWidth is null && plainUrl is not null)
            candidates.Add(new(plainUrl, 1));

        var wanted = element.Options.PixelDensity;
        return candidates.Where(candidate => candidate.Density >= wanted).MinBy(candidate => candidate.Density)
            ?? candidates.MaxBy(candidate => candidate.Density);

        void Add(string url, float number, char unit)
        {
            if (unit is 'x' or 'w')
                candidates.Add(new(url, unit == 'x' ? number : number / (slotWidth ??= Math.Max(1, SlotWidth(element)))));
        }
    }

    /// <summary>The length of the first entry of <c>sizes</c> whose condition holds, or else the viewport's width.</summary>
    private static float SlotWidth(HtmlElement element)
    {
        var sizes = element.GetAttribute("sizes")?.Trim() + ",";
        var resolver = element.Document.Resolver;
        var entryStart = 0;
        var lengthStart = 0;
        var depth = 0;
        for (var index = 0; index < sizes.Length; index++)
        {
            depth += sizes[index] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth > 0)
                continue;
            if (sizes[index] != ',')
            {
                if (TextScanner.IsSpace(sizes[index]) && sizes[index + 1] != ',' && !TextScanner.IsSpace(sizes[index + 1]))
                    lengthStart = index + 1;
                continue;
            }

            var condition = sizes[entryStart..lengthStart].Trim();
            if (resolver.ResolveLength(sizes[lengthStart..index].Trim()) is >= 0 and var width
                && (condition.Length == 0 || resolver.MatchesMedia(condition)))
                return width;
            entryStart = lengthStart = index + 1;
        }
        return element.Options.ViewportWidth;
    }
}

/// <summary>A picture's URL, and its pixels to a CSS pixel.</summary>
internal sealed record ImageCandidate(string Url, float Density);
