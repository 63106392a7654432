using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Trims and collapses the white space of markup, which is ASCII only.</summary>
internal static partial class Spacing
{
    public static readonly char[] WhiteSpace = [' ', '\t', '\n', '\r', '\f'];

    public static string Apply(string text, TextSpacing spacing) => spacing switch
    {
        TextSpacing.Raw => text,
        TextSpacing.Trimmed => text.Trim(WhiteSpace),
        TextSpacing.Collapsed => Collapse(text.Trim(WhiteSpace)),
        _ => throw new ArgumentOutOfRangeException(nameof(spacing)),
    };

    public static string Collapse(string text) => Stretch().Replace(text, " ");

    [GeneratedRegex(@"[ \t\n\r\f]{2,}|[\t\n\r\f]")]
    private static partial Regex Stretch();
}
