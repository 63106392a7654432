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
    public static Resource Decode(string url)
    {
        var source = url.AsSpan(0, url.IndexOf('#') is >= 0 and var fragment ? fragment : url.Length);
        if (source.StartsWith(Base64Scheme, StringComparison.OrdinalIgnoreCase))
            return new(FromBase64(Unescape(source[Base64Scheme.Length..])));

        var comma = source.IndexOf(',');
        if (comma < 0)
            throw new GalleyException("its data: URL has no comma");
        var payload = Unescape(source[(comma + 1)..]);
        var parameters =
            source[DataScheme.Length..comma].ToString().ToLowerInvariant().Split(';', StringSplitOptions.TrimEntries);
        var charset = Array.Find(parameters, parameter => parameter.StartsWith("charset=", StringComparison.Ordinal));
        return new(parameters[^1].EndsWith("base64", StringComparison.Ordinal) ? FromBase64(payload) : payload)
        {
            Encoding = charset is null ? null : EncodingLabels.Find(charset["charset=".Length..].Trim('"')),
        };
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

    /// <summary>
    /// The Infra Standard's forgiving-base64 decode, which ignores white space, missing padding and spare bits. The alphabet
    /// for URLs and wrong padding are forgiven too.
    /// </summary>
    private static byte[] FromBase64(Span<byte> text)
    {
        if (text.ContainsAny(" \t\n\f\r"u8))
            text = Array.FindAll(text.ToArray(), code => !" \t\n\f\r"u8.Contains(code));
        text = text.TrimEnd((byte)'=');
        text.Replace((byte)'-', (byte)'+');
        text.Replace((byte)'_', (byte)'/');

        // Filled up with zero bits, the last group decodes like any other, and the bytes that this adds are cut off.
        var whole = text.Length / 4 * 4;
        Span<byte> last = [.. "AAAA"u8];
        text[whole..].CopyTo(last);
        var bytes = new byte[(whole / 4 * 3) + 3];
        if (text.Length % 4 == 1 || text.Contains((byte)'=')
            || Base64.DecodeFromUtf8(text[..whole], bytes, out _, out var length) != OperationStatus.Done
            || Base64.DecodeFromUtf8(last, bytes.AsSpan(length), out _, out _) != OperationStatus.Done)
        {
            throw new GalleyException("its base64 is not valid");
        }

        return bytes[..(length + (text.Length % 4 * 3 / 4))];
    }
}
