using System.Text;
using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Trims, collapses and escapes the white space of markup, which is ASCII only.</summary>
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

    public static string Collapse(string text) => Collapsible().Replace(text, " ");

    public static int CountLineBreaks(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    /// <summary>Puts a value in quotes and on one line.</summary>
    public static string Quote(string value) => new StringBuilder(value)
        .Replace("\\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n").Replace("\r", @"\r")
        .Insert(0, '"').Append('"').ToString();

    [GeneratedRegex(@"[ \t\n\r\f]{2,}|[\t\n\r\f]")]
    private static partial Regex Collapsible();
}

/// <summary>What is done with the spaces, tabs and line ends in a node's text. No-break spaces always stay.</summary>
public enum TextSpacing
{
    /// <summary>They stay as written.</summary>
    Raw,

    /// <summary>They are removed from both ends.</summary>
    Trimmed,

    /// <summary>They are removed from both ends, and each stretch of them within becomes one space.</summary>
    Collapsed,
}
