using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds what a picture of a frame loses because it lies beside or below the frame.</summary>
internal static class FrameOverflow
{
    public static void Report(TextFrame frame)
    {
        if (frame.Typesetter.Options.Diagnostics is not { } report || Measure(frame) is not (>= 1 and var excess))
            return;
        report(new(DiagnosticKind.Clamped, FormattableString.Invariant(
            $"The document is {Math.Ceiling(excess)}px wider than the picture, and was cut off; lay it out wider, as with --width.")));
    }

    /// <summary>A fixed box is placed in the viewport, which may be taller than the text.</summary>
    public static void ReportFixedBoxes(TextFrame frame)
    {
        if (frame.Typesetter.Options.Diagnostics is not { } report || frame.IsTruncated
            || frame.Root.Node.Absolutes?.Exists(box => box.Style.Position == Positioning.Fixed) != true
            || frame.Text.Info.Viewport is not { } viewport)
        {
            return;
        }

        var below = new SKRect(0, frame.Height + 1, frame.Width, viewport.Height);
        if (below.Height > 0 && (frame.Content.Walk with { Area = below }).Boxes().Any(step => IsFixedIn(step, below)))
        {
            report(new(
                DiagnosticKind.Clamped,
                "A fixed box reaches below the text, and was cut off; give the picture the viewport's height, as with --height."));
        }

        static bool IsFixedIn(PaintStep step, SKRect area) =>
            step.Box.Style is { Position: Positioning.Fixed, IsHidden: false, Opacity: > 0 }
            && step.Box.Bounds.Top > 0 && step.Space.VisibleBoundsOf(step.Box.Bounds).IntersectsWith(area);
    }

    /// <summary>
    /// How far text, pictures and painted boxes stick out where lines end. A browser does not scroll to the other side, where
    /// pages put what they mean to hide.
    /// </summary>
    private static float Measure(TextFrame frame)
    {
        var content = frame.Content;
        var isRightToLeft = content.Root.Style.IsRightToLeft
            || content.Text.Paragraphs is [{ Block: { } first }, ..] && Outermost(first).Style.IsRightToLeft;
        if (Excess(content.Root.Ink) < 1 || content.Text.Info.ViewportOverflow.X is Overflow.Hidden or Overflow.Clip)
            return 0;

        var excess = 0f;
        foreach (var step in content.Walk.Fragments().Where(step => Excess(step.Space.BoundsOf(step.Fragment.Ink)) > excess))
        {
            foreach (var area in Painted(step, content.Text.Text).Select(step.Space.VisibleBoundsOf).Where(area => !area.IsEmpty))
                excess = Math.Max(excess, Excess(area));
        }

        return excess;

        float Excess(SKRect area) => isRightToLeft ? -area.Left : area.Right - frame.Width;
    }

    private static TextBlock Outermost(TextBlock block)
    {
        while (block.Parent is { } parent)
            block = parent;
        return block;
    }

    private static IEnumerable<SKRect> Painted(PaintStep step, string text) => step.Kind == StepKind.Box
        ? IsPainted(step.Box) ? [step.Box.Bounds] : []
        : FoundLine.In(step).SelectMany(line => line.Leaves()).Where(leaf => leaf is { Box: null, IsHidden: false, IsToken: false })
            .Select(leaf => WithoutHangingSpaces(leaf, text));

    private static bool IsPainted(PlacedBox box) =>
        !box.Style.IsHidden && (box.Node.Replaced is not null || box.Style.Background != Background.None || box.Border != default);

    private static SKRect WithoutHangingSpaces(Leaf leaf, string text)
    {
        var end = leaf.Range.Start + text.AsSpan(leaf.Range.Start, leaf.Range.Length).TrimEnd().Length;
        return (leaf.Bounds with { Left = leaf.XOf(leaf.Range.Start), Right = leaf.XOf(end) }).Standardized is { Width: > 0 } area
            ? area
            : SKRect.Empty;
    }
}
