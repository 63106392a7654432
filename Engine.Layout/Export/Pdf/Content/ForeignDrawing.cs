using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Keeps as vectors what only a Skia canvas can receive: an SVG, or the app's own drawing. Skia writes it as a PDF of one
/// page, which is copied in as a form. This reads just the plain kind of file that Skia writes.
/// </summary>
internal sealed partial class ForeignDrawing
{
    /// <summary>For what even Skia can only store as pixels, such as a filter: two to a unit.</summary>
    private const float RasterDpi = 144;

    /// <summary>Above 100, pictures are stored without loss, and JPEGs as they are.</summary>
    private const int Lossless = 101;

    private readonly PdfObjects _objects;
    private readonly byte[] _file;
    private readonly string _source;
    private readonly int[] _offsets;
    private readonly Dictionary<int, PdfRef> _copies = [];
    private readonly HashSet<ushort> _glyphs = [];

    private ForeignDrawing(PdfObjects objects, byte[] file)
    {
        _objects = objects;
        _file = file;
        _source = Encoding.Latin1.GetString(file);
        _offsets = [0, .. Entry.Matches(_source, _source.LastIndexOf("\nxref", StringComparison.Ordinal)).Select(Number)];
    }

    [GeneratedRegex(@"(\d{10}) 00000 n")]
    private static partial Regex Entry { get; }

    [GeneratedRegex(@"\b(\d+) 0 R")]
    private static partial Regex Reference { get; }

    [GeneratedRegex(@"\s*/Length (\d+)")]
    private static partial Regex Length { get; }

    [GeneratedRegex(@"/Resources (<<(?>(?<open><<)|(?<-open>>>)|[^<>]+)*(?(open)(?!))>>)(?s:.*)/Contents (\d+) 0 R")]
    private static partial Regex Page { get; }

    [GeneratedRegex(@"<(?:([0-9A-F]{4}))+> ?Tj")]
    private static partial Regex ShownGlyphs { get; }

    [GeneratedRegex(@"(?<=/(BaseFont|FontName) /)[A-Z]{6}(?=\+)")]
    private static partial Regex SubsetTag { get; }

    /// <summary>A form whose box is a size from the origin, with y pointing up; none if it cannot be made.</summary>
    /// <param name="objects">The file to add it to.</param>
    /// <param name="size">Its size.</param>
    /// <param name="draw">Draws it, with y pointing down.</param>
    /// <param name="mustConform">
    /// Whether glyphs that are missing or stand for no text, which standards forbid, rule it out.
    /// </param>
    public static PdfRef Import(PdfObjects objects, SKSizeI size, Action<SKCanvas> draw, bool mustConform)
    {
        using var memory = new SKDynamicMemoryWStream();
        using (var document = SKDocument.CreatePdf(memory, new SKDocumentPdfMetadata(RasterDpi, Lossless)))
        {
            if (document is null)
                return default;
            using var canvas = document.BeginPage(size.Width, size.Height);
            draw(canvas);
            document.EndPage();
            document.Close();
        }

        using var file = memory.DetachAsData();
        return file.IsEmpty ? default : new ForeignDrawing(objects, file.ToArray()).CopyPage(size, mustConform);
    }

    private static int Number(Match match) => int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);

    private PdfRef CopyPage(SKSizeI size, bool mustConform)
    {
        var all = Enumerable.Range(1, _offsets.Length - 1).Select(Read).ToList();
        if (all.Select(part => Page.Match(part.Entries)).FirstOrDefault(match => match.Success) is not { } page)
            return default;
        if (all.Exists(part => part.Entries.Contains("/Type /Font", StringComparison.Ordinal)) && !SurveyText(all) && mustConform)
            return default;

        var content = Read(int.Parse(page.Groups[2].ValueSpan, CultureInfo.InvariantCulture));
        return _objects.ShareStream(
            $"/Type /XObject /Subtype /Form /BBox [0 0 {size.Width} {size.Height}] /Group <</S /Transparency /I true>>"
            + $" /Resources {Relink(page.Groups[1].Value)} {content.Entries}",
            content.Data.AsSpan());
    }

    /// <summary>Notes the glyphs that are shown, and says whether each is a real one that stands for some text.</summary>
    private bool SurveyText(List<Part> all)
    {
        var isSound = true;
        foreach (var part in all.Where(part => part.IsStream && !part.IsFont
            && !part.Entries.Contains("/Image", StringComparison.Ordinal)))
        {
            var text = Encoding.Latin1.GetString(part.Inflate());
            isSound &= !text.Contains("> <0000>", StringComparison.Ordinal);
            foreach (var glyph in ShownGlyphs.Matches(text).SelectMany(match => match.Groups[1].Captures))
                _glyphs.Add(ushort.Parse(glyph.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
        }

        return isSound && !_glyphs.Contains(0);
    }

    private Part Read(int number)
    {
        const string StreamStart = ">> stream\n";
        var start = _source.IndexOf('\n', _offsets[number]) + 1;
        var end = _source.IndexOf("\nendobj", start, StringComparison.Ordinal);
        var data = _source.IndexOf(StreamStart, start, end - start, StringComparison.Ordinal);
        if (data < 0)
            return new(_source[start..end], default);
        var entries = _source[(start + 2)..data];
        return new(Length.Replace(entries, ""), new(_file, data + StreamStart.Length, Number(Length.Match(entries))));
    }

    private string Relink(string entries) => Reference.Replace(entries, reference => $"{Copy(Number(reference)).Number} 0 R");

    private PdfRef Copy(int number)
    {
        if (_copies.TryGetValue(number, out var known))
            return known;
        var part = Read(number);

        // Skia embeds a whole font, however little of it is used.
        ushort[] glyphs = [.. _glyphs.Order()];
        if (part.IsFont && FontSubsetter.SubsetInPlace(part.Inflate(), glyphs) is { } subset)
            return _copies[number] = _objects.ShareDeflated($"/Length1 {subset.Length}", subset);
        var entries = Relink(part.Entries);
        if (glyphs.Length > 0)
            entries = SubsetTag.Replace(entries, PdfFont.SubsetTag(MemoryMarshal.AsBytes(glyphs.AsSpan())));
        return _copies[number] = part.IsStream ? _objects.ShareStream($"{entries}", part.Data) : _objects.Share($"{entries}");
    }

    /// <summary>An object; or a stream's entries, without its length, and its data.</summary>
    private sealed record Part(string Entries, ArraySegment<byte> Data)
    {
        public bool IsStream => Data.Array is not null;

        public bool IsFont => IsStream && Entries.Contains("/Length1", StringComparison.Ordinal);

        public byte[] Inflate()
        {
            if (!Entries.Contains("/FlateDecode", StringComparison.Ordinal))
                return [.. Data];
            using var inflated = new MemoryStream();
            using var deflated = new MemoryStream(Data.Array!, Data.Offset, Data.Count);
            using var inflater = new ZLibStream(deflated, CompressionMode.Decompress);
            inflater.CopyTo(inflated);
            return inflated.ToArray();
        }
    }
}
