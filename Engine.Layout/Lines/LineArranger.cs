using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sets a line's pieces side by side, opening and closing the inline boxes around them.</summary>
/// <remarks>
/// Reordering can cut a box into several stretches on one line. Only the outermost ends get the box's edges.
/// </remarks>
internal sealed class LineArranger(ParagraphFragment paragraph, LineBox line, List<LinePiece> pieces, float top)
{
    private readonly InlineNode[] _nodes = paragraph.ContentFrom(line.Start).Nodes;
    private readonly LineHeights _heights = LineHeights.ForThread;
    private readonly List<InlineBoxPiece> _boxes = [];
    private readonly List<OpenBox> _open = [new(0, 0, default)];
    private readonly Stack<int> _opening = new();

    /// <summary>For each node on the line, the first and the last piece in it.</summary>
    private readonly Dictionary<int, (int First, int Last)> _piecesIn = [];
    private float _x;

    public ComposedLine Arrange(float left)
    {
        _x = left;
        _heights.Measure(paragraph.ContentFrom(line.Start), paragraph.Atomics, VisibleItems(), line.ContentEnd);
        FindPiecesOfBoxes();
        for (var index = 0; index < pieces.Count; index++)
        {
            var piece = pieces[index];
            MoveTo(BoxAround(piece), index);
            var offset = _open[^1].Offset;
            piece.X = _x + offset.X;
            piece.Baseline = BaselineOf(piece.IsToken ? Current : piece.Item.Node) + offset.Y;
            _x += piece.Width;
        }

        MoveTo(0, pieces.Count);
        return new(pieces, _boxes);
    }

    private int Current => _open[^1].Node;

    private ReadOnlySpan<InlineItem> VisibleItems()
    {
        var items = new InlineItem[pieces.Count];
        var count = 0;
        foreach (var piece in pieces)
        {
            if (!piece.IsToken)
                items[count++] = piece.Item;
        }

        return items.AsSpan(0, count);
    }

    private float BaselineOf(int node) => top + line.Baseline + _heights.ShiftOf(node);

    /// <summary>The innermost inline box around a piece. A hyphen is in that of its word, and an ellipsis in none.</summary>
    private int BoxAround(LinePiece piece) => piece switch
    {
        { IsToken: true } => line.Edits!.Token!.IsHyphen ? paragraph.Content.ItemAt(line.ContentEnd - 1).Node : 0,
        { Kind: InlineKind.Atomic } => _nodes[piece.Item.Node].Parent,
        _ => piece.Item.Node,
    };

    private void FindPiecesOfBoxes()
    {
        for (var index = 0; index < pieces.Count; index++)
        {
            for (var node = BoxAround(pieces[index]); node != 0; node = _nodes[node].Parent)
                _piecesIn[node] = (_piecesIn.TryGetValue(node, out var known) ? known.First : index, index);
        }
    }

    private void MoveTo(int node, int nextPiece)
    {
        for (; _nodes[node].Depth >= _open.Count || _open[_nodes[node].Depth].Node != node; node = _nodes[node].Parent)
            _opening.Push(node);
        while (Current != node)
            Close(nextPiece - 1);
        while (_opening.TryPop(out var opened))
            Open(opened, nextPiece);
    }

    private void Open(int index, int piece)
    {
        var node = _nodes[index];
        var style = node.Style;
        var hasEdge = _piecesIn[index].First == piece
            && (node.ClonesEdges || IsOnLine(style.IsRightToLeft ? node.EndAnchor : node.StartAnchor));
        var offset = _open[^1].Offset + node.RelativeOffset(paragraph.InlineSize, paragraph.PercentageBlockSize);
        var edges = Edges.BorderAndPadding(style, paragraph.InlineSize);
        var left = _x + offset.X + (hasEdge ? Edges.Of(style.Margin, paragraph.InlineSize).Left : 0);
        var baseline = BaselineOf(index) + offset.Y;
        var over = baseline - node.Font.Metrics.Ascent - edges.Top;
        var under = baseline + node.Font.Metrics.Descent + edges.Bottom;

        _open.Add(new(index, _boxes.Count, offset));
        _boxes.Add(new(index, style, new(left, over, left, under), hasEdge, false));
        _x += hasEdge ? node.EdgeWidth(left: true, paragraph.InlineSize) : 0;
    }

    private void Close(int piece)
    {
        var (index, slot, offset) = _open[^1];
        var node = _nodes[index];
        var style = node.Style;
        var hasEdge = _piecesIn[index].Last == piece
            && (node.ClonesEdges || IsOnLine(style.IsRightToLeft ? node.StartAnchor : node.EndAnchor));
        _x += hasEdge ? node.EdgeWidth(left: false, paragraph.InlineSize) : 0;

        var right = _x + offset.X - (hasEdge ? Edges.Of(style.Margin, paragraph.InlineSize).Right : 0);
        _boxes[slot] = _boxes[slot] with { Bounds = _boxes[slot].Bounds with { Right = right }, HasRightEdge = hasEdge };
        _open.RemoveAt(_open.Count - 1);
    }

    private bool IsOnLine(int anchor) => anchor >= line.Start && anchor < Math.Max(1, line.End)
        && line.Edits?.Hidden.Contains(anchor) != true && !line.IsAllRubyPart;

    private readonly record struct OpenBox(int Node, int Slot, SKPoint Offset);
}
