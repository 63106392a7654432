namespace Galley.Engine.Layout;

/// <summary>Paints what some lines have in one layer: their inline boxes and then their text, or their outlines.</summary>
internal sealed class LinePainter(PaintContext context, PaintedLines cache)
{
    public void Paint(PaintStep step)
    {
        var paragraph = step.Paragraph;
        if (!paragraph.Content.Style.IsClipped)
        {
            PaintLines(step);
            return;
        }

        using var saved = context.Surface.Save();
        var area = paragraph.LineArea;
        context.Surface.Clip(context.Surface.ClipBounds with { Left = area.Left, Right = area.Right });
        PaintLines(step);
    }

    private void PaintLines(PaintStep step)
    {
        var paragraph = step.Paragraph;
        for (var index = step.Lines.Start; index < step.Lines.End; index++)
        {
            context.Options.CancellationToken.ThrowIfCancellationRequested();
            PaintLine(new(paragraph, index, cache.Get(paragraph, index)), step);
        }
    }

    private void PaintLine(in LineInView line, PaintStep step)
    {
        if (step.InlineLayers is { } layers)
        {
            var shares = line.Painted.SharedOut(layers);
            foreach (var index in shares.Boxes[step.InlineNode])
                PaintBox(line, index, step.Kind);
            foreach (var index in step.Kind == StepKind.Lines ? shares.Pieces[step.InlineNode] : [])
                TextPainter.Paint(context, line, index);
            return;
        }

        for (var index = 0; index < line.Boxes.Count; index++)
            PaintBox(line, index, step.Kind);
        for (var index = 0; step.Kind == StepKind.Lines && index < line.Pieces.Count; index++)
            TextPainter.Paint(context, line, index);
    }

    private void PaintBox(in LineInView line, int index, StepKind kind)
    {
        var box = line.Boxes[index];
        if (kind == StepKind.LineOutlines)
        {
            if (box.Style is { Outline: { } outline, IsHidden: false })
                BoxPainter.PaintOutline(context, BoxShape.From(box, line.Paragraph.LineArea.Width, context.Grid), outline);
        }
        else if (BoxPainter.HasDecoration(box.Style))
        {
            var shape = BoxShape.From(box, line.Paragraph.LineArea.Width, context.Grid);
            if (box.Style.Background.Layers.Count > 0)
                shape = shape with { CutOff = cache.StripsOf(line.Paragraph).Around(line.Index, box) };
            BoxPainter.Paint(context, shape, box.Style);
        }
    }
}
