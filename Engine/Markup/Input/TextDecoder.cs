using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Galley.Engine;

/// <summary>How a text may name its own encoding.</summary>
internal enum TextSyntax
{
    /// <summary>It cannot, as in Markdown and plain text.</summary>
    Plain,
    Html,
    Xml,
    Css,
}

/// <summary>A text, and the encoding that it was decoded with if it came as bytes.</summary>
internal readonly record struct DecodedText(string Text, Encoding? Encoding);

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    public static TextSyntax SyntaxOf(MarkupFormat format) => format switch
    {
        MarkupFormat.Html => TextSyntax.Html,
        MarkupFormat.Markdown or MarkupFormat.Text => TextSyntax.Plain,
        _ => TextSyntax.Xml,
    };

    /// <summary>
    /// Decodes by the byte-order mark, the caller, the text's own declaration, or else by what the bytes look like.
    /// </summary>
    /// <param name="bytes">The whole text.</param>
    /// <param name="syntax">How it may declare its encoding.</param>
    /// <param name="given">The encoding that the caller or the transport names.</param>
    /// <param name="report">Is told of guesses and of invalid bytes.</param>
    /// <param name="environment">The encoding of the document that refers to it, for a text that is not UTF-8.</param>
    public static DecodedText Decode(
        ReadOnlySpan<byte> bytes,
        TextSyntax syntax,
        Encoding? given = null,
        Action<Diagnostic>? report = null,
        Encoding? environment = null)
    {
        var encoding = FindStated(bytes, syntax, given, report)
            ?? (environment is UnicodeEncoding ? FromZeroBytes(bytes) : null)
            ?? Guess(bytes, report, environment);
        if (report is not null && !IsValid(bytes, encoding))
            report(InvalidBytes(encoding));
        return new DecodedText(encoding.GetString(bytes[MarkLength(bytes, encoding)..]), encoding);
    }

    /// <summary>The encoding that the first bytes or the caller give; null when only the content can tell.</summary>
    /// <remarks>A sheet without a mark is UTF-16 only if its document is (CSS Syntax 3, 3.2).</remarks>
    public static Encoding? FindStated(ReadOnlySpan<byte> head, TextSyntax syntax, Encoding? given, Action<Diagnostic>? report) =>
        FromMark(head) ?? given ?? (syntax == TextSyntax.Css ? null : FromZeroBytes(head))
        ?? DeclaredEncoding.Find(head, syntax, report);

    public static int MarkLength(ReadOnlySpan<byte> head, Encoding encoding) =>
        FromMark(head) is null ? 0 : encoding.Preamble.Length;

    /// <summary>A string read without regard to its byte-order mark still starts with it.</summary>
    public static string WithoutMark(string text) => text.StartsWith('\uFEFF') ? text.TrimStart('\uFEFF') : text;

    /// <summary>UTF-8 if the bytes are that but for a few strays, and otherwise a legacy encoding.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> bytes, Action<Diagnostic>? report, Encoding? environment = null)
    {
        if (Utf8.IsValid(bytes) || IsMostlyUtf8(bytes))
            return Encoding.UTF8;
        if (environment is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding))
            return environment;
        report?.Invoke(new(
            DiagnosticKind.Markup,
            "The text names no encoding and is not UTF-8; it was read as windows-1252. "
            + "Name another with --encoding or MarkupOptions.Encoding."));
        return EncodingLabels.Windows1252;
    }

    public static Diagnostic InvalidBytes(Encoding encoding) => new(
        DiagnosticKind.Markup,
        encoding is ReplacementEncoding
            ? "The text is in ISO-2022-KR, ISO-2022-CN or HZ, which browsers refuse to decode; it was replaced."
            : $"Some bytes are not valid {encoding.WebName}; they were replaced.");

    /// <summary>Legacy text seldom forms a UTF-8 sequence by chance, so as many sequences as strays settle it.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var sequences = 0;
        var strays = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var start)
        {
            var status = Rune.DecodeFromUtf8(bytes[start..], out var rune, out var length);
            bytes = bytes[(start + length)..];

            // When it does, it is most often a capital or ß before a closing quote, which gives one of these rare characters.
            if (status == OperationStatus.Done && rune.Value is not ((>= 0x240 and < 0x300) or (>= 0x700 and < 0x800)))
                sequences++;
            else if (status != OperationStatus.Done)
                strays++;
        }

        return sequences >= strays;
    }

    private static Encoding? FromMark(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>UTF-16 without a mark shows in the zero bytes of its first characters, which in markup are ASCII.</summary>
    private static Encoding? FromZeroBytes(ReadOnlySpan<byte> head) => head switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static bool IsValid(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        if (encoding is UTF8Encoding)
            return Utf8.IsValid(bytes);
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            strict.GetCharCount(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
