using System.Buffers;
using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Refuses, from a look at its lines, Markdown that would cost Markdig seconds or gigabytes.</summary>
internal static partial class MarkdownLimits
{
    /// <summary>Markdig gives up past this depth whatever it is told.</summary>
    private const int MarkdigDepth = 10_240;

    private static readonly SearchValues<char> InDelimiterRow = SearchValues.Create("|-:> \t\v\f");

    public static void Check(string markdown, MarkupOptions options)
    {
        if (TooManyMarkers().IsMatch(markdown))
            throw TooDeep(options.Limits);
        if (options.Markdown.UsesExtensions && MissingCells(markdown) > ParsingLimits.MaxNodes(markdown.Length))
            throw ParsingLimits.TooManyNodes(nameof(Limits.MaxInputSize), "The empty cells of tables");
    }

    public static LimitExceededException TooDeep(Limits limits) => ParsingLimits.TooDeep(Math.Min(limits.MaxDepth, MarkdigDepth));

    /// <summary>At most how many cells are added to make the rows of tables as long as their delimiter rows.</summary>
    private static long MissingCells(ReadOnlySpan<char> markdown)
    {
        var missing = 0L;
        var width = 0;
        while (!markdown.IsEmpty)
        {
            var line = markdown.IndexOfAny('\r', '\n') is >= 0 and var end ? markdown[..end] : markdown;
            markdown = markdown[line.Length..];
            markdown = markdown[(markdown.StartsWith("\r\n") ? 2 : Math.Min(1, markdown.Length))..];
            var bars = line.Count('|');
            if (!line.ContainsAnyExcept(' ', '\t'))
                width = 0;
            else if (bars > width && !line.ContainsAnyExcept(InDelimiterRow))
                width = bars;
            missing += Math.Max(0, width - bars);
        }

        return missing;
    }

    /// <summary>A line that opens more quotes and lists than <see cref="MarkdigDepth"/>.</summary>
    [GeneratedRegex(@"^(?>[ \t]*(>|([-+*]|[0-9]{1,9}[.)])[ \t])){10241}", RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex TooManyMarkers();
}
