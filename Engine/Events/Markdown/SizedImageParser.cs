using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax.Inlines;

namespace Galley.Engine;

/// <summary>Reads the end of <c>![alt](a.png =200x100 "title")</c>: takes the size, and leaves the rest to Markdig.</summary>
internal sealed partial class SizedImageParser : InlineParser
{
    private readonly LinkInlineParser _links = new();

    public SizedImageParser() => OpeningCharacters = [']'];

    /// <summary>The width and height that were written for an image, as attributes.</summary>
    public static MarkupAttribute[] SizeOf(LinkInline image) =>
        image.GetData(typeof(SizedImageParser)) as MarkupAttribute[] ?? [];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var match = Ending().Match(slice.Text, slice.Start, slice.Length);
        if (!match.Success || processor.Inline?.FirstParentOfType<LinkDelimiterInline>() is not { IsImage: true })
            return false;
        var unsized = new StringSlice(match.Result("](${url}${title})"));
        if (!_links.Match(processor, ref unsized))
            return false;
        MarkupAttribute[] size = [new("width", match.Groups["width"].Value), new("height", match.Groups["height"].Value)];
        processor.Inline.SetData(typeof(SizedImageParser), Array.FindAll(size, side => side.Value.Length > 0));
        slice.Start += match.Length;
        return true;
    }

    [GeneratedRegex(
        """
        \A\]\( \s* (?<url><[^<>\n]*> | ([^\s()] | \([^\s()]*\))+)
        \s+ =(?!x\D) (?<width>[0-9]*) x (?<height>[0-9]*) (?<title>\s+ ("[^"]*" | '[^']*'))? \s* \)
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Ending();
}
