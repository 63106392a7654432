using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>
/// Takes long style sheets out of a page before it is parsed, and leaves a mark in the place of each. The parser would copy a
/// framework twice on the large object heap, which costs more than all the rest of such a page.
/// </summary>
internal sealed class LiftedSheets
{
    private const int MinLength = 8_000;

    /// <summary>No page can know it, so none can pass a sheet of its own off as a lifted one.</summary>
    private static readonly string Mark = $"{Guid.NewGuid():N}";

    private readonly Dictionary<string, ReadOnlyMemory<char>> _byMark = [];

    /// <summary>Null, and leaves the page as it is, if it has no long sheet.</summary>
    public static LiftedSheets? TakeFrom(ref string html)
    {
        LiftedSheets? lifted = null;
        List<string>? rest = null;
        var copied = 0;
        var position = 0;
        while (html.Length - position > MinLength && FindSheet(html, position) is var (start, end))
        {
            position = end;
            if (end - start < MinLength)
                continue;
            var mark = Mark + (lifted ??= new())._byMark.Count;
            lifted._byMark[mark] = html.AsMemory(start..end);
            (rest ??= []).AddRange(html[copied..start], mark);
            copied = end;
        }
        if (rest is not null)
            html = string.Concat([.. rest, html[copied..]]);
        return lifted;
    }

    /// <summary>
    /// Whether the parser took each for a sheet too. What looks like one may be in a comment, a script or a drawing.
    /// </summary>
    public bool AreAllIn(IEnumerable<IElement> styles) =>
        styles.Count(style => style.NamespaceUri == NamespaceNames.HtmlUri
            && Find(style.TextContent) is not null) == _byMark.Count;

    /// <summary>The sheet that the text of a <c>style</c> element stands for, if it is a mark.</summary>
    public ReadOnlyMemory<char>? Find(string text) =>
        _byMark.TryGetValue(text, out var sheet) ? sheet : default(ReadOnlyMemory<char>?);

    private static (int Start, int End)? FindSheet(string html, int position)
    {
        var open = html.IndexOf("<style", position, StringComparison.OrdinalIgnoreCase);
        var start = open < 0 ? 0 : html.IndexOf('>', open) + 1;
        var end = start == 0 ? -1 : html.IndexOf("</style", start, StringComparison.OrdinalIgnoreCase);
        return end < 0 ? null : (start, end);
    }
}
