namespace Galley.Engine.Elements;

/// <summary>The bookmarks of a PDF (CSS Generated Content, section 3.3).</summary>
internal static class BookmarkProperties
{
    private static readonly TextContent OwnText = new(BlockSemantics.OwnText);

    private static readonly StylePart<BookmarkStyle> Part = StyleParts.Element.Part(
        style => style.Bookmark ?? BookmarkStyle.Initial,
        (style, part) => style with { Bookmark = part == BookmarkStyle.Initial ? null : part });

    public static Property[] All =>
    [
        Part.Value("bookmark-level", Grammar.Optional("auto", Grammar.Count.Or("none", 0)),
            part => part.Level, (part, value) => part with { Level = value }),
        Part.Value("bookmark-label", Grammar.Optional("auto", Grammar.Of(ReadLabel, WriteLabel)),
            part => part.Label, (part, value) => part with { Label = value }),
        Part.Keyword("bookmark-state", "open | closed", part => part.IsClosed, (part, value) => part with { IsClosed = value }),
    ];

    private static string WriteLabel(ValueList<ContentItem> items) =>
        string.Join(' ', items.Select(item => item == OwnText ? "content(text)" : ContentProperties.Write(item)));

    private static ValueList<ContentItem>? ReadLabel(ValueReader reader)
    {
        List<ContentItem> items = [];
        while (!reader.IsAtEnd)
        {
            if (ReadItem(reader) is not ({ } item and (TextContent or AttributeContent or CounterContent)))
                return null;
            items.Add(item);
        }

        return items.Count > 0 ? new ValueList<ContentItem>([.. items]) : null;
    }

    private static ContentItem? ReadItem(ValueReader reader) => reader.Accept("contents") ? OwnText
        : ContentProperties.ReadItem(reader) is var item && item is TargetTextContent { Url: null, Part: TextPart.Text } ? OwnText
        : item;
}
