using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Moves a line's inline attachments, and the static positions of its absolute boxes, to where its pieces are.</summary>
internal static class InlineBoxPlacement
{
    public static void Place(ParagraphFragment paragraph, in LineBox line)
    {
        var tokenHasBoxes = line.Edits?.Token?.Paragraph.Boxes.Length > 0;
        if (!tokenHasBoxes && !HasBoxes(paragraph.Content.ItemsBetween(line.Start, line.End)))
            return;

        var composed = LineComposer.Compose(paragraph, line);
        foreach (var piece in composed.Pieces)
        {
            if (piece.Kind == InlineKind.Atomic && paragraph.BoxOf(piece, line) is BoxFragment box)
            {
                (box.X, box.Y) = (piece.X + box.Margin.Left, piece.Baseline - LineHeights.ExtentOf(box).Ascent + box.Margin.Top);
                box.IsInToken = piece.IsToken;
                if (box.IsInToken)
                    paragraph.Add(box);
            }
            else if (piece.Kind == InlineKind.Absolute && paragraph.BoxOf(piece, line) is AbsolutePlaceholder placeholder)
            {
                PlaceStatically(placeholder, piece, paragraph, line);
                placeholder.InlineContainer = PositionedAncestor(piece, composed, placeholder);
            }
        }
    }

    private static bool HasBoxes(ReadOnlySpan<InlineItem> items)
    {
        foreach (ref readonly var item in items)
        {
            if (item.Kind is InlineKind.Atomic or InlineKind.Absolute)
                return true;
        }
        return false;
    }

    /// <summary>
    /// A box that would have been a block starts at the edge, below the line if anything comes before it there.
    /// </summary>
    private static void PlaceStatically(
        AbsolutePlaceholder placeholder, LinePiece piece, ParagraphFragment paragraph, in LineBox line)
    {
        var isRightToLeft = paragraph.Content.IsRightToLeft;
        placeholder.Alignment = new(isRightToLeft ? 1 : 0, 0);
        (placeholder.X, placeholder.Y) = placeholder.Node.Style.IsInlineLevel
            ? (piece.X, paragraph.Y + line.Top)
            : (isRightToLeft ? paragraph.Right : paragraph.X, paragraph.Y + (piece.Start > line.Start ? line.Bottom : line.Top));
    }

    private static SKRect? PositionedAncestor(LinePiece piece, ComposedLine line, AbsolutePlaceholder placeholder)
    {
        var (nodes, node) = (piece.Content.Nodes, piece.Item.Node);
        while (node != 0 && nodes[node].Style.Position == Positioning.Static)
            node = nodes[node].Parent;
        if (node == 0)
            return null;

        var bounds = line.Boxes.Find(box => box.Node == node).Bounds;
        bounds.Offset(-placeholder.X, -placeholder.Y);
        return bounds;
    }
}
