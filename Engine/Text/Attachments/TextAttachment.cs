using SkiaSharp;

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

    internal IMeasuredDrawing? Drawing => (this as ImageAttachment)?.Source.Content?.Vector as IMeasuredDrawing;
}

/// <summary>Where a float, an inline-block or a positioned block hangs in its paragraph.</summary>
/// <remarks>
/// Its text comes next in the same string, as the paragraphs of <see cref="Block"/>. So one kind of position serves
/// search, selection, links and restyling, whatever box the text is in.
/// </remarks>
public sealed record BoxAttachment : TextAttachment
{
    internal BoxAttachment(TextBlock block)
    {
        Block = block;
        Style = block.Style;
    }

    /// <summary>The block that holds its paragraphs.</summary>
    public TextBlock Block { get; }
}

/// <summary>A picture.</summary>
/// <param name="Source">Its data.</param>
public sealed record ImageAttachment(ImageSource Source) : TextAttachment
{
    /// <summary>Its data.</summary>
    public ImageSource Source { get; init => field = Require.NotNull(value); } = Require.NotNull(Source);

    /// <summary>Image pixels to a CSS pixel, as <c>srcset</c> gives it.</summary>
    public float Density { get; init; } = 1;

    /// <summary>A size that the picture is scaled down to fit, whatever its style asks for.</summary>
    public SKSize? MaxSize { get; init; }
}

/// <summary>A video, a frame or an embedded object. It is drawn as its poster, or as a placeholder.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Url">Where its content is.</param>
public sealed record MediaAttachment(MediaKind Kind, string? Url) : TextAttachment
{
    /// <summary>The picture that stands for it.</summary>
    public ImageSource? Poster { get; init; }
}

/// <summary>What a <see cref="MediaAttachment"/> is.</summary>
public enum MediaKind
{
    /// <summary>A video.</summary>
    Video,

    /// <summary>Another page.</summary>
    Frame,

    /// <summary>Any other embedded content.</summary>
    Embedded,
}
