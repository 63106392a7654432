namespace Galley.Engine;

/// <summary>A link and the text that it covers.</summary>
/// <param name="Link">The link.</param>
/// <param name="Range">From its first character to its last.</param>
public readonly record struct LinkRange(TextLink Link, TextRange Range);

/// <summary>A named place that a <c>#name</c> link leads to.</summary>
/// <param name="Name">The name, without <c>#</c>.</param>
/// <param name="Position">Where in the text it is.</param>
public readonly record struct TextAnchor(string Name, int Position);

/// <summary>A heading and its text.</summary>
/// <param name="Level">From 1, the highest, to 6.</param>
/// <param name="Range">Its text, without the final <c>\n</c>.</param>
public readonly record struct HeadingRange(int Level, TextRange Range);

/// <summary>An attachment and its U+FFFC.</summary>
/// <param name="Attachment">The attachment.</param>
/// <param name="Range">The one character that stands for it.</param>
public readonly record struct AttachmentRange(TextAttachment Attachment, TextRange Range);

/// <summary>Finds the ranges of links and headings.</summary>
internal static class LandmarkFinder
{
    public static List<LinkRange> Links(AttributedString text)
    {
        var links = new List<LinkRange>();
        foreach (var run in text.Runs)
        {
            if (run.Link is null || run.Range.IsEmpty)
                continue;
            if (links.Count > 0 && links[^1].Link == run.Link)
                links[^1] = new(run.Link, TextRange.Between(links[^1].Range.Start, run.Range.End));
            else
                links.Add(new(run.Link, run.Range));
        }
        return links;
    }

    public static List<HeadingRange> Headings(AttributedString text)
    {
        var headings = new List<HeadingRange>();
        TextBlock? previous = null;
        foreach (var paragraph in text.Paragraphs)
        {
            var heading = paragraph.Block;
            while (heading is not null && heading.Meaning.Role != BlockRole.Heading)
                heading = heading.Parent;
            if (heading is null || paragraph.Range.IsEmpty)
                continue;

            var end = text.ContentEnd(paragraph);
            if (heading == previous)
                headings[^1] = headings[^1] with { Range = TextRange.Between(headings[^1].Range.Start, end) };
            else
                headings.Add(new(heading.Meaning.Number, TextRange.Between(paragraph.Range.Start, end)));
            previous = heading;
        }
        return headings;
    }
}
