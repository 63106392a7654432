using Galley.Engine.Elements;
using static Galley.Engine.Highlighting.Scanner;

namespace Galley.Engine.Highlighting;

/// <summary>Reads CSS and its preprocessors' languages, a statement at a time.</summary>
internal static class StyleSheetLexer
{
    private enum Place { Selector, Property, Value }

    public static void Read(Scanner scanner)
    {
        while (scanner.HasMore)
        {
            // Only its end tells a nested rule from a declaration.
            var end = scanner.Rest.IndexOfAny('{', '}', ';') is >= 0 and var at ? at : scanner.Rest.Length - 1;
            var place = scanner.Rest[end] == '{' ? Place.Selector : Place.Property;
            for (var last = scanner.Position + end; scanner.HasMore && scanner.Position <= last;)
            {
                if (scanner.Rest[0] == '@' || (scanner.Rest[0] == ':' && place == Place.Property))
                    place = Place.Value;
                ReadToken(scanner, place);
            }
        }
    }

    private static bool ReadToken(Scanner scanner, Place place)
    {
        var rest = scanner.Rest;
        return rest switch
        {
            ['/', '*', ..] => scanner.Take(LengthThrough(rest, 2, "*/"), CodeKind.Comment),
            ['/', '/', ..] when char.IsWhiteSpace(scanner.Previous) => scanner.Take(scanner.RestOfLine.Length, CodeKind.Comment),
            ['"' or '\'', ..] => scanner.Take(QuotedLength(rest), CodeKind.Text),
            ['@' or '!', .. var name] => scanner.Take(1 + WordLength(name, "-"), CodeKind.Keyword),
            ['$', ..] or ['-', '-', ..] => scanner.Take(1 + WordLength(rest[1..], "-"), CodeKind.Name),
            ['.' or '#' or ':', .. var name] when place == Place.Selector =>
                scanner.Take(1 + WordLength(name, "-"), CodeKind.Type),
            ['#' or (>= '0' and <= '9'), ..] or ['.' or '-', >= '0' and <= '9', ..] =>
                scanner.Take(1 + WordLength(rest[1..], ".%"), CodeKind.Constant),
            _ when WordLength(rest, "-") is > 0 and var length => scanner.Take(
                length,
                rest[length..].StartsWith('(') ? CodeKind.Function
                : place == Place.Selector ? CodeKind.Tag
                : place == Place.Property ? CodeKind.Name
                : null),
            _ => scanner.Take(1),
        };
    }
}
