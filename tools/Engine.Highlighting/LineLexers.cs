using Galley.Engine.Elements;
using static Galley.Engine.Highlighting.Scanner;

namespace Galley.Engine.Highlighting;

/// <summary>Reads the formats in which the start of a line says what it is.</summary>
internal static class LineLexers
{
    public static void ReadPatch(Scanner scanner) => EachLine(scanner, line => line.Take(line.Rest.Length, line.Rest switch
    {
        ['+', '+', '+', ..] or ['-', '-', '-', ..] or ['d', 'i', 'f', 'f', ' ', ..] => CodeKind.Comment,
        ['@', '@', ..] => CodeKind.Function,
        ['+' or '>', ..] => CodeKind.Inserted,
        ['-' or '<', ..] => CodeKind.Deleted,
        _ => null,
    }));

    /// <summary>Reads TOML and INI files.</summary>
    public static void ReadSettings(Scanner scanner)
    {
        while (scanner.HasMore)
        {
            scanner.SkipBlanks();
            var line = scanner.RestOfLine;
            if (line is ['#' or ';', ..])
                scanner.Take(line.Length, CodeKind.Comment);
            else if (line.TrimEnd() is ['[', .., ']'])
                scanner.Take(line.Length, CodeKind.Tag);
            else if (line.IndexOfAny('=', '#') is > 0 and var end && line[end] == '=')
                scanner.Take(line[..end].TrimEnd().Length, CodeKind.Name);
            ReadValues(scanner);
            scanner.Take(1);
        }
    }

    public static void ReadYaml(Scanner scanner)
    {
        // The indentation of the key whose value is a block of text, while that lasts.
        int? blockIndent = null;
        EachLine(scanner, line =>
        {
            var start = line.Position;
            line.SkipBlanks();
            if (line.Rest.IsEmpty || line.Position - start > blockIndent)
            {
                line.Take(line.Rest.Length, CodeKind.Text);
                return;
            }

            while (line.Rest is ['-', ' ', ..])
                line.Take(2);
            var indent = line.Position - start;
            var keyLength = KeyLength(line.Rest);
            line.Take(keyLength, CodeKind.Name);
            line.Take(keyLength > 0 ? 1 : 0);
            line.SkipBlanks();
            blockIndent = line.Rest is ['|' or '>', ..] ? indent : null;
            ReadYamlValue(line);
        });
    }

    public static void ReadMarkdown(Scanner scanner)
    {
        var isFenced = false;
        EachLine(scanner, line =>
        {
            line.SkipBlanks();
            var rest = line.Rest;
            var isFence = rest.StartsWith("```") || rest.StartsWith("~~~");
            isFenced ^= isFence;
            if (isFence || isFenced || rest is ['#' or '>', ..])
                line.Take(rest.Length, isFence || isFenced ? CodeKind.Text : rest[0] == '#' ? CodeKind.Tag : CodeKind.Comment);
            else if (rest is ['-' or '*' or '+', ' ', ..] || rest.TrimStart("0123456789") is ['.', ' ', ..])
                line.Take(Math.Max(0, rest.IndexOf(' ')), CodeKind.Keyword);
            ReadMarkdownInlines(line);
        });
    }

    private static void EachLine(Scanner scanner, Action<Scanner> read)
    {
        while (scanner.HasMore)
        {
            scanner.Within(scanner.RestOfLine.Length, read);
            scanner.Take(1);
        }
    }

    private static int KeyLength(ReadOnlySpan<char> line)
    {
        if (line is [] or ['#' or '[' or '{', ..])
            return 0;
        var start = line[0] is '"' or '\'' ? QuotedLength(line) : 0;
        return line[start..].IndexOf(": ") is >= 0 and var at ? start + at : line.TrimEnd() is [.. var key, ':'] ? key.Length : 0;
    }

    private static void ReadYamlValue(Scanner line)
    {
        var rest = line.Rest;
        if (rest is [not ('"' or '\'' or '[' or '{' or '#'), ..])
        {
            var value = (rest.IndexOf(" #") is >= 0 and var comment ? rest[..comment] : rest).TrimEnd();
            var isMark = value is "---" or ['&' or '*' or '!' or '|' or '>', ..];
            line.Take(value.Length, isMark ? CodeKind.Keyword : IsConstant(value) ? CodeKind.Constant : CodeKind.Text);
        }

        ReadValues(line);
    }

    /// <summary>Reads strings, numbers and a comment, up to the end of the line.</summary>
    private static void ReadValues(Scanner scanner)
    {
        while (scanner.HasMore && scanner.Rest is [not '\n', ..] rest)
        {
            _ = rest switch
            {
                ['"', '"', '"', ..] or ['\'', '\'', '\'', ..] => scanner.Take(LengthThrough(rest, 3, rest[..3]), CodeKind.Text),
                ['"' or '\'', ..] => scanner.Take(QuotedLength(rest), CodeKind.Text),
                ['#', ..] when char.IsWhiteSpace(scanner.Previous) => scanner.Take(scanner.RestOfLine.Length, CodeKind.Comment),
                _ when WordLength(rest, ".-") is > 0 and var length =>
                    scanner.Take(length, IsConstant(rest[..length]) ? CodeKind.Constant : null),
                _ => scanner.Take(1),
            };
        }
    }

    private static bool IsConstant(ReadOnlySpan<char> value) => value is "true" or "false" or "True" or "False" or "null" or "~"
        || (value.ContainsAnyInRange('0', '9') && value.TrimStart("+-0123456789._").IsEmpty);

    private static void ReadMarkdownInlines(Scanner line)
    {
        while (line.HasMore)
        {
            var rest = line.Rest;
            _ = rest switch
            {
                ['`', ..] => line.Take(LengthThrough(rest, 1, "`"), CodeKind.Text),
                ['*', '*', ..] => line.Take(LengthThrough(rest, 2, "**"), CodeKind.Type),
                ['(', ..] when line.Previous == ']' => line.Take(LengthThrough(rest, 1, ")"), CodeKind.Function),
                _ => line.Take(rest[0] == '\\' ? 2 : 1),
            };
        }
    }
}
