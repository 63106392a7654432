namespace Galley.Engine.Elements;

/// <summary>The records that a style is made of. A property is declared on the one that holds it.</summary>
internal static class StyleParts
{
    public static readonly StylePart<BoxStyle> Box =
        new(StylePlace.Box, style => style.Box, (style, box) => style with { Box = box });

    public static readonly StylePart<TextStyle> Text =
        new(StylePlace.Text, style => style.Text, (style, text) => style with { Text = text });

    public static readonly StylePart<ParagraphStyle> Paragraph =
        new(StylePlace.Paragraph, style => style.Paragraph, (style, paragraph) => style with { Paragraph = paragraph });

    /// <inheritdoc cref="StylePlace.Element"/>
    public static readonly StylePart<ComputedStyle> Element = new(StylePlace.Element, style => style, (_, style) => style);
}

/// <summary>One record of a style, which declares the properties that it holds.</summary>
internal sealed class StylePart<TRecord>(
    StylePlace place,
    Func<ComputedStyle, TRecord> find,
    Func<ComputedStyle, TRecord, ComputedStyle> replace,
    bool isInherited = false)
    where TRecord : class
{
    /// <summary>The same record, for declaring properties that are inherited.</summary>
    public StylePart<TRecord> Inherited => new(place, find, replace, isInherited: true);

    /// <summary>A record inside this one.</summary>
    public StylePart<TInner> Part<TInner>(Func<TRecord, TInner> get, Func<TRecord, TInner, TRecord> set) where TInner : class =>
        new(place, style => get(find(style)), (style, inner) => replace(style, set(find(style), inner)), isInherited);

    /// <summary>A property that is one member of the record. Its initial value is that member's default.</summary>
    public Longhand Value<T>(string name, Grammar<T> grammar, Func<TRecord, T> get, Func<TRecord, T, TRecord> set) =>
        new(name, grammar, place, isInherited, style => grammar.Write(get(find(style))))
        {
            Getter = style => get(find(style)) ?? Grammar.Null,
            Setter = (style, value) => replace(style, set(find(style), Grammar.Unbox<T>(value))),
        };

    /// <summary>As <see cref="Value"/>, for a choice of <see cref="Grammar.Keywords"/>.</summary>
    public Longhand Keyword<T>(string name, string keywords, Func<TRecord, T> get, Func<TRecord, T, TRecord> set)
        where T : struct => Value(name, Grammar.Keywords<T>(keywords), get, set);

    /// <summary>
    /// A property that its topic's <c>Apply</c> combines with others, and that can be worked out from the result.
    /// </summary>
    public Longhand<T> Combined<T>(string name, Grammar<T> grammar, Func<ComputedStyle, T> get, string? initial = null) =>
        new(name, grammar, place, isInherited, style => grammar.Write(get(style)))
        {
            Getter = style => get(style) ?? Grammar.Null,
            Initial = initial,
        };

    /// <summary>A combined property that is not inherited, and is written straight from the result.</summary>
    public Longhand<T> Combined<T>(string name, Func<ValueReader, T?> read, Func<ComputedStyle, string> write) where T : struct =>
        new(name, new(reader => read(reader)), place, isInherited: false, write);
}
