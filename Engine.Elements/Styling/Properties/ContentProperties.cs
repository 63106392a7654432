namespace Galley.Engine.Elements;

/// <summary>Generated content, with its counters and quotation marks.</summary>
internal static class ContentProperties
{
    private static readonly Longhand<Optional<ValueList<ContentItem>>> Content = new("content", ReadContent);
    private static readonly Longhand<Optional<ValueList<string>>> Quotes = new("quotes", ReadQuotes, rootValue: "auto");
    private static readonly Longhand<ValueList<CounterChange>> Reset = new("counter-reset", reader => ReadChanges(reader, 0));
    private static readonly Longhand<ValueList<CounterChange>> Increment =
        new("counter-increment", reader => ReadChanges(reader, 1));
    private static readonly Longhand<ValueList<CounterChange>> Set = new("counter-set", reader => ReadChanges(reader, 0));

    public static Property[] All => [Content, Quotes, Reset, Increment, Set];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values) => style with
    {
        // On a marker, none removes it and normal leaves it to the list's style.
        Content = values.Get(Content)?.Value is { } items && (items.Count > 0 || values.Role == StyleRole.Marker)
            ? items
            : (ValueList<ContentItem>?)null,
        Quotes = values.Get(Quotes) is { } quotes ? quotes.Value : style.Quotes,
        CounterReset = values.Get(Reset) ?? default,
        CounterIncrement = values.Get(Increment) ?? default,
        CounterSet = values.Get(Set) ?? default,
    };

    private static Optional<ValueList<ContentItem>>? ReadContent(ValueReader reader)
    {
        if (reader.Choose("normal", "none") is { } isNone)
            return isNone ? new(default(ValueList<ContentItem>)) : new(null);
        List<ContentItem> items = [];
        while (!reader.IsAtEnd && !reader.Current.Is('/'))
        {
            if (ReadItem(reader) is not { } item)
                return null;
            items.Add(item);
        }

        // What follows a slash is for speech.
        reader.TakeRest();
        return items.Count > 0 ? new(new ValueList<ContentItem>([.. items])) : null;
    }

    private static ContentItem? ReadItem(ValueReader reader)
    {
        if (reader.Read(CssTokenKind.String) is { } text)
            return new TextContent(text);
        if (reader.Current.Kind == CssTokenKind.Name)
            return ReadQuote(reader);
        if (ImageValue.Read(reader) is { } image)
            return image.LoadPicture(reader.Context) is { } source ? new ImageContent(source) : new TextContent("");
        var name = reader.Current.Text;
        var arguments = reader.Enter();
        return (name, arguments.Read(CssTokenKind.Name)) switch
        {
            ("attr", { } attribute) => new AttributeContent(attribute),
            ("counter", { } counter) => ReadCounter(arguments, counter, null),
            ("counters", { } counter) when arguments.Accept(',') && arguments.Read(CssTokenKind.String) is { } separator =>
                ReadCounter(arguments, counter, separator),
            _ => null,
        };
    }

    private static QuoteContent? ReadQuote(ValueReader reader) =>
        reader.Choose("close-quote", "open-quote") is { } opens ? new(opens, IsDrawn: true)
        : reader.Choose("no-close-quote", "no-open-quote") is { } deepens ? new(deepens, IsDrawn: false)
        : null;

    private static CounterContent? ReadCounter(ValueReader reader, string name, string? separator) =>
        (reader.Accept(',') ? ListProperties.ReadType(reader) : new("decimal")) is { } style && reader.IsAtEnd
            ? new(name, style, separator)
            : null;

    private static Optional<ValueList<string>>? ReadQuotes(ValueReader reader)
    {
        if (reader.Choose("auto", "none") is { } isNone)
            return isNone ? new(default(ValueList<string>)) : new(null);
        List<string> marks = [];
        while (reader.Read(CssTokenKind.String) is { } mark)
            marks.Add(mark);
        return marks.Count % 2 == 0 ? new(new ValueList<string>([.. marks])) : null;
    }

    private static ValueList<CounterChange>? ReadChanges(ValueReader reader, int defaultValue)
    {
        if (reader.Accept("none"))
            return default(ValueList<CounterChange>);
        List<CounterChange> changes = [];
        while (reader.Read(CssTokenKind.Name) is { } name)
            changes.Add(new(name, reader.ReadInteger() ?? defaultValue));
        return new ValueList<CounterChange>([.. changes]);
    }
}
