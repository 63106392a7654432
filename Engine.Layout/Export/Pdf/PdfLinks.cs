using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Writes a PDF's links, and the places that its <c>#name</c> links lead to.</summary>
internal sealed class PdfLinks(Typesetter typesetter, Paginator pages, CancellationToken cancellation)
{
    /// <summary>Other schemes could make a viewer run a script or open a file on the reader's machine.</summary>
    private static readonly string[] Schemes = ["http", "https", "mailto", "tel", "sms", "ftp"];

    private readonly Dictionary<string, int> _anchors =
        typesetter.Text.Anchors.DistinctBy(anchor => anchor.Name).ToDictionary(anchor => anchor.Name, anchor => anchor.Position);

    private readonly Dictionary<string, Target?> _targets = [];
    private ILookup<int, Target>? _destinations;
    private bool _hasReported;

    public void Collect(TextFrame frame)
    {
        foreach (var url in frame.GetLinks().Select(link => link.Link.Url))
        {
            if (!_targets.ContainsKey(url))
                _targets[url] = url is ['#', .. var name] ? Inside(name) : Outside(url);
        }
    }

    public void WriteLinks(SKCanvas canvas, TextFrame frame)
    {
        foreach (var link in _targets.Count == 0 ? [] : frame.GetLinks())
        {
            if (_targets[link.Link.Url] is not { } target)
                continue;
            foreach (var area in link.Rectangles)
            {
                using var data = target.Position is null
                    ? canvas.DrawUrlAnnotation(area, target.Name)
                    : canvas.DrawLinkDestinationAnnotation(area, target.Name);
            }
        }
    }

    public void WriteDestinations(SKCanvas canvas, TextFrame page, int index)
    {
        _destinations ??= _targets.Values.OfType<Target>().Where(target => target.Position is not null).Distinct()
            .ToLookup(target => pages.FindPage(target.Position!.Value, cancellation));
        foreach (var target in _destinations[index])
        {
            var place = RangeGeometry.Place(page.Content, target.Position!.Value) ?? default;
            using var data = canvas.DrawNamedDestinationAnnotation(place, target.Name);
        }
    }

    private Target? Inside(string name)
    {
        var plain = _anchors.ContainsKey(name) ? name : Uri.UnescapeDataString(name);
        if (_anchors.TryGetValue(plain, out var position))
            return new(Uri.EscapeDataString(plain), position);
        return name.Length == 0 || name.Equals("top", StringComparison.OrdinalIgnoreCase) ? new("#top", 0) : null;
    }

    private Target? Outside(string url)
    {
        if (Urls.Parse(url) is { } absolute && Schemes.Contains(Urls.SchemeOf(absolute)))
            return new(absolute, null);
        if (!_hasReported)
        {
            typesetter.Options.Diagnostics?.Invoke(new(
                DiagnosticKind.Unsupported,
                $"A PDF keeps only links to the web, mail and phones. Others are plain text, such as {Urls.Describe(url)}."));
        }
        _hasReported = true;
        return null;
    }

    /// <summary>A URL in ASCII, or the name of a position in the text.</summary>
    private sealed record Target(string Name, int? Position);
}
