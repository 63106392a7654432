using Galley.Engine.Elements;
using static Galley.Engine.Highlighting.Scanner;

namespace Galley.Engine.Highlighting;

/// <summary>Reads HTML and XML, with the scripts and sheets in them.</summary>
internal static class MarkupLexer
{
    public static void Read(Scanner scanner)
    {
        while (scanner.HasMore)
        {
            var rest = scanner.Rest;
            _ = rest switch
            {
                ['<', '!', '-', '-', ..] => scanner.Take(LengthThrough(rest, 4, "-->"), CodeKind.Comment),
                ['<', '!', '[', ..] => scanner.Take(LengthThrough(rest, 3, "]]>"), CodeKind.Text),
                ['<', '!' or '?', ..] => scanner.Take(LengthThrough(rest, 2, ">"), CodeKind.Keyword),
                ['<', var first, ..] when first == '/' || char.IsLetter(first) => ReadTag(scanner),
                ['&', .. var name] when WordLength(name, "#") is > 0 and var length =>
                    name[length..].StartsWith(';') ? scanner.Take(length + 2, CodeKind.Constant) : scanner.Take(length + 1),
                _ => scanner.Take(1),
            };
        }
    }

    private static bool ReadTag(Scanner scanner)
    {
        var isEnd = scanner.Rest[1] == '/';
        scanner.Take(isEnd ? 2 : 1);
        var name = scanner.Rest[..WordLength(scanner.Rest, "-:.")].ToString().ToLowerInvariant();
        scanner.Take(name.Length, CodeKind.Tag);
        while (scanner.HasMore && scanner.Rest is [not ('>' or '<'), ..] rest)
        {
            _ = rest[0] is '"' or '\'' ? scanner.Take(LengthThrough(rest, 1, rest[..1]), CodeKind.Text)
                : WordLength(rest, "-:.@") is > 0 and var length
                    ? scanner.Take(length, scanner.Previous == '=' ? CodeKind.Text : CodeKind.Name)
                    : scanner.Take(1);
        }

        if (!isEnd && name is "script" or "style" && scanner.Previous != '/' && scanner.Rest.StartsWith('>'))
        {
            scanner.Take(1);
            var end = scanner.Rest.IndexOf("</" + name, StringComparison.OrdinalIgnoreCase);
            scanner.Within(
                end < 0 ? scanner.Rest.Length : end,
                name == "style" ? StyleSheetLexer.Read : script => new ProgramLexer(script, Languages.JavaScript).Read());
        }

        return true;
    }
}
