using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The static position of an absolute box, which is laid out once its containing block has a size.</summary>
internal sealed class AbsolutePlaceholder(BoxNode node) : Fragment
{
    public BoxNode Node { get; } = node;

    public override TextRange Range => Node.Range;

    /// <summary>Which point of the box goes to the static position: 0 is its left or top, 1 its right or bottom.</summary>
    public SKPoint Alignment { get; set; }

    /// <summary>The positioned inline box that is its containing block, relative to the static position.</summary>
    public SKRect? InlineContainer { get; set; }
}
