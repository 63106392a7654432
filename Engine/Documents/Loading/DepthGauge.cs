using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Measures the depth of elements as a tree grows, without walking to the root for each.</summary>
internal sealed class DepthGauge
{
    private readonly List<INode> _path = [];

    public int Deepest { get; private set; }

    public int Measure(INode element)
    {
        var parent = element.Parent;
        var depth = _path.Count;
        while (depth > 0 && !ReferenceEquals(_path[depth - 1], parent))
            depth--;
        _path.RemoveRange(depth, _path.Count - depth);

        // The parser made or moved the parent unannounced, as it does with body and tbody.
        if (depth == 0)
        {
            for (var ancestor = parent; ancestor is { NodeType: NodeType.Element }; ancestor = ancestor.Parent)
                _path.Add(ancestor);
            _path.Reverse();
        }

        _path.Add(element);
        Deepest = Math.Max(Deepest, _path.Count);
        return _path.Count;
    }
}
