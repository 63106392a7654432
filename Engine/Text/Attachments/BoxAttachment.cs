namespace Galley.Engine;

/// <summary>Where a float, an inline-block or a positioned block hangs in its paragraph.</summary>
/// <remarks>
/// Its text comes next in the same string, as the paragraphs of <see cref="Block"/>. So one kind of position serves
/// search, selection, links and restyling, whatever box the text is in.
/// </remarks>
public sealed record BoxAttachment : TextAttachment
{
    internal BoxAttachment(TextBlock block) => (Block, Style) = (block, block.Style);

    /// <summary>The block that holds its paragraphs.</summary>
    public TextBlock Block { get; }
}
