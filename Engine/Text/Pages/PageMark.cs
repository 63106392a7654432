namespace Galley.Engine;

/// <summary>A position in a text. Boxes without text all share one, but may be on different pages.</summary>
/// <param name="Position">The position.</param>
/// <param name="Block">The block that starts just there, where that is known.</param>
internal readonly record struct TextPlace(int Position, TextBlock? Block = null);

/// <summary>Something that happens on the page which shows a place in the text.</summary>
internal readonly record struct PageMark(int Position, TextBlock? Block, PageEvent Event)
{
    public TextPlace Place => new(Position, Block);
}

/// <summary>A change to a named value that pages can show. It is equal only to itself.</summary>
internal abstract class PageEvent(string name)
{
    public string Name => name;
}

/// <summary>An assignment of <c>string-set</c> (CSS Generated Content for Paged Media 3, 1.1).</summary>
internal sealed class StringEvent(string name, string value) : PageEvent(name)
{
    public string Value => value;
}

/// <summary>A running element, which is taken out of the text (1.2).</summary>
internal sealed class ElementEvent(string name, AttributedString value) : PageEvent(name)
{
    public AttributedString Value => value;
}

/// <summary>An anchor at the start of a block.</summary>
internal sealed class AnchorEvent(string name) : PageEvent(name);

/// <summary>Sets a counter, or adds to it.</summary>
internal sealed class CounterEvent(string name, int value, bool adds = false) : PageEvent(name)
{
    public const string Page = "page", Pages = "pages", Footnote = "footnote";

    public int Applied(int before) => adds ? int.CreateSaturating((long)before + value) : value;
}

/// <summary>A named string or a running element, as <c>string()</c> and <c>element()</c> ask for it.</summary>
internal sealed record NamedValue(string Name, PageScope Scope);

/// <summary>Which of the assignments on a page counts. Without one, the latest on an earlier page does.</summary>
internal enum PageScope : byte
{
    First,

    /// <summary>The first, but only if nothing comes before it on the page.</summary>
    Start,

    Last,

    /// <summary>None: a page that has an assignment shows nothing.</summary>
    FirstExcept,
}
