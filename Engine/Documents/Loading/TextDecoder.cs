using System.Text;
using System.Text.Unicode;

namespace Galley.Engine;

/// <summary>How a text may name its own encoding.</summary>
internal enum TextSyntax
{
    /// <summary>It cannot, as in Markdown.</summary>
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
        MarkupFormat.Markdown => TextSyntax.Plain,
        _ => TextSyntax.Xml,
    };

    /// <summary>Decodes by the byte-order mark, the caller, the text's own word, UTF-8 if valid, or else windows-1252.</summary>
    public static DecodedText Decode(
        ReadOnlySpan<byte> bytes, TextSyntax syntax, Encoding? given = null, Action<Diagnostic>? report = null)
    {
        var encoding = FindStated(bytes, syntax, given, report);
        if (encoding is null)
            encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : FallBack(report);
        else if (report is not null && !IsValid(bytes, encoding))
            report(InvalidBytes(encoding));
        return new DecodedText(encoding.GetString(bytes[MarkLength(bytes, encoding)..]), encoding);
    }

    /// <summary>The encoding that the first bytes or the caller give; null when only the content can tell.</summary>
    public static Encoding? FindStated(ReadOnlySpan<byte> head, TextSyntax syntax, Encoding? given, Action<Diagnostic>? report) =>
        FromMark(head) ?? given ?? FromZeroBytes(head) ?? DeclaredEncoding.Find(head, syntax, report);

    public static int MarkLength(ReadOnlySpan<byte> head, Encoding encoding) =>
        FromMark(head) is null ? 0 : encoding.Preamble.Length;

    /// <summary>A string read without regard to its byte-order mark still starts with it.</summary>
    public static string WithoutMark(string text) => text.StartsWith('\uFEFF') ? text.TrimStart('\uFEFF') : text;

    public static Encoding FallBack(Action<Diagnostic>? report)
    {
        report?.Invoke(new(DiagnosticKind.Markup, "The text names no encoding and is not UTF-8; it was read as windows-1252."));
        return EncodingLabels.Windows1252;
    }

    public static Diagnostic InvalidBytes(Encoding encoding) =>
        new(DiagnosticKind.Markup, $"Some bytes are not valid {encoding.WebName}; they were replaced.");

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
