namespace Galley.Engine.Layout;

/// <summary>The line that is being painted, in its paragraph.</summary>
internal readonly record struct LineInView(PlacedParagraph Paragraph, int Index, PaintedLine Painted)
{
    public List<LinePiece> Pieces => Painted.Composed.Pieces;

    public List<InlineBoxPiece> Boxes => Painted.Composed.Boxes;

    /// <summary>
    /// The font and baseline of the box that asked for one of a piece's decorations. An underline follows those, so that it
    /// runs on unbroken under smaller, raised or fallback text.
    /// </summary>
    public (SizedFont Font, float Baseline) DecoratingBox(LinePiece piece, int decoration)
    {
        var nodes = piece.Content.Nodes;
        var node = piece.Item.Node;
        if (piece.IsToken || !Decorates(node))
            return (OwnFont(piece), piece.Baseline);
        while (node != 0 && Decorates(nodes[node].Parent) && nodes[node].Style.Position == Positioning.Static)
            node = nodes[node].Parent;
        return (nodes[node].Font, node == piece.Item.Node ? piece.Baseline : BaselineOf(node));

        bool Decorates(int index) => nodes[index].TextStyle.Decorations is var own
            && own.Count > decoration && own[decoration] == piece.Style.Decorations[decoration];
    }

    /// <summary>The first font of a piece's style, where its box has the same; its own may be a fallback.</summary>
    public static SizedFont OwnFont(LinePiece piece) =>
        piece.Content.Nodes[piece.Item.Node].Font is var font && font.Size == piece.Style.Font.Size ? font : piece.Font;

    private float BaselineOf(int node)
    {
        if (node == 0)
            return Paragraph.LineTop(Index) + Paragraph.Lines[Index].Baseline;
        var box = Boxes.Find(box => box.Node == node);
        var edges = Edges.BorderAndPadding(box.Style, Paragraph.LineArea.Width);
        return box.Bounds.Top + edges.Top + Paragraph.Content.Nodes[node].Font.Metrics.Ascent;
    }
}
