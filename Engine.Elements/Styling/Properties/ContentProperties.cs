using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>Generated content, with its counters and quotation marks.</summary>
internal static class ContentProperties
{
    private static readonly Longhand<ValueList<ContentItem>?> Content = Element.Combined(
        "content",
        Grammar.Optional("normal", Grammar.Of(ReadContent, items => string.Join(' ', items.Select(Write))).Or("none", default)),
        style => style.Content);

    public static Property[] All =>
    [
        Content,
        Element.Inherited.Value("quotes",
            Grammar.Optional("auto", Grammar.Of(ReadQuotes, WriteQuotes).Or("none", default)),
            style => style.Quotes, (style, value) => style with { Quotes = value }),
        Element.Value("counter-reset", CounterChanges(defaultValue: 0),
            style => style.CounterReset, (style, value) => style with { CounterReset = value }),
        Element.Value("counter-increment", CounterChanges(defaultValue: 1),
            style => style.CounterIncrement, (style, value) => style with { CounterIncrement = value }),
        Element.Value("counter-set", CounterChanges(defaultValue: 0),
            style => style.CounterSet, (style, value) => style with { CounterSet = value }),
    ];

    /// <summary>
    /// On a marker, <c>none</c> removes it and <c>normal</c> leaves it to the list's style. Elsewhere they are alike.
    /// </summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var content = values.Get(Content, null);
        var needsPages = content?.Any(item => item is PagedContent) == true && !values.Context.Environment.IsPrint;
        if (needsPages || (content is { Count: 0 } && values.Role != StyleRole.Marker))
            content = null;
        return content is null && style.Content is null ? style : style with { Content = content };
    }

    private static Grammar<ValueList<CounterChange>> CounterChanges(int defaultValue) => Grammar.Of(
        reader => ReadChanges(reader, defaultValue),
        changes => string.Join(' ', changes.Select(Write))).Or("none", default);

    private static string Write(CounterChange change) => $"{CssValues.Identifier(change.Name)} {CssValues.Integer(change.Value)}";

    private static string WriteQuotes(ValueList<string> marks) => string.Join(' ', marks.Select(CssText.Quote));

    public static string Write(ContentItem item) => item switch
    {
        TextContent text => CssText.Quote(text.Text),
        AttributeContent attribute => $"attr({CssValues.Identifier(attribute.Name)})",
        QuoteContent quote => $"{(quote.IsDrawn ? "" : "no-")}{(quote.Opens ? "open" : "close")}-quote",
        CounterContent { Separator: { } separator } counter =>
            $"counters({CssValues.Identifier(counter.Name)},{CssText.Quote(separator)},{ListProperties.Write(counter.Style)})",
        CounterContent counter => $"counter({CssValues.Identifier(counter.Name)},{ListProperties.Write(counter.Style)})",
        PagedContent paged => PageProperties.Write(paged),
        _ => CssValues.Image(((ImageContent)item).Source),
    };

    private static ValueList<ContentItem>? ReadContent(ValueReader reader)
    {
        List<ContentItem> items = [];
        while (!reader.IsAtEnd && !reader.Current.Is('/'))
        {
            if (ReadItem(reader) is not { } item)
                return null;
            items.Add(item);
        }

        // What follows a slash is for speech.
        reader.TakeRest();
        return items.Count > 0 ? new ValueList<ContentItem>([.. items]) : null;
    }

    public static ContentItem? ReadItem(ValueReader reader)
    {
        if (reader.Read(CssTokenKind.String) is { } text)
            return new TextContent(text);
        if (reader.Current.Kind == CssTokenKind.Name)
            return ReadQuote(reader);
        if (ImageValue.Read(reader) is { } image)
            return image.LoadPicture(reader.Context) is { } source ? new ImageContent(source) : new TextContent("");
        var name = reader.Current.Text;
        var arguments = reader.Enter();
        return name switch
        {
            "attr" => arguments.Read(CssTokenKind.Name) is { } attribute ? new AttributeContent(attribute) : null,
            "counter" or "counters" => ReadCounter(arguments, hasSeparator: name == "counters"),
            _ => PageProperties.ReadContent(name, arguments),
        };
    }

    public static CounterContent? ReadCounter(ValueReader reader, bool hasSeparator)
    {
        var name = reader.Read(CssTokenKind.Name);
        var separator = hasSeparator && reader.Accept(',') ? reader.Read(CssTokenKind.String) : null;
        var style = reader.Accept(',') ? ListProperties.ReadType(reader) : new("decimal");
        return name is not null && style is not null && hasSeparator == separator is not null && reader.IsAtEnd
            ? new(name, style.Value, separator)
            : null;
    }

    private static QuoteContent? ReadQuote(ValueReader reader) =>
        reader.Choose("close-quote", "open-quote") is { } opens ? new(opens, IsDrawn: true)
        : reader.Choose("no-close-quote", "no-open-quote") is { } deepens ? new(deepens, IsDrawn: false)
        : null;

    private static ValueList<string>? ReadQuotes(ValueReader reader)
    {
        List<string> marks = [];
        while (reader.Read(CssTokenKind.String) is { } mark)
            marks.Add(mark);
        return marks.Count % 2 == 0 ? new ValueList<string>([.. marks]) : null;
    }

    private static ValueList<CounterChange>? ReadChanges(ValueReader reader, int defaultValue)
    {
        List<CounterChange> changes = [];
        while (reader.Read(CssTokenKind.Name) is { } name)
            changes.Add(new(name, reader.ReadInteger() ?? defaultValue));
        return new ValueList<CounterChange>([.. changes]);
    }
}
