namespace Galley.Engine.Layout;

/// <summary>Says which layer each part of a paragraph is in, where some of its inline boxes are layers.</summary>
internal sealed class InlineLayers
{
    private readonly int[] _owners;
    private readonly Dictionary<BoxNode, (int Owner, int LastNode)> _boxes = [];

    private InlineLayers(PlacedParagraph paragraph)
    {
        var content = paragraph.Content;
        var nodes = content.Nodes;
        _owners = new int[nodes.Length];
        for (var node = 1; node < nodes.Length; node++)
            _owners[node] = IsLayer(nodes[node]) ? node : _owners[nodes[node].Parent];

        var lastNode = 0;
        foreach (ref readonly var item in paragraph.Node.Boxes.IsEmpty ? [] : content.Items.AsSpan())
        {
            lastNode = Math.Max(lastNode, item.Node);
            if (item.Kind is InlineKind.Atomic or InlineKind.Float or InlineKind.Absolute)
                _boxes[paragraph.Node.Boxes[item.Box]] = (_owners[item.Node], lastNode);
        }
    }

    /// <summary>Null if no inline box of the paragraph is a layer.</summary>
    public static InlineLayers? Of(PlacedParagraph paragraph)
    {
        foreach (ref readonly var node in paragraph.Content.Nodes.AsSpan(1))
        {
            if (IsLayer(node))
                return new(paragraph);
        }

        return null;
    }

    /// <summary>The innermost inline node that is a layer, at or around a node; 0 if there is none.</summary>
    public int OwnerOf(int node) => _owners[node];

    public int OwnerOf(LinePiece piece) => piece.IsToken ? 0 : _owners[piece.Item.Node];

    /// <summary>The owner of one of the paragraph's boxes, and the last inline node that starts before that box.</summary>
    public (int Owner, int LastNode) PlaceOf(PlacedBox box) => _boxes.GetValueOrDefault(box.Node);

    private static bool IsLayer(in InlineNode node) => node.Box is null && node.Style.IsLayer;
}
