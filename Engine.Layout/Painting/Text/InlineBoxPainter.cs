namespace Galley.Engine.Layout;

/// <summary>Paints the part of an inline box that is on one line.</summary>
/// <remarks>Backgrounds, corners and shadows are physical, so in a vertical line the surface is turned back.</remarks>
internal static class InlineBoxPainter
{
    public static void PaintDecoration(PaintContext context, in LineInView line, in InlineBoxPiece piece)
    {
        if (!piece.Style.HasDecoration)
            return;
        var style = PhysicalStyle(line.Paragraph, piece.Style);
        using var physical = context.Turn(line.Paragraph.LineTransform?.Invert());
        var shape = ShapeOf(line.Paragraph, piece with { Style = style }, context.Grid);
        if (InlineStrips.HasImage(style) && !style.Fragmentation.ClonesDecorations)
        {
            var (left, right) = context.Lines.StripsOf(line.Paragraph).Around(line.Index, piece);
            var (top, rightSide, bottom, leftSide) = Physical(line.Paragraph, left, right);
            shape = shape with { CutOff = new(top, rightSide, bottom, leftSide), WholeBorderWidths = Edges.Of(style.Border) };
        }

        var paintText = BackgroundPainter.ClipsToText(style.Background) ? TextMaskOf(context, line, piece.Node) : null;
        BoxPainter.Paint(context, shape, style, paintText);
    }

    public static void PaintOutline(PaintContext context, in LineInView line, in InlineBoxPiece piece)
    {
        if (piece.Style is not { Outline: { } outline, IsHidden: false })
            return;
        using var physical = context.Turn(line.Paragraph.LineTransform?.Invert());
        var shape = ShapeOf(line.Paragraph, piece with { Style = PhysicalStyle(line.Paragraph, piece.Style) }, context.Grid);
        BoxPainter.PaintOutline(context, shape, outline);
    }

    /// <summary>Line layout has made the sides line-relative. The mode that turns the other way undoes that.</summary>
    private static BoxStyle PhysicalStyle(PlacedParagraph paragraph, BoxStyle style)
    {
        if (paragraph.WritingMode == WritingMode.HorizontalTb)
            return style;
        var opposite = paragraph.WritingMode == WritingMode.SidewaysLr ? WritingMode.SidewaysRl : WritingMode.SidewaysLr;
        var axes = new WritingDirection(opposite, IsRightToLeft: false);
        return style with { Border = axes.ToLineRelative(style.Border), Padding = axes.ToLineRelative(style.Padding) };
    }

    private static BoxShape ShapeOf(PlacedParagraph paragraph, in InlineBoxPiece piece, PixelGrid grid) => BoxShape.From(
        paragraph.LineTransform?.MapRect(piece.Bounds) ?? piece.Bounds,
        piece.Style,
        Edges.Of(piece.Style.Padding, paragraph.LineArea.Width),
        grid,
        Physical(paragraph, !piece.HasLeftEdge, !piece.HasRightEdge));

    /// <summary>Puts two values on the sides that are line-left and line-right.</summary>
    private static Sides<T> Physical<T>(PlacedParagraph paragraph, T left, T right)
        where T : struct => paragraph.WritingMode switch
        {
            WritingMode.HorizontalTb => new() { Left = left, Right = right },
            WritingMode.SidewaysLr => new() { Bottom = left, Top = right },
            _ => new() { Top = left, Bottom = right },
        };

    private static Action TextMaskOf(PaintContext context, LineInView line, int box) => () =>
    {
        using var lineRelative = context.Turn(line.Paragraph.LineTransform);
        for (var index = 0; index < line.Pieces.Count; index++)
        {
            if (line.Pieces[index] is { IsToken: false } piece && IsWithin(piece, box))
                TextPainter.Paint(context, line, index, isMask: true);
        }
    };

    private static bool IsWithin(LinePiece piece, int ancestor)
    {
        var node = piece.Item.Node;
        while (node > ancestor)
            node = piece.Content.Nodes[node].Parent;
        return node == ancestor;
    }
}
