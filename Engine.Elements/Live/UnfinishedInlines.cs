using System.Text.RegularExpressions;

namespace Galley.Engine.Elements;

/// <summary>Closes the emphasis, code, links and formulas that are open at the end of a Markdown paragraph.</summary>
internal sealed partial class UnfinishedInlines(string text, MarkdownOptions options)
{
    /// <summary>What ends a link whose address has not come.</summary>
    private const string LinkEnd = "](#)";

    /// <summary>Past this many open spans the text is not prose, and is left as it is.</summary>
    private const int MostOpen = 32;

    private readonly List<(int Start, string Closer)> _open = [];

    public static string Complete(string text, MarkdownOptions options) => new UnfinishedInlines(text, options).Run();

    private string Run()
    {
        for (var at = 0; at < text.Length;)
        {
            if (_open.Count > MostOpen)
                return text;
            var (next, ending) = Read(at);
            if (ending is not null)
                return Close(text[..at] + ending);
            at = next;
        }
        return Close(text);
    }

    /// <summary>Reads one construct. If it runs to the end of the text, gives what to show in its place.</summary>
    private (int Next, string? Ending) Read(int at) => text[at] switch
    {
        '\\' or '$' when UnfinishedFormula.Read(text, at, options) is { } formula => formula,
        '\\' => (at + 2, at + 1 == text.Length ? "" : null),
        '`' => ReadCode(at),
        '*' or '_' => ReadDelimiters(at),
        '~' when options.UsesExtensions => ReadDelimiters(at),
        '[' => ReadBracket(at),
        ']' => ReadLinkEnd(at),
        '<' or '&' when OpenTagOrEntity().IsMatch(text, at) => (at, ""),
        _ => (at + 1, null),
    };

    private (int, string?) ReadCode(int at)
    {
        var length = RunLength(at);
        for (var end = text.IndexOf('`', at + length); end >= 0; end = text.IndexOf('`', end + RunLength(end)))
        {
            if (RunLength(end) == length)
                return (end + length, null);
        }

        var code = text[(at + length)..].TrimEnd('`').TrimEnd();
        var marks = text.Substring(at, length);
        return (at, code.Length == 0 ? "" : marks + code + marks);
    }

    /// <summary>The flanking rules of CommonMark §6.2, as far as prose needs them.</summary>
    private (int, string?) ReadDelimiters(int at)
    {
        var mark = text[at];
        var end = at + RunLength(at);
        if (end == text.Length)
            return (at, "");

        var before = at == 0 ? ' ' : text[at - 1];
        var after = text[end];
        var left = end - at;
        if (!char.IsWhiteSpace(before) && (mark != '_' || !char.IsLetterOrDigit(after)))
        {
            for (; left > 0 && _open.FindLastIndex(span => span.Closer[0] == mark) is >= 0 and var index; left--)
                _open.RemoveRange(index, _open.Count - index);
        }

        // A lone star inside a word is more often a product than emphasis.
        var isInWord = char.IsLetterOrDigit(before) && (mark == '_' || left == 1);
        if (!char.IsWhiteSpace(after) && !isInWord && (mark != '~' || left == 2))
            _open.AddRange(Enumerable.Repeat((at, mark.ToString()), left));
        return (end, null);
    }

    private (int, string?) ReadBracket(int at)
    {
        if (OpenNote().IsMatch(text, at))
            return (at, "");
        if (at == 0 || !char.IsLetterOrDigit(text[at - 1]))
            _open.Add((at, LinkEnd));
        return (at + 1, null);
    }

    private (int, string?) ReadLinkEnd(int at)
    {
        var index = _open.FindLastIndex(span => span.Closer == LinkEnd);
        if (index < 0)
            return (at + 1, null);

        var next = at + 1;
        for (var depth = 0; next < text.Length && (depth > 0 || (next == at + 1 && text[next] == '(')); next++)
        {
            depth += text[next] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth > 0 && next + 1 == text.Length)
                return (at, "");
        }
        if (at + 1 == text.Length)
            return (at, "");
        _open.RemoveRange(index, _open.Count - index);
        return (next, null);
    }

    private string Close(string shown)
    {
        // Half an image is nothing yet.
        if (_open.FindIndex(span => span is { Closer: LinkEnd, Start: > 0 } && text[span.Start - 1] == '!') is >= 0 and var image)
        {
            shown = shown[..(_open[image].Start - 1)];
            _open.RemoveRange(image, _open.Count - image);
        }

        for (var index = _open.Count - 1; index >= 0; index--)
        {
            var (start, closer) = _open[index];
            shown = shown.TrimEnd();
            var isEmpty = start >= shown.Length || !shown.AsSpan(start).ContainsAnyExcept(text[start]);
            shown = isEmpty ? shown[..Math.Min(start, shown.Length)] : shown + closer;
        }
        return shown;
    }

    private int RunLength(int at) => text.Length - at - text.AsSpan(at).TrimStart(text[at]).Length;

    [GeneratedRegex(@"\G(</?([a-zA-Z][^<>\n]{0,500})?|&#?\w{0,31})\z", RegexOptions.ExplicitCapture)]
    private static partial Regex OpenTagOrEntity();

    /// <summary>A footnote's mark or an alert's kind.</summary>
    [GeneratedRegex(@"\G\[[\^!][\w-]{0,40}\]?\z")]
    private static partial Regex OpenNote();
}
