using System.Text;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Writes a PDF's links, and names the places that its <c>#name</c> links lead to.</summary>
internal sealed class PdfLinks
{
    /// <summary>PDF/A's limits on a name and on a string.</summary>
    private const int LongestName = 127, LongestUrl = 16_000;

    /// <summary>Other schemes could make a viewer run a script or open a file on the reader's machine.</summary>
    private static readonly string[] Schemes = ["http", "https", "mailto", "tel", "sms", "ftp"];

    private readonly Typesetter _typesetter;
    private readonly Dictionary<string, Target?> _targets = [];
    private bool _hasReported;

    public PdfLinks(Typesetter typesetter)
    {
        _typesetter = typesetter;
        Note(typesetter.Text);
    }

    /// <summary>The positions that the links of all texts so far lead to.</summary>
    public IEnumerable<int> Positions => Inner.Select(target => target.Place!.Value.Position);

    private IEnumerable<Target> Inner => _targets.Values.OfType<Target>().Where(target => target.Place is not null)
        .DistinctBy(target => target.Name);

    /// <summary>
    /// Takes in the links of a text. A link may lead back to a page that is gone, so all come before the first page.
    /// </summary>
    public void Note(AttributedString text)
    {
        foreach (ref readonly var run in text.Runs.AsSpan())
        {
            if (run.Link is { Url: var url } && !_targets.ContainsKey(url))
                _targets[url] = url is ['#', .. var name] ? Inside(name) : Outside(url);
        }
    }

    public bool IsFollowed(TextLink link) => _targets.GetValueOrDefault(link.Url) is not null;

    /// <summary>Writes an annotation for each stretch of each link in a frame, and gives them.</summary>
    /// <param name="objects">The file.</param>
    /// <param name="frame">A page, a header or a footer.</param>
    /// <param name="toPage">From its coordinates to the PDF's.</param>
    /// <param name="page">The page's object.</param>
    /// <param name="marks">Null in a file without tags.</param>
    public IEnumerable<PdfRef> WriteAnnotations(
        PdfObjects objects, TextFrame frame, SKMatrix toPage, PdfRef page, ContentMarks? marks)
    {
        using var entries = new PdfBuffer();
        foreach (var link in _targets.Count == 0 ? [] : frame.GetLinks())
        {
            if (_targets.GetValueOrDefault(link.Link.Url) is not { } target)
                continue;
            var description = marks is null ? null : DescriptionOf(link, frame.Text);
            foreach (var area in link.Areas)
            {
                var id = objects.Reserve();
                entries.Clear();
                _ = target.Place is null
                    ? entries.Write($"/A <</S /URI /URI {new PdfText(target.Name)}>>")
                    : entries.Write($"/Dest {new PdfName(target.Name)}");
                if (area.IsSlanted && toPage.MapPoints(area.Corners) is var corners)
                    entries.Write($" /QuadPoints [{corners[3]} {corners[2]} {corners[1]} {corners[0]}]");
                if (marks is not null)
                {
                    var annotation = new MarkedStream(marks, page) { Annotation = id };
                    annotation.Add(ReferenceEquals(frame.Text, marks.Text) ? link.Range.Start : int.MaxValue);
                    entries.Write($" /StructParent {annotation.Key!.Value}{("Contents", description)}");
                }

                // The flag makes it print, as PDF/A asks.
                yield return objects.Write(
                    $"<</Type /Annot /Subtype /Link /F 4 /Border [0 0 0] /Rect [{toPage.MapRect(area.Bounds)}] {entries}>>", id);
            }
        }
    }

    /// <summary>Writes the named destinations; none if there are no links within the file.</summary>
    public PdfRef WriteNames(PdfObjects objects, Destinations destinations)
    {
        using var entries = new PdfBuffer();
        foreach (var target in Inner)
            destinations.Write(entries.Write($"\n{new PdfName(target.Name)} "), target.Place!.Value);
        return entries.Length == 0 ? default : objects.Write($"<<{entries}>>");
    }

    private static string DescriptionOf(FrameLink link, AttributedString text) =>
        !string.IsNullOrWhiteSpace(link.Link.Title) ? link.Link.Title
        : BlockText.Of(text, link.Range) is { Length: > 0 } words ? words
        : link.Link.Url;

    /// <summary>Escapes what a URL's parser leaves alone, since a PDF holds an address in plain ASCII.</summary>
    private static string InAscii(string url) => url.AsSpan().ContainsAnyExceptInRange('!', '~')
        ? string.Concat(Encoding.UTF8.GetBytes(url).Select(unit => unit is > 32 and < 127 ? $"{(char)unit}" : $"%{unit:X2}"))
        : url;

    private Target? Inside(string name)
    {
        var plain = _typesetter.Text.PlaceOfAnchor(name) is not null ? name : Uri.UnescapeDataString(name);
        if (_typesetter.Text.PlaceOfAnchor(plain) is not { } place)
            return name.Length == 0 || name.Equals("top", StringComparison.OrdinalIgnoreCase) ? new("#top", new(0)) : null;
        var escaped = Uri.EscapeDataString(plain);
        return new(escaped.Length is > 0 and <= LongestName ? escaped : $"#{place.Position}", place);
    }

    private Target? Outside(string url)
    {
        if (Urls.Parse(url) is { } absolute && Schemes.Contains(Urls.SchemeOf(absolute))
            && InAscii(absolute) is { Length: <= LongestUrl } address)
        {
            return new(address, null);
        }
        if (!_hasReported)
        {
            _typesetter.Options.Diagnostics?.Invoke(new(
                DiagnosticKind.Unsupported,
                $"A PDF keeps only links to the web, mail and phones. Others are plain text, such as {Urls.Describe(url)}."));
        }

        _hasReported = true;
        return null;
    }

    /// <summary>A URL in ASCII, or the name of a place in the text.</summary>
    private sealed record Target(string Name, TextPlace? Place);
}
