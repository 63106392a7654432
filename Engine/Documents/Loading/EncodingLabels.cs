using System.Text;

namespace Galley.Engine;

/// <summary>Finds encodings by the names that documents use, with the meaning that browsers give them.</summary>
/// <remarks>
/// The code pages are asked for directly, so nothing depends on what the process has registered.
/// AngleSharp's table does: filled too early, it maps them all to UTF-8.
/// </remarks>
internal static class EncodingLabels
{
    public static Encoding Windows1252 => CodePage(1252);

    public static Encoding? Find(string label)
    {
        label = label.Trim(' ', '"', '\'').ToLowerInvariant();
        return label switch
        {
            "utf-8" or "utf8" => Encoding.UTF8,
            "windows-31j" or "ms932" or "cp932" => CodePage(932),
            "x-gbk" or "cp936" => CodePage(936),
            "windows-949" or "cp949" => CodePage(949),
            ['c', 'p', '1', '2', '5', >= '0' and <= '8' and var last] => CodePage(1250 + (last - '0')),
            _ => Widened(CodePagesEncodingProvider.Instance.GetEncoding(label) ?? BuiltIn(label)),
        };
    }

    /// <summary>Text that names one of these uses the larger Windows code page in practice.</summary>
    private static Encoding? Widened(Encoding? encoding) => encoding?.CodePage switch
    {
        20127 or 28591 => Windows1252,
        28599 => CodePage(1254),
        51949 => CodePage(949),
        _ => encoding,
    };

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static Encoding? BuiltIn(string label)
    {
        try
        {
            return Encoding.GetEncoding(label);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
