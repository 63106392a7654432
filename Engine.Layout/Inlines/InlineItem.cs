namespace Galley.Engine.Layout;

/// <summary>A leaf of a paragraph: text in one style, font and direction, or one other thing.</summary>
internal readonly record struct InlineItem
{
    public InlineKind Kind { get; init; }

    public RunKind RunKind { get; init; }

    public byte BidiLevel { get; init; }

    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>The unit whose line it is on, which matters for an item that has no units.</summary>
    public int Anchor { get; init; }

    /// <summary>Where it starts in the paragraph's source text.</summary>
    public int SourceStart { get; init; }

    /// <summary>The inline node that it is in; for an inline attachment, its own.</summary>
    public int Node { get; init; }

    /// <summary>For an attachment, its index in the paragraph's boxes.</summary>
    public int Box { get; init; }

    public Extent Extent { get; init; }

    public TextStyle Style { get; init; }

    public SizedFont Font { get; init; }

    public TextLink? Link { get; init; }
}

internal enum InlineKind : byte
{
    Text,
    Tab,

    /// <summary>A list marker that is drawn as a shape.</summary>
    Bullet,

    /// <summary>An image, an inline-block or the like.</summary>
    Atomic,
    Float,
    Absolute,

    /// <summary>Stands in an inline box that holds nothing else.</summary>
    Empty,

    /// <summary>The margin, border and padding at the start of an inline box.</summary>
    StartEdge,
    EndEdge,
}

/// <summary>Something in a paragraph whose width is not known until there is a frame, or is not in the shaped advances.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Anchor">The unit whose line it is on.</param>
/// <param name="Index">The box of an attachment, the node of an edge, or where a bullet is in the source text.</param>
internal readonly record struct InlineObject(InlineKind Kind, int Anchor, int Index);
