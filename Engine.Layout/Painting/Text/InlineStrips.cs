namespace Galley.Engine.Layout;

/// <summary>
/// The pieces of a paragraph's inline boxes laid end to end, since a background picture runs on from line to line.
/// </summary>
internal sealed class InlineStrips
{
    private readonly Dictionary<(int Line, int Node, float Left), float> _starts = [];
    private readonly Dictionary<int, float> _lengths = [];

    public InlineStrips(PlacedParagraph paragraph)
    {
        var content = paragraph.Content;
        var hasPicture = new bool[content.Nodes.Length];
        for (var index = 1; index < hasPicture.Length; index++)
            hasPicture[index] = hasPicture[content.Nodes[index].Parent] || HasImage(content.Nodes[index].Style);

        for (var index = 0; index < paragraph.Lines.Length; index++)
        {
            foreach (ref readonly var item in content.ItemsBetween(paragraph.Lines[index].Start, paragraph.Lines[index].End))
            {
                if (!hasPicture[item.Node])
                    continue;
                Add(index, paragraph.Compose(index));
                break;
            }
        }
    }

    public static bool HasImage(BoxStyle style) => style.Background.Layers.Count > 0 || style.BorderImage is not null;

    /// <summary>How much of a box lies line-left and line-right of one of its pieces.</summary>
    public (float Left, float Right) Around(int line, in InlineBoxPiece piece)
    {
        var before = _starts.GetValueOrDefault((line, piece.Node, piece.Bounds.Left));
        var after = Math.Max(0, _lengths.GetValueOrDefault(piece.Node) - before - piece.Bounds.Width);
        return piece.Style.IsRightToLeft ? (after, before) : (before, after);
    }

    private void Add(int index, ComposedLine line)
    {
        foreach (var piece in line.Boxes.Where(piece => HasImage(piece.Style)))
        {
            var start = _starts[(index, piece.Node, piece.Bounds.Left)] = _lengths.GetValueOrDefault(piece.Node);
            _lengths[piece.Node] = start + piece.Bounds.Width;
        }
    }
}
