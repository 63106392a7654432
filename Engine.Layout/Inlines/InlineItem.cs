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
