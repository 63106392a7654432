using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the steps of a walk over what the clip shows.</summary>
internal sealed class FramePainter(PaintContext context, PaintedLines cache) : FrameVisitor
{
    private readonly LinePainter _lines = new(context, cache);
    private readonly Stack<int> _saved = [];

    public static void Paint(FrameContent frame, PaintedLines cache, Surface surface, PaintOptions options)
    {
        using var saved = surface.Save();
        var context = new PaintContext(surface, frame.Typesetter, options);
        var bounds = context.Grid.Snap(frame.Root.Bounds);
        BackgroundPainter.Paint(context, frame.Text.Info.Background, bounds, options.Ground ?? bounds);
        if (frame.Cut is not null)
            surface.Clip(surface.ClipBounds with { Bottom = bounds.Bottom });
        var walk = frame.Walk with { Area = surface.ClipBounds, Cancellation = options.CancellationToken };
        walk.Accept(new FramePainter(context, cache));
    }

    public override void Visit(PaintStep step)
    {
        if (!step.IsRepeated)
        {
            Paint(step);
            return;
        }

        context.Surface.MarkRepeated(true);
        Paint(step);
        context.Surface.MarkRepeated(false);
    }

    public override void Enter(PaintSpace space)
    {
        _saved.Push(context.Surface.Push());
        if (space.Transform is { } transform)
            context.Surface.Concat(transform);
        else
            context.Surface.Clip(ShapeOfClip(space));
    }

    public override void Leave(PaintSpace space) => context.Surface.PopTo(_saved.Pop());

    public override bool BeginEffects(Layer layer)
    {
        if (layer.Style.Opacity <= 0 || layer.Ink.IsEmpty)
            return false;
        context.BeginOpacity(layer.Style.Opacity, SKRect.Inflate(layer.Ink, 1, 1));
        return true;
    }

    public override void EndEffects(Layer layer) => context.EndGroup();

    private void Paint(PaintStep step)
    {
        switch (step.Kind)
        {
            case StepKind.Box:
                FragmentDecoration.Paint(context, step.Box);
                break;
            case StepKind.CollapsedBorders:
                FragmentDecoration.PaintCollapsedBorders(context, step.Box);
                break;
            case StepKind.Replaced:
                context.Surface.MarkAttachment(step.Box);
                AttachmentPainter.Paint(context, step.Box);
                context.Surface.MarkAttachment(null);
                break;
            case StepKind.Outline when step.Box.Style is { Outline: { } outline, IsHidden: false }:
                BoxPainter.PaintOutline(context, FragmentDecoration.ShapeOf(step.Box, context.Grid), outline);
                break;
            case StepKind.Lines or StepKind.LineOutlines:
                _lines.Paint(step);
                break;
        }
    }

    private RoundedBox ShapeOfClip(PaintSpace space)
    {
        if (space.ClippingBox is not { } box)
            return new(context.Grid.Snap(space.Clip!.Value));
        var area = FragmentDecoration.ShapeOf(box, context.Grid).Area(BoxArea.Padding);
        return box.Style switch
        {
            { OverflowX: Overflow.Visible } => new(area.Rect with { Left = box.Ink.Left, Right = box.Ink.Right }),
            { OverflowY: Overflow.Visible } => new(area.Rect with { Top = box.Ink.Top, Bottom = box.Ink.Bottom }),
            _ => area,
        };
    }
}
