using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The button in the corner of a block of code that copies it.</summary>
/// <param name="Code">The block's text.</param>
/// <param name="Bounds">Where the button is in the frame.</param>
internal sealed record CopyButton(TextRange Code, SKRect Bounds)
{
    private const float Size = 24, Margin = 4;

    /// <summary>A grey that stands out on light and on dark.</summary>
    private static readonly SKColor Ground = new(0x6E, 0x76, 0x81, 0xE6);

    private static readonly SKPath Sheets = SKPath.ParseSvgPathData("M-2-2h8v8h-8ZM-4 2h-2v-8h8v2");
    private static readonly SKPath Tick = SKPath.ParseSvgPathData("M-5 0l3.5 4L5-4");

    public bool HasCopied { get; init; }

    /// <summary>The button of the block at a point. It keeps to the part of the block that is in view.</summary>
    public static CopyButton? At(TextFrame frame, SKPoint point, SKRect viewport)
    {
        var block = (frame.Content.Walk with { Area = Areas.Around(point, 0) }).Boxes().LastOrDefault(
            step => step.Box is { Node.Block.Meaning.Role: BlockRole.Preformatted, Style.IsHidden: false, Range.Length: > 1 }
                && step.Space.Shows(step.Box.Bounds, point));
        if (block is null)
            return null;
        var shown = SKRect.Intersect(block.Space.VisibleBoundsOf(block.Box.PaddingBox), viewport);
        var top = shown.Top + Math.Min(Margin, (shown.Height - Size) / 2);
        return new(block.Box.Range, SKRect.Create(shown.Right - Margin - Size, top, Size, Size));
    }

    public void Draw(SKCanvas canvas)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        using var paint = new SKPaint { Color = Ground, IsAntialias = true, StrokeWidth = 1.5f, StrokeJoin = SKStrokeJoin.Round };
        canvas.DrawRoundRect(Bounds, 5, 5, paint);
        canvas.Translate(Bounds.MidX, Bounds.MidY);
        paint.Color = SKColors.White;
        paint.Style = SKPaintStyle.Stroke;
        canvas.DrawPath(HasCopied ? Tick : Sheets, paint);
    }
}

/// <summary>The grip by which a finger moves one end of a selection.</summary>
/// <param name="Caret">The caret at that end.</param>
/// <param name="IsStart">Which end it is.</param>
/// <param name="Knob">The middle of its round part.</param>
internal sealed record SelectionHandle(SKRect Caret, bool IsStart, SKPoint Knob)
{
    private const float Radius = 6;

    /// <summary>The handles of the ends that show. Views clip, so a knob stays inside the frame.</summary>
    public static IEnumerable<SelectionHandle> Of(TextFrame frame, TextRange selection)
    {
        foreach (var position in new TextPosition[] { new(selection.Start), new(selection.End, IsTrailing: true) })
        {
            if (frame.GetCaret(position) is not { } caret
                || RangeGeometry.LeafAt(frame.Content, position) is not { } leaf
                || !leaf.Space.Touches(leaf.Space.FromFrame(caret)))
            {
                continue;
            }

            var knob = new SKPoint(
                Math.Max(Radius, Math.Min(caret.MidX, frame.Width - Radius)),
                Math.Min(caret.Bottom + Radius, frame.Height - Radius));
            yield return new(caret, !position.IsTrailing, knob);
        }
    }

    public void Draw(SKCanvas canvas, SKColor color)
    {
        using var paint = new SKPaint { Color = color, IsAntialias = true };
        canvas.DrawRect(SKRect.Inflate(Caret, 1, 0), paint);
        canvas.DrawCircle(Knob, Radius, paint);
    }
}
