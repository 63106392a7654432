using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds the sizes that layout gave to some of a text's blocks.</summary>
internal static class BlockSizes
{
    /// <summary>The size of each one's content box. A block that was not laid out is left out.</summary>
    public static Dictionary<TextBlock, SKSize> In(PlacedBox root, HashSet<TextBlock> blocks)
    {
        Dictionary<TextBlock, SKSize> sizes = [];
        var pending = new Stack<PlacedFragment>([root]);
        while (sizes.Count < blocks.Count && pending.TryPop(out var fragment))
        {
            if (fragment.Box is { Node.Block: { } block } box && blocks.Contains(block))
                sizes.TryAdd(block, box.ContentBox.Size);
            var children = fragment.Box is { } parent
                ? parent.ChildrenIn(Areas.Everywhere)
                : fragment.Paragraph!.Value.ChildrenIn(Areas.Everywhere);
            foreach (var child in children)
                pending.Push(child);
        }
        return sizes;
    }
}
