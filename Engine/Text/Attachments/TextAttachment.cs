namespace Galley.Engine;

/// <summary>Something other than text, for which one U+FFFC stands in the string.</summary>
public abstract record TextAttachment
{
    private protected TextAttachment()
    {
    }

    /// <summary>
    /// Its box. One that is not inline, floating or positioned has a paragraph to itself and is laid out as a block.
    /// </summary>
    public BoxStyle Style { get; init => field = Require.NotNull(value); } = BoxStyle.Inline;

    /// <summary>Words that stand in for it, for plain text and screen readers.</summary>
    public string? AltText { get; init; }

    /// <summary>The picture that it shows, if any.</summary>
    internal ImageSource? ShownImage => (this as ImageAttachment)?.Source ?? (this as MediaAttachment)?.Poster;
}
