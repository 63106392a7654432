namespace Galley.Engine.Layout;

/// <summary>Paints what some lines have in one layer: their inline boxes and then their text, or their outlines.</summary>
/// <param name="context">The drawing.</param>
/// <param name="isTextMask">Whether to paint only the shapes of the text.</param>
internal sealed class LinePainter(PaintContext context, bool isTextMask)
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

            // A file is drawn once, so its lines are not worth keeping.
            var line = context.Surface.IsVector && step.InlineLayers is null
                ? PaintedLines.Build(paragraph.Compose(index))
                : context.Lines.Get(paragraph, index);
            PaintLine(new(paragraph, index, line), step);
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
                TextPainter.Paint(context, line, index, isTextMask);
            return;
        }

        for (var index = 0; index < line.Boxes.Count; index++)
            PaintBox(line, index, step.Kind);
        for (var index = 0; step.Kind == StepKind.Lines && index < line.Pieces.Count; index++)
            TextPainter.Paint(context, line, index, isTextMask);
    }

    private void PaintBox(in LineInView line, int index, StepKind kind)
    {
        if (kind == StepKind.LineOutlines)
            InlineBoxPainter.PaintOutline(context, line, line.Boxes[index]);
        else if (!isTextMask)
            InlineBoxPainter.PaintDecoration(context, line, line.Boxes[index]);
    }
}
