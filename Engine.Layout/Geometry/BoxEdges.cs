namespace Galley.Engine.Layout;

/// <summary>The margin, border and padding of a box. A document has few different ones, so its boxes share them.</summary>
internal sealed record BoxEdges(Edges Margin, Edges Border, Edges Padding)
{
    /// <summary>The latest for each hash. Threads that race for a place only make equal ones.</summary>
    private static readonly BoxEdges?[] Recent = new BoxEdges?[127];

    public static BoxEdges None { get; } = new(default, default, default);

    public static BoxEdges Of(Edges margin, Edges border, Edges padding)
    {
        ref var recent = ref Recent[((((Hash(margin) * 31) + Hash(border)) * 31) + Hash(padding)) % Recent.Length];
        return recent is { } known && known.Margin == margin && known.Border == border && known.Padding == padding
            ? known
            : recent = new(margin, border, padding);
    }

    private static uint Hash(Edges edges) =>
        BitConverter.SingleToUInt32Bits(edges.Top + (3 * edges.Right) + (7 * edges.Bottom) + (13 * edges.Left));
}
