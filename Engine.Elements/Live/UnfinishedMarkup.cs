using System.Text.RegularExpressions;

namespace Galley.Engine.Elements;

/// <summary>Rewrites the end of a source that is cut off, so that it shows as it is going to, without its markup.</summary>
internal static partial class UnfinishedMarkup
{
    public static string Complete(ReadOnlySpan<char> source, bool isMarkdown, MarkdownOptions options)
    {
        var text = (source is [.. var rest, var last] && char.IsHighSurrogate(last) ? rest : source).ToString();
        if (!isMarkdown)
            return OpenTagOrEntity().Replace(text, "");

        var lineStart = text.LastIndexOf('\n') + 1;
        var (leafStart, isInFence) = FindLastLeaf(text, lineStart);
        if (isInFence)
            return text.AsSpan(lineStart).TrimStart(" \t>").ContainsAnyExcept('`', '~') ? text : text[..lineStart];
        if (options.UsesExtensions && OpenTableHead().Match(text) is { Success: true } head)
            return text[..head.Index] + CompleteTableHead(head.Groups["row"].Value, options);
        if (Fence().IsMatch(text.AsSpan(lineStart)))
            return text;

        // A line of marks alone could be a rule, a heading's underline, or the start of a list, a fence or emphasis.
        if (lineStart < text.Length && MarksOnly().IsMatch(text.AsSpan(lineStart)))
            return Complete(text.AsSpan(0, lineStart), isMarkdown, options);
        return text[..leafStart] + UnfinishedInlines.Complete(text[leafStart..], options);
    }

    /// <summary>Where the inline content of the last block begins, and whether a fence is open when the last line does.</summary>
    private static (int Start, bool IsInFence) FindLastLeaf(string text, int lastLine)
    {
        var start = 0;
        string? fence = null;
        for (int at = 0, end; at < text.Length; at = end)
        {
            end = at == lastLine ? text.Length : text.IndexOf('\n', at) + 1;
            var line = text.AsSpan(at..end);
            if (at < lastLine && Fence().IsMatch(line))
            {
                var marks = line[line.IndexOfAny('`', '~')..].TrimEnd();
                if (fence is null)
                    fence = marks[..^marks.TrimStart(marks[0]).Length].ToString();
                else if (marks.StartsWith(fence) && !marks.ContainsAnyExcept(fence[0]))
                    fence = null;
                start = end;
            }
            else if (at < lastLine && (line.IsWhiteSpace() || line[0] is '#' or '|'))
            {
                start = end;
            }
            else if (at < lastLine || !MarksOnly().IsMatch(line))
            {
                foreach (var marker in BlockMarker().EnumerateMatches(line))
                    start = at + marker.Length;
            }
        }
        return (start, fence is not null);
    }

    /// <summary>A row is a table only once the row of dashes below it is whole, so one is put there.</summary>
    private static string CompleteTableHead(string row, MarkdownOptions options)
    {
        row = UnfinishedInlines.Complete(row.TrimEnd(), options).TrimEnd();
        var cells = CellBorder().Count(row.TrimEnd('|'));
        return cells == 0 ? "" : $"{row}\n|{string.Concat(Enumerable.Repeat("-|", cells))}";
    }

    [GeneratedRegex(@"(</?|&#?\w{0,31})\z", RegexOptions.RightToLeft)]
    private static partial Regex OpenTagOrEntity();

    [GeneratedRegex(@"\A[ \t>]*(?:(?:[-+*]|\d{1,9}[.)]) +)?(?:`{3,}[^`]*\z|~{3})")]
    private static partial Regex Fence();

    [GeneratedRegex(@"\A[ \t>]*(?:\d{1,9}[.)]?)?[-=*_+#~`|> \t]*(?:\[[ xX]?\]? ?)?\z", RegexOptions.NonBacktracking)]
    private static partial Regex MarksOnly();

    [GeneratedRegex(@"\A[ \t>]*(?:[-+*]|\d{1,9}[.)]|#{1,6}) ")]
    private static partial Regex BlockMarker();

    /// <summary>A row that follows no other, and then as much of a row of dashes as has come.</summary>
    [GeneratedRegex(@"(?<=\A|(?:\A|\n)(?:[^|\n][^\n]*)?\n)(?<row>\|[^\n]*)(?:\n[-|: \t]*)?\z")]
    private static partial Regex OpenTableHead();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex CellBorder();
}
