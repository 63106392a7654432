namespace Galley.Engine;

/// <summary>A stretch of text with one style. An empty run stands for an inline box that holds no text.</summary>
public readonly record struct TextRun
{
    /// <summary>Where the run is.</summary>
    public TextRange Range { get; internal init; }

    /// <summary>How its text looks.</summary>
    public TextStyle Style { get; internal init; }

    /// <summary>The link that it is part of.</summary>
    public TextLink? Link { get; internal init; }

    /// <summary>The innermost inline box around it, within its own block.</summary>
    public InlineBox? Box { get; internal init; }

    /// <summary>What the run's one character, U+FFFC, stands for.</summary>
    public TextAttachment? Attachment { get; internal init; }

    /// <summary>Whether the text was made up, as a list marker or <c>::before</c> text is, and is not in the source.</summary>
    public bool IsGenerated => Kind != RunKind.Source;

    internal RunKind Kind { get; init; }
}

/// <summary>Where a run's text came from.</summary>
internal enum RunKind : byte
{
    Source,

    /// <summary>The text of <c>::before</c>, <c>::after</c> or a quote.</summary>
    Generated,

    /// <summary>A list marker that is drawn as text.</summary>
    Marker,

    /// <summary>A list marker drawn as a shape, as browsers do: one of • ◦ ■ ▸ ▾ and a space.</summary>
    Bullet,
}

/// <summary>A link. All the runs of one link share one instance, so two links to one place stay two.</summary>
/// <param name="url">Where it leads.</param>
/// <param name="title">Its tooltip.</param>
public sealed class TextLink(string url, string? title = null)
{
    /// <summary>
    /// Where it leads: resolved against the base URL where there is one, and <c>#name</c> for an anchor in the text.
    /// </summary>
    public string Url { get; } = url ?? throw new ArgumentNullException(nameof(url));

    /// <summary>Its tooltip.</summary>
    public string? Title { get; } = title;

    /// <inheritdoc/>
    public override string ToString() => Url;
}
