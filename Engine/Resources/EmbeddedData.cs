using System.Buffers;
using System.Buffers.Text;
using System.Net;
using System.Text;

namespace Galley.Engine;

/// <summary>Decodes <c>data:</c> and <c>base64:</c> sources.</summary>
internal static class EmbeddedData
{
    private const string DataScheme = "data:";
    private const string Base64Scheme = "base64:";

    public static bool IsEmbedded(string url) =>
        url.StartsWith(DataScheme, StringComparison.OrdinalIgnoreCase)
        || url.StartsWith(Base64Scheme, StringComparison.OrdinalIgnoreCase);

    /// <exception cref="GalleyException">The source is malformed.</exception>
    public static byte[] Decode(string url)
    {
        var source = url.AsSpan(0, url.IndexOf('#') is >= 0 and var fragment ? fragment : url.Length);
        if (source.StartsWith(Base64Scheme, StringComparison.OrdinalIgnoreCase))
            return FromBase64(Unescape(source[Base64Scheme.Length..]));

        var comma = source.IndexOf(',');
        if (comma < 0)
            throw new GalleyException("its data: URL has no comma");
        var payload = Unescape(source[(comma + 1)..]);
        return source[..comma].TrimEnd().EndsWith("base64", StringComparison.OrdinalIgnoreCase) ? FromBase64(payload) : payload;
    }

    private static byte[] Unescape(ReadOnlySpan<char> text)
    {
        // The form decoder would take a plus for a space.
        var isEscaped = text.Contains('%');
        if (isEscaped)
            text = text.ToString().Replace("+", "%2B", StringComparison.Ordinal);
        var bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, bytes);
        return isEscaped ? WebUtility.UrlDecodeToBytes(bytes, 0, bytes.Length) : bytes;
    }

    /// <summary>Browsers forgive white space and missing padding, as the decoder for URLs does.</summary>
    private static byte[] FromBase64(Span<byte> text)
    {
        text.Replace((byte)'+', (byte)'-');
        text.Replace((byte)'/', (byte)'_');
        var bytes = new byte[Base64Url.GetMaxDecodedLength(text.Length)];
        if (Base64Url.DecodeFromUtf8(text, bytes, out _, out var length) != OperationStatus.Done)
            throw new GalleyException("its base64 is not valid");
        Array.Resize(ref bytes, length);
        return bytes;
    }
}
