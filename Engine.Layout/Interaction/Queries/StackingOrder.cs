namespace Galley.Engine.Layout;

/// <summary>Sorts what a search finds into the layers that paint it.</summary>
internal static class StackingOrder
{
    /// <summary>The leaves of each layer, from the back to the front.</summary>
    public static IEnumerable<IEnumerable<Leaf>> Layers(BoxFragment root, FrameSearch search)
    {
        var levels = LevelsOfLayers(root, new(search.Area));
        var leaves = new List<(Leaf Leaf, int Level)>();
        foreach (var found in search.Fragments())
        {
            var level = levels[found.Fragment];
            foreach (var child in found.Fragment.ChildrenBetween(search.Area.Top, search.Area.Bottom))
                levels.TryAdd(child, level);
            foreach (var leaf in search.LeavesOf(found, LineLeaves.Of))
                leaves.Add((leaf, leaf.Box is { } box ? levels.GetValueOrDefault(box, level) : level));
        }

        return leaves.GroupBy(entry => entry.Level, entry => entry.Leaf).OrderBy(layer => layer.Key);
    }

    /// <summary>A stacking context's own flow lies between its layers of negative <c>z-index</c> and the others.</summary>
    private static Dictionary<Fragment, int> LevelsOfLayers(BoxFragment root, LayerFinder finder)
    {
        var levels = new Dictionary<Fragment, int>();
        var pending = new Stack<(BoxFragment Box, bool IsContext)>([(root, true)]);
        while (pending.TryPop(out var next))
        {
            if (!next.IsContext)
            {
                levels[next.Box] = levels.Count;
                continue;
            }

            var layers = finder.Within(next.Box);
            var stack = layers.ConvertAll(layer => (layer.Box, layer.IsStackingContext));
            stack.Insert(layers.Count(layer => layer.ZIndex < 0), (next.Box, false));
            for (var index = stack.Count - 1; index >= 0; index--)
                pending.Push(stack[index]);
        }

        return levels;
    }
}
