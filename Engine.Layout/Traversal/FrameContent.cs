namespace Galley.Engine.Layout;

/// <summary>What painting and queries know of a frame.</summary>
/// <param name="Typesetter">Its text, pictures and options.</param>
/// <param name="Root">Its fragments.</param>
/// <param name="VisibleRange">From the first character that it shows to the last.</param>
/// <param name="Cut">Where a limit ended it early. Boxes may then reach below its bottom, where they are not to be seen.</param>
internal sealed record FrameContent(Typesetter Typesetter, PlacedBox Root, TextRange VisibleRange, Cut? Cut)
{
    public AttributedString Text => Typesetter.Text;

    public TextRange ElidedRange => Cut?.Elided ?? default;

    public bool IsTruncated => Cut is { LeavesOut: true };

    /// <summary>The same with boxes scrolled.</summary>
    public FrameContent Scrolled(ScrollOffsets? offsets) => this with { Walk = Walk with { Scrolling = offsets } };

    /// <summary>A walk over all of it, which can be narrowed with <c>with</c>.</summary>
    public FrameWalk Walk { get; private init; } = new(
        Root,
        Cut is null ? PaintSpace.Frame : PaintSpace.Frame.Clipped(Areas.Everywhere with { Bottom = Root.Bounds.Bottom }));
}
