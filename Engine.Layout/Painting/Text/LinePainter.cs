using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the lines of a paragraph that are in view: their inline boxes, and then their text.</summary>
internal sealed class LinePainter(PaintContext context, PaintedLines cache)
{
    public void Paint(ParagraphFragment paragraph, SKRect view)
    {
        var saved = -1;
        if (paragraph.Content.Style.IsClipped)
        {
            saved = context.Surface.Push();
            context.Surface.Clip(view with { Left = paragraph.X, Right = paragraph.Right });
        }

        var (start, end) = paragraph.LinesBetween(view.Top, view.Bottom);
        for (var index = start; index < end; index++)
        {
            context.Options.CancellationToken.ThrowIfCancellationRequested();
            PaintLine(new(paragraph, index, cache.Get(paragraph, index)));
        }

        if (saved >= 0)
            context.Surface.PopTo(saved);
    }

    private void PaintLine(LineInView line)
    {
        if (line.Boxes.Exists(static box => box.Style.Opacity < 1))
        {
            PaintInGroups(line);
            return;
        }

        foreach (var box in line.Boxes)
            PaintBox(line, box);
        for (var index = 0; index < line.Pieces.Count; index++)
            TextPainter.Paint(context, line, index);
    }

    /// <summary>A translucent inline box fades as one with all that it holds. Nodes are numbered in document order.</summary>
    private void PaintInGroups(LineInView line)
    {
        var nodes = line.Paragraph.Content.Nodes;
        var piecesIn = Enumerable.Range(0, line.Pieces.Count)
            .ToLookup(index => line.Pieces[index].IsToken ? 0 : line.Pieces[index].Item.Node);
        var stretches = line.Boxes.ToLookup(box => box.Node);
        var open = new Stack<int>([0]);
        foreach (var node in stretches.Select(group => group.Key).Order())
        {
            while (open.Count > 1 && open.Peek() != nodes[node].Parent)
                Close();
            open.Push(node);
            context.BeginOpacity(nodes[node].Style.Opacity, line.Ink);
            foreach (var box in stretches[node])
                PaintBox(line, box);
        }

        while (open.Count > 0)
            Close();

        void Close()
        {
            foreach (var index in piecesIn[open.Pop()])
                TextPainter.Paint(context, line, index);
            if (open.Count > 0)
                context.EndGroup();
        }
    }

    private void PaintBox(in LineInView line, in InlineBoxPiece box)
    {
        if (box.Style.IsHidden || (box.Style.Outline is null && !BoxPainter.HasDecoration(box.Style)))
            return;

        var shape = BoxShape.From(box, line.Paragraph.Width, context.Grid);
        if (box.Style.Background.Layers.Count > 0)
            shape = shape with { CutOff = line.Paragraph.Strips.Around(line.Index, box) };
        BoxPainter.Paint(context, shape, box.Style);
        if (box.Style.Outline is { } outline)
            BoxPainter.PaintOutline(context, shape, outline);
    }
}
