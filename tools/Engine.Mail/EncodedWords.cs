using System.Text;
using System.Text.RegularExpressions;
using MimeKit;
using MimeKit.Encodings;

namespace Galley.Engine.Mail;

/// <summary>Has the encoded words of header fields (RFC 2047) read by the same labels as bodies.</summary>
/// <remarks>MimeKit takes a label at its word, though what is sent as <c>iso-8859-1</c> or <c>gb2312</c> is often more.</remarks>
internal static partial class EncodedWords
{
    /// <summary>Writes the words of a known legacy encoding again in UTF-8.</summary>
    public static void Recode(HeaderList headers)
    {
        foreach (var header in headers.Where(header => header.RawValue.AsSpan().IndexOf("=?"u8) >= 0).ToList())
        {
            var written = Encoding.Latin1.GetString(header.RawValue);
            var recoded = Words().Replace(written, Recode);
            if (recoded != written)
                header.SetRawValue(Encoding.Latin1.GetBytes(recoded.EndsWith('\n') ? recoded : recoded + "\n"));
        }
    }

    /// <summary>The same for a part. MimeKit has read its content type already, and would not do so again.</summary>
    public static void Recode(MimeEntity part)
    {
        Recode(part.Headers);
        if (part.ContentType.Name is not null && part.Headers.LastOrDefault(header => header.Id == HeaderId.ContentType) is { } field
            && ContentType.TryParse(field.RawValue, out var type) && type.Name != part.ContentType.Name)
        {
            part.ContentType.Name = type.Name;
        }
    }

    private static string Recode(Match words)
    {
        if (EncodingLabels.Find(words.Groups["label"].Value) is not { } encoding || encoding is UTF8Encoding or ReplacementEncoding)
            return words.Value;

        // A character may be split between two words, except where each word ends by leaving its mode.
        var pieces = words.Groups["kind"].Captures.Zip(words.Groups["text"].Captures, Decode);
        var text = encoding is Iso2022JpEncoding
            ? string.Concat(pieces.Select(encoding.GetString))
            : encoding.GetString([.. pieces.SelectMany(bytes => bytes)]);
        return $"=?utf-8?B?{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}?=";
    }

    private static byte[] Decode(Capture kind, Capture text)
    {
        IMimeDecoder decoder = kind.Value is "b" or "B" ? new Base64Decoder() : new QuotedPrintableDecoder(rfc2047: true);
        return MessageFiles.Decode(decoder, text.Value);
    }

    /// <summary>Words in one encoding with only white space between them.</summary>
    [GeneratedRegex(
        @"=\?(?<label>[\w.:-]+)\?(?<kind>[bBqQ])\?(?<text>[^?\s]*)\?=(\s*=\?\k<label>\?(?<kind>[bBqQ])\?(?<text>[^?\s]*)\?=)*",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Words();
}
