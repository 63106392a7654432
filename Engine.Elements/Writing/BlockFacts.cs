namespace Galley.Engine.Elements;

/// <summary>What the writer must know of a block's content before it writes the block's start tag.</summary>
internal sealed class BlockFacts(TextBlock? block, BlockFacts? parent)
{
    /// <summary>Null for the text as a whole.</summary>
    public TextBlock? Block => block;

    public BlockFacts? Parent => parent;

    public Display Display => block?.Style.Display ?? Display.Block;

    public bool HasItems => Display.HasItems() || Display.IsMath();

    public List<BlockFacts> Children { get; } = [];

    /// <summary>The style that the paragraphs right inside it share, with a strut; null if it has none, or they differ.</summary>
    public ParagraphStyle? Style { get; set; }

    /// <summary>Whether it has text or attachments that are not in a child.</summary>
    public bool HasText { get; set; }

    /// <summary>Whether it has more than boxes and the spaces between them, which is all that HTML lets a row hold.</summary>
    public bool HasWords { get; set; }

    /// <summary>Whether each of its paragraphs needs an element of its own, as two in a row do.</summary>
    public bool WrapsParagraphs { get; set; }

    /// <summary>Whether it holds an attachment that is written as a <c>div</c>.</summary>
    public bool HasCustomAttachment { get; set; }

    /// <summary>The run of its list marker.</summary>
    public TextRun? Marker { get; set; }

    public bool IsMarkerInside { get; set; }

    /// <summary>Set by the writer, from the top down; null if the block needs no element.</summary>
    public HtmlTag? Tag { get; set; }

    /// <summary>The number of the last of its items that was written.</summary>
    public int LastNumber { get; set; }
}
