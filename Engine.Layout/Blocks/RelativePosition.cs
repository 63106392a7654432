using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>CSS <c>position: relative</c>.</summary>
internal static class RelativePosition
{
    public static SKPoint Offset(BoxStyle style, float percentWidth, float? percentHeight)
    {
        if (style.Position != Positioning.Relative)
            return default;

        var (left, right) = (style.Inset.Left.TryResolve(percentWidth), -style.Inset.Right.TryResolve(percentWidth));
        var y = style.Inset.Top.TryResolve(percentHeight) ?? -style.Inset.Bottom.TryResolve(percentHeight);
        return new((style.IsRightToLeft ? right ?? left : left ?? right) ?? 0, y ?? 0);
    }
}
