namespace Galley.Engine.Elements;

/// <summary>Ranks cascade layers: by first mention among siblings, and each above the layers inside it.</summary>
internal sealed class LayerOrder
{
    private readonly OrderedDictionary<string, LayerOrder> _inner = [];
    private int _rank;

    /// <summary>Notes a path with a dot before each name, and gives its layer.</summary>
    public LayerOrder Mention(string path)
    {
        var layer = this;
        foreach (var name in path.Split('.', StringSplitOptions.RemoveEmptyEntries))
            layer = layer._inner.TryGetValue(name, out var known) ? known : layer._inner[name] = new();
        return layer;
    }

    /// <summary>Call it once all are mentioned. What is in no layer gets zero, and the layers get less.</summary>
    public void AssignRanks()
    {
        var pending = new Stack<LayerOrder>([this]);
        for (var rank = 0; pending.TryPop(out var layer); rank--)
        {
            layer._rank = rank;
            foreach (var inner in layer._inner.Values)
                pending.Push(inner);
        }
    }

    public int RankOf(string path) => Mention(path)._rank;
}
