namespace Galley.Engine.Layout;

/// <summary>What surrounds the content of a box. A document has few different ones, so its boxes share them.</summary>
internal sealed record BoxEdges(Edges Margin, Edges Border, Edges Padding)
{
    private static readonly BoxEdges None = new(default, default, default);

    /// <summary>The latest for each hash. Threads that race for a place only make equal ones.</summary>
    private static readonly BoxEdges?[] Recent = new BoxEdges?[127];

    public IReadOnlyList<BorderSegment>? CollapsedBorders { get; init; }

    public Edges CutOff { get; init; }

    public static BoxEdges Of(BoxNode node, float percentWidth)
    {
        var style = node.Style;
        var display = node.Replaced is null ? style.Display : Display.Block;
        if (display.IsRowOrGroup)
            return None;

        var margin = display == Display.TableCell ? default : Edges.Of(style.Margin, percentWidth);
        var border = node.CollapsedBorder ?? Edges.Of(style.Border);
        var hasPadding = !node.IsTable || node.CollapsedBorder is null;
        var padding = hasPadding ? Edges.Of(style.Padding, percentWidth).AtLeastZero() : default;

        ref var recent = ref Recent[((((Hash(margin) * 31) + Hash(border)) * 31) + Hash(padding)) % Recent.Length];
        return recent is { } known && known.Margin == margin && known.Border == border && known.Padding == padding
            ? known
            : recent = new(margin, border, padding);
    }

    private static uint Hash(Edges edges) =>
        BitConverter.SingleToUInt32Bits(edges.Top + (3 * edges.Right) + (7 * edges.Bottom) + (13 * edges.Left));
}
