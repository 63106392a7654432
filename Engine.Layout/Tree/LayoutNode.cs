using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>A box or a paragraph of the box tree. One tree serves every size, and any number of threads.</summary>
internal abstract class LayoutNode
{
    /// <summary>The text in it and in all that it holds.</summary>
    public TextRange Range { get; set; }

    /// <summary>
    /// What its formatting context has worked out once for all sizes, such as the shaped text of a paragraph.
    /// Threads that race make equal ones, so no lock is needed.
    /// </summary>
    public object? Prepared { get; set; }
}

/// <summary>The inline content between two blocks: its parts in the text, and the boxes that are anchored in it.</summary>
internal sealed class ParagraphNode(int firstPart) : LayoutNode
{
    private Interruptions? _interruptions;

    public int PartCount => 1 + (_interruptions?.LaterParts.Count ?? 0);

    /// <summary>A box for each attachment, in order: atomic inlines, floats and absolutely positioned boxes.</summary>
    public ReadOnlySpan<BoxNode> Boxes => CollectionsMarshal.AsSpan(_interruptions?.Boxes);

    /// <summary>The innermost inline box that is open where the paragraph before it in its block ends.</summary>
    public InlineBox? OpenBefore { get; init; }

    /// <summary>The innermost inline box in which the next paragraph of its block starts.</summary>
    public InlineBox? OpenAfter { get; set; }

    /// <summary>That of its block.</summary>
    public WritingMode WritingMode { get; init; }

    /// <summary>Whether its typographic mode is vertical, so that letters may stand upright. Sideways modes are not.</summary>
    public bool IsVertical => WritingMode is WritingMode.VerticalRl or WritingMode.VerticalLr;

    public bool IsOutsideMarker { get; init; }

    /// <summary>
    /// Whether its text comes in versions. Its shaping must then copy its characters, and not keep a version alive.
    /// </summary>
    public bool OutlivesText { get; init; }

    /// <summary>Whether it has nothing but floats and absolutely positioned boxes.</summary>
    public bool HasOnlyOutOfFlow { get; set; } = true;

    /// <summary>The index of a part in the text's paragraphs.</summary>
    public int Part(int index) => index == 0 ? firstPart : _interruptions!.LaterParts[index - 1];

    public void AddPart(int part) => (_interruptions ??= new()).LaterParts.Add(part);

    public void AddBox(BoxNode box) => (_interruptions ??= new()).Boxes.Add(box);

    public bool HasBox(Predicate<BoxNode> match) => _interruptions?.Boxes.Exists(match) ?? false;

    /// <summary>The index of one of its boxes.</summary>
    public int IndexOf(BoxNode box) => Boxes.FirstIndex(box.Range.Start, static (other, at) => other.Range.Start >= at);

    private sealed class Interruptions
    {
        public List<int> LaterParts { get; } = [];

        public List<BoxNode> Boxes { get; } = [];
    }
}
