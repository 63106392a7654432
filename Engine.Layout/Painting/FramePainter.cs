using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the steps of a walk over what the clip shows.</summary>
internal sealed class FramePainter : FrameVisitor
{
    private readonly PaintContext _context;
    private readonly LinePainter _lines;
    private readonly EffectPainter _effects;
    private readonly Stack<Saved> _saved = [];

    /// <summary>Whether it paints only the shapes of text, as a mask.</summary>
    private readonly bool _isTextMask;

    /// <summary>Whether it paints a layer once more, for another of its pieces in 3D.</summary>
    private bool _isRepainting;

    private FramePainter(PaintContext context, bool isTextMask)
    {
        _context = context;
        _lines = new(context, isTextMask);
        _effects = new(context);
        _isTextMask = isTextMask;
    }

    public static void Paint(FrameContent frame, PaintedLines cache, Surface surface, PaintOptions options)
    {
        using var saved = surface.Save();
        var walk = frame.Walk with { Area = surface.ClipBounds, Cancellation = options.CancellationToken };
        walk.Accept(new FramePainter(new(surface, frame, cache, options), isTextMask: false));
    }

    public override void Visit(PaintStep step)
    {
        if (step.Space.ShowsNothing || (_isTextMask && step.Kind != StepKind.Lines))
            return;
        if (!step.IsRepeated && !_isRepainting)
        {
            Paint(step);
            return;
        }

        _context.Surface.MarkRepeated(true);
        Paint(step);
        _context.Surface.MarkRepeated(false);
    }

    public override void Enter(PaintSpace space)
    {
        Save(PixelsFor(space));
        if (space.ShowsNothing)
            return;
        if (space.Transform is { } transform)
            _context.Transform(transform, space.TransformedBox?.Bounds.Location);
        else if (space.ClipPath is { } path && _context.Budget.AllowsMarks(path.PointCount))
            _context.Surface.Clip(path);
        else
            _context.Surface.Clip(ShapeOfClip(space));
    }

    public override void Leave(PaintSpace space) => Restore();

    public override bool BeginEffects(Layer layer) => !layer.EffectSpace.ShowsNothing && (_isTextMask || _effects.Begin(layer));

    public override void EndEffects(Layer layer)
    {
        if (!_isTextMask)
            _effects.End(layer);
    }

    public override bool BeginPiece(List<SKPoint> outline, bool isFirst)
    {
        using var builder = new SKPathBuilder();
        builder.AddPoly([.. outline]);
        using var path = builder.Detach();
        if (!_context.Budget.Allows(path.Bounds))
            return false;
        Save(null);
        _isRepainting |= !isFirst;

        // Two soft edges would leave a seam between the pieces.
        _context.Surface.Clip(path, antialias: false);
        return true;
    }

    public override void EndPiece() => Restore();

    /// <summary>A vector format has no perspective. Where the budget leaves no picture either, the box is drawn flat.</summary>
    private Group? PixelsFor(PaintSpace space) =>
        space is { Transform: { HasPerspective: true } matrix, TransformedBox: { } box, ShowsNothing: false }
        && _context.Surface.IsVector && box.Ink.MappedBy(matrix) is var ink && _context.Budget.Allows(ink)
            ? new(ink) { IsRasterOnly = true }
            : null;

    private void Save(Group? group)
    {
        if (group is not null)
            _context.BeginGroup(group.Value);
        _saved.Push(new(_context.Surface.Push(), _context.Coordinates, group is not null, _isRepainting));
    }

    private void Restore()
    {
        var saved = _saved.Pop();
        _context.Surface.PopTo(saved.Depth);
        _context.Coordinates = saved.Coordinates;
        _isRepainting = saved.IsRepainting;
        if (saved.IsGroup)
            _context.EndGroup();
    }

    private void Paint(PaintStep step)
    {
        switch (step.Kind)
        {
            case StepKind.Canvas:
                FragmentDecoration.PaintCanvas(_context, step.Box);
                break;
            case StepKind.Box:
                FragmentDecoration.Paint(
                    _context, step.Box, BackgroundPainter.ClipsToText(step.Box.Style.Background) ? TextMaskOf(step.Box) : null);
                break;
            case StepKind.Rules:
                FragmentDecoration.PaintRules(_context, step.Box);
                break;
            case StepKind.Marks:
                MarkPainter.Paint(_context, step.Box);
                break;
            case StepKind.Replaced:
                _context.Surface.MarkAttachment(step.Box);
                AttachmentPainter.Paint(_context, step.Box);
                _context.Surface.MarkAttachment(null);
                break;
            case StepKind.Outline when step.Box.Style is { Outline: { } outline, IsHidden: false }:
                BoxPainter.PaintOutline(_context, FragmentDecoration.ShapeOf(step.Box, _context.Grid), outline);
                break;
            case StepKind.Lines or StepKind.LineOutlines:
                _lines.Paint(step);
                break;
        }
    }

    private Action TextMaskOf(PlacedBox box) => () =>
    {
        var walk = _context.Frame.Walk with
        {
            Root = box,
            Space = PaintSpace.Frame,
            Area = _context.Surface.ClipBounds,
            Cancellation = _context.Options.CancellationToken,
        };
        walk.Accept(new FramePainter(_context, isTextMask: true));
    };

    private RoundedBox ShapeOfClip(PaintSpace space)
    {
        var clip = new RoundedBox(space.Clip!.Value);
        if (space.ClippingBox is { } box && FragmentDecoration.ShapeOf(box, _context.Grid) is var shape)
            clip = BoxClips.OverflowEdge(box.Style, shape.Outer, shape.BorderWidths, shape.Padding);

        // An endless side is brought near, since neither Skia nor a PDF reader is exact so far out.
        return clip.IsRounded
            ? clip
            : new(_context.Grid.Snap(SKRect.Intersect(clip.Rect, SKRect.Inflate(_context.Surface.ClipBounds, 1, 1))));
    }

    private readonly record struct Saved(int Depth, PaintCoordinates Coordinates, bool IsGroup, bool IsRepainting);
}
