using System.Text;
using System.Text.RegularExpressions;
using MimeKit;
using MimeKit.Encodings;

namespace Galley.Engine.Mail;

/// <summary>The parts that a message's HTML can refer to: by <c>cid:</c> (RFC 2392) or by <c>Content-Location</c> (RFC 2557).</summary>
internal sealed partial class MessageFiles : IDocumentFiles
{
    /// <summary>The base that RFC 2557 gives relative locations when the message has none.</summary>
    private const string ThisMessage = "thismessage://message/";

    private const string Cid = "cid:";

    private readonly Dictionary<string, Resource> _byId = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Resource> _byLocation = [];
    private readonly string _base;

    public MessageFiles(MimeMessage message)
    {
        var outer = message.Body?.Headers[HeaderId.ContentBase] ?? message.Body?.Headers[HeaderId.ContentLocation];
        _base = Urls.Parse(outer ?? "", ThisMessage) ?? ThisMessage;
        var root = message.BodyParts.OfType<TextPart>().FirstOrDefault(part => part.IsHtml);
        if (root is not null && LocationOf(root) is var page && !Urls.IsOpaque(page))
            _base = page;

        foreach (var part in PartsOf(message).OfType<MimePart>())
        {
            var hasLocation = part.Headers.Contains(HeaderId.ContentLocation);
            if (part.ContentId is null && !hasLocation && !part.ContentType.IsMimeType("image", "*"))
                continue;
            var resource = new Resource(BytesOf(part)) { Encoding = CharsetOf(part) };
            if (hasLocation)
                _byLocation.TryAdd(Urls.WithoutFragment(LocationOf(part)), resource);

            // Some programs refer to a picture by its file name.
            if ((part.ContentId ?? part.FileName) is { } id)
                _byId.TryAdd(id, resource);
        }
    }

    public string Name => "the message";

    public static byte[] BytesOf(MimePart part)
    {
        using var bytes = new MemoryStream();
        if (part.Content is not { Encoding: ContentEncoding.QuotedPrintable } quoted)
        {
            part.Content?.DecodeTo(bytes);
            return bytes.ToArray();
        }

        // Gateways and editors may pad a line after its soft break, which MimeKit then takes for text (RFC 2045, 6.7).
        quoted.WriteTo(bytes);
        return Decode(new QuotedPrintableDecoder(), PaddedSoftBreak().Replace(Encoding.Latin1.GetString(bytes.ToArray()), "="));
    }

    /// <summary>Undoes a transfer encoding. Each character of the text is one byte.</summary>
    public static byte[] Decode(IMimeDecoder decoder, string text)
    {
        var decoded = new byte[decoder.EstimateOutputLength(text.Length)];
        return decoded[..decoder.Decode(Encoding.Latin1.GetBytes(text), 0, text.Length, decoded)];
    }

    /// <summary>All the parts of a message, with those of the messages in it.</summary>
    public static IEnumerable<MimeEntity> PartsOf(MimeMessage message)
    {
        using var parts = new MimeIterator(message);
        while (parts.MoveNext())
            yield return parts.Current;
    }

    /// <summary>ASCII is what programs write when they do not know, so it says nothing about bytes that are not ASCII.</summary>
    public static bool IsAscii(string label) => label.EndsWith("ascii", StringComparison.OrdinalIgnoreCase);

    /// <summary>Mail uses some encodings that the web does not, and those are left to .NET's code pages.</summary>
    public static Encoding? CharsetOf(MimePart part) => part.ContentType.Charset is { } label && !IsAscii(label)
        ? EncodingLabels.Find(label) is { } known and not ReplacementEncoding
            ? known
            : CodePagesEncodingProvider.Instance.GetEncoding(label) ?? Numbered(label)
        : null;

    /// <summary>The absolute URL of a part, which its own relative URLs start from.</summary>
    public string LocationOf(MimePart part)
    {
        var written = part.Headers[HeaderId.ContentLocation]?.Trim('"', ' ') ?? "";
        var start = Urls.Parse(part.Headers[HeaderId.ContentBase] ?? "", _base) ?? _base;
        return Urls.Parse(written, start) ?? start;
    }

    /// <summary>Gives a part a URL of its own.</summary>
    public string Add(MimeEntity part)
    {
        var id = $"part-{_byId.Count}.galley";
        _byId[id] = new(part is MimePart content ? BytesOf(content) : []);
        return Cid + id;
    }

    public Resource? Find(string url) => _byLocation.GetValueOrDefault(Urls.WithoutFragment(Urls.Parse(url, _base) ?? url))
        ?? (url.StartsWith(Cid, StringComparison.OrdinalIgnoreCase)
            ? _byId.GetValueOrDefault(Uri.UnescapeDataString(url[Cid.Length..]).Trim('<', '>'))
            : null);

    /// <summary>A name such as <c>cp932</c>.</summary>
    private static Encoding? Numbered(string label) =>
        label is ['c' or 'C', 'p' or 'P', .. var digits] && ushort.TryParse(digits, out var number) && number > 0
            ? CodePagesEncodingProvider.Instance.GetEncoding(number)
            : null;

    [GeneratedRegex(@"=[ \t]+(?=[\r\n])")]
    private static partial Regex PaddedSoftBreak();
}
