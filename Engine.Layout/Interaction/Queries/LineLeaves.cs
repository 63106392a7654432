using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Turns a line into leaves, from left to right.</summary>
internal static class LineLeaves
{
    public static List<Leaf> Of(ParagraphFragment paragraph, int index, SKRect clip)
    {
        var (line, composed) = (paragraph.Lines[index], paragraph.Compose(index));
        var row = line.RoomAt(paragraph.Bounds.Location);
        var leaves = new List<Leaf>(composed.Pieces.Count);
        var buttons = composed.Boxes.ToLookup(box => LinkThatFills(box, paragraph.Content), box => box.Bounds);
        foreach (var piece in composed.Pieces.Where(piece => piece.End > piece.Start))
        {
            var box = piece.Kind == InlineKind.Atomic ? (BoxFragment)paragraph.BoxOf(piece, line) : null;
            var bounds = box?.Bounds ?? piece.Bounds;
            leaves.Add(new(box is { IsInToken: false } ? box.Node.Range : piece.Range, bounds, clip)
            {
                Row = row,
                Piece = piece,
                Box = box,
                Link = piece.Link,
                LinkArea = piece is { Link: not null, IsToken: false } ? LinkArea(bounds, buttons[piece.Link]) : bounds,
                IsRightToLeft = piece.IsRightToLeft,
            });
        }

        var x = paragraph.X + line.X;
        return leaves.Count > 0
            ? leaves
            : [new(new(paragraph.RangeOf(index).Start, 0), row with { Left = x, Right = x }, clip) { Row = row }];
    }

    public static bool MayHaveLink(ParagraphFragment paragraph, int index)
    {
        var line = paragraph.Lines[index];
        foreach (ref readonly var item in paragraph.Content.ItemsBetween(line.Start, line.End))
        {
            if (item.Link is not null)
                return true;
        }
        return line.Edits?.Token is { IsHyphen: false };
    }

    /// <summary>A link that is styled as a button can be pressed on its padding too.</summary>
    private static SKRect LinkArea(SKRect bounds, IEnumerable<SKRect> buttons) =>
        SKRect.Union(bounds, buttons.FirstOrDefault(button => button.Contains(bounds.MidX, bounds.MidY), bounds));

    private static TextLink? LinkThatFills(InlineBoxPiece box, InlineContent content)
    {
        var node = content.Nodes[box.Node];
        return LinkAt(node.StartAnchor) is { } link && link == LinkAt(node.EndAnchor) ? link : null;

        TextLink? LinkAt(int position) =>
            position != InlineNode.Elsewhere && content.ItemsBetween(position, position + 1) is [.., var item] ? item.Link : null;
    }
}
