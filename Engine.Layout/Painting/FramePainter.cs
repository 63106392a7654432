using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the fragments that the clip shows, in the order of CSS 2's appendix E.</summary>
internal sealed class FramePainter
{
    private readonly PaintContext _context;
    private readonly LinePainter _lines;
    private readonly LayerFinder _layers;
    private readonly SKRect _view;

    private FramePainter(PaintContext context, PaintedLines cache)
    {
        (_context, _lines, _view) = (context, new(context, cache), context.Surface.ClipBounds);
        _layers = new(_view);
    }

    private enum Phase { Backgrounds, Floats, Content }

    private Surface Surface => _context.Surface;

    public static void Paint(TextFrame frame, Surface surface, PaintOptions options)
    {
        using var saved = surface.Save();
        var context = new PaintContext(surface, frame.Typesetter, options);
        var bounds = context.Grid.Snap(SKRect.Create(frame.Width, frame.Height));
        BackgroundPainter.Paint(context, frame.Text.Info.Background, bounds, options.Ground ?? bounds);
        if (frame.IsCutOff)
            surface.Clip(surface.ClipBounds with { Bottom = bounds.Bottom });
        new FramePainter(context, frame.PaintedLines).PaintStack(frame.Root);
    }

    /// <summary>Paints a stacking context: a box with all that it holds, and its layers before and behind its flow.</summary>
    private void PaintStack(BoxFragment box)
    {
        var layers = _layers.Within(box);
        FragmentDecoration.Paint(_context, box, _view);
        foreach (var layer in layers.Where(layer => layer.ZIndex < 0))
            PaintLayer(layer);
        PaintFlow(box);
        foreach (var layer in layers.Where(layer => layer.ZIndex >= 0))
            PaintLayer(layer);
    }

    private void PaintLayer(Layer layer)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(PaintLayer, layer);
            return;
        }

        if (layer.Opacity <= 0)
            return;
        using var saved = Surface.Save();
        for (var clip = layer.Clip; clip is not null; clip = clip.Outer)
            OverflowClip.Apply(_context, clip.Box);
        using var group = _context.BeginOpacity(layer.Opacity, SKRect.Inflate(layer.Box.Ink, 1, 1));
        if (layer.IsStackingContext)
            PaintStack(layer.Box);
        else
            PaintWhole(layer.Box);
    }

    /// <summary>
    /// Paints a box in one go, as floats and inline-blocks are. Its layers belong to a stacking context further out.
    /// </summary>
    private void PaintWhole(BoxFragment box)
    {
        FragmentDecoration.Paint(_context, box, _view);
        PaintFlow(box);
    }

    private void PaintFlow(BoxFragment box)
    {
        for (var phase = Phase.Backgrounds; phase <= Phase.Content; phase++)
            PaintInside(box, phase);
    }

    private void PaintInside(BoxFragment box, Phase phase)
    {
        if (phase == Phase.Content && box.Node.Replaced is not null)
            AttachmentPainter.Paint(_context, box);
        if (OverflowClip.Clips(box.Style))
        {
            using var saved = Surface.Save();
            OverflowClip.Apply(_context, box);
            PaintChildren(box, phase);
        }
        else
        {
            PaintChildren(box, phase);
        }

        if (phase == Phase.Backgrounds)
            FragmentDecoration.PaintCollapsedBorders(_context, box, _view);
        else if (phase == Phase.Content && box.Style is { Outline: { } outline, IsHidden: false })
            BoxPainter.PaintOutline(_context, FragmentDecoration.ShapeOf(box, _context.Grid), outline);
    }

    private void PaintChildren(Fragment parent, Phase phase)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(static call => call.Self.PaintChildren(call.parent, call.phase), (Self: this, parent, phase));
            return;
        }

        _context.Options.CancellationToken.ThrowIfCancellationRequested();
        var holdsWholeBoxes = parent is ParagraphFragment or BoxFragment { Node.IsFlex: true };
        foreach (var child in parent.ChildrenBetween(_view.Top, _view.Bottom))
        {
            if (!child.Ink.IntersectsWithInclusive(_view))
                continue;
            if (child is ParagraphFragment paragraph)
                PaintParagraph(paragraph, phase);
            else if (child is BoxFragment box && !_layers.Holds(box))
                PaintBox(box, phase, holdsWholeBoxes);
        }
    }

    private void PaintParagraph(ParagraphFragment paragraph, Phase phase)
    {
        if (phase == Phase.Content)
            _lines.Paint(paragraph, _view);
        if (phase != Phase.Backgrounds)
            PaintChildren(paragraph, phase);
    }

    private void PaintBox(BoxFragment box, Phase phase, bool isWhole)
    {
        if (isWhole || box.Style.IsFloating)
        {
            if (phase == (box.Style.IsFloating ? Phase.Floats : Phase.Content))
                PaintWhole(box);
            return;
        }

        if (phase == Phase.Backgrounds)
            FragmentDecoration.Paint(_context, box, _view);
        PaintInside(box, phase);
    }
}
