namespace Galley.Engine.Layout;

/// <summary>CSS <c>position: relative</c> (CSS Positioned Layout 3, 3.3).</summary>
internal static class RelativePosition
{
    /// <summary>How far a box is moved along the axes of its containing block, whose sizes are null if indefinite.</summary>
    public static LogicalOffset Offset(BoxStyle style, WritingDirection axes, float? inlineSize, float? blockSize) =>
        style.Position != Positioning.Relative ? default : new(
            Along(axes.Along(Axis.Inline, style.Inset), inlineSize),
            Along(axes.Along(Axis.Block, style.Inset), blockSize));

    private static float Along((Length Start, Length End) insets, float? size) =>
        insets.Start.TryResolve(size) ?? -insets.End.TryResolve(size) ?? 0;
}
