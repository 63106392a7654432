namespace Galley.Engine.Elements;

/// <summary>One part of a <c>content</c> value.</summary>
internal abstract record ContentItem;

internal sealed record TextContent(string Text) : ContentItem;

/// <summary><c>attr()</c>: the value of one of the element's attributes.</summary>
internal sealed record AttributeContent(string Name) : ContentItem;

/// <summary><c>counter()</c>, or with a <paramref name="Separator"/> <c>counters()</c>.</summary>
internal sealed record CounterContent(string Name, ListStyleType Style, string? Separator) : ContentItem;

/// <summary>A quotation mark; one that is not drawn still changes the depth.</summary>
internal sealed record QuoteContent(bool Opens, bool IsDrawn) : ContentItem;

internal sealed record ImageContent(ImageSource Source) : ContentItem;

/// <summary>Content that means something only in print.</summary>
internal abstract record PagedContent : ContentItem;

/// <summary><c>string()</c> or <c>element()</c>.</summary>
internal sealed record NamedContent(NamedValue Source, bool IsElement) : PagedContent;

internal sealed record LeaderContent(string Pattern) : PagedContent;

/// <summary><c>target-text()</c>, or without an address <c>content()</c>, which is of the element itself.</summary>
internal sealed record TargetTextContent(ContentItem? Url, TextPart Part) : PagedContent;

internal sealed record TargetCounterContent(ContentItem Url, CounterContent Counter) : PagedContent;

internal enum TextPart : byte { Text, Before, After, FirstLetter }

/// <summary>One entry of <c>string-set</c>.</summary>
internal readonly record struct StringAssignment(string Name, ValueList<ContentItem> Content);

/// <summary>One entry of <c>counter-reset</c>, <c>counter-increment</c> or <c>counter-set</c>.</summary>
internal readonly record struct CounterChange(string Name, int Value);

/// <summary>The name of a counter style in lower case, such as <c>disc</c> or <c>none</c>, or a literal marker.</summary>
internal readonly record struct ListStyleType(string Name, bool IsLiteral = false)
{
    public bool IsNone => this is { Name: "none", IsLiteral: false };
}

internal enum TextTransform : byte { None, Capitalize, Uppercase, Lowercase, FullWidth, MathAuto }

/// <summary>The <c>bookmark-*</c> properties.</summary>
/// <param name="Level">0 for <c>none</c>; null for a heading's own level.</param>
/// <param name="Label">Null for the element's text.</param>
/// <param name="IsClosed">Whether the bookmarks under it start folded away.</param>
internal sealed record BookmarkStyle(int? Level = null, ValueList<ContentItem>? Label = null, bool IsClosed = false)
{
    public static BookmarkStyle Initial { get; } = new();
}
