namespace Galley.Engine.Layout;

/// <summary>Aligns the inline boxes and attachments of one line vertically (CSS 2.1, 10.8).</summary>
internal sealed class LineHeights
{
    [ThreadStatic]
    private static LineHeights? _forThread;

    private readonly List<int> _onLine = [];
    private NodeState[] _states = [];

    /// <summary>Counts the lines measured. A state with another number is stale, so the array need not be cleared.</summary>
    private int _visit;

    /// <summary>The thread's instance, whose answers hold until it measures another line.</summary>
    public static LineHeights ForThread => _forThread ??= new();

    /// <summary>How far a node's baseline is below the line's.</summary>
    public float ShiftOf(int node) => _states[node].Shift;

    /// <summary>
    /// The extent of a line that holds some items, of which those from a position on are white space at its end.
    /// </summary>
    public Extent Measure(InlineContent content, AtomicInlines atomics, ReadOnlySpan<InlineItem> items, int contentEnd)
    {
        var nodes = content.Nodes;
        Gather(content, atomics, items, contentEnd);

        // Children come after their parents, so going backwards finishes each node before its parent needs it.
        for (var index = _onLine.Count - 1; index > 0; index--)
        {
            var node = _onLine[index];
            if (IsAlignedToLine(nodes[node]) || _states[node].Extent == Extent.None)
                continue;
            ref var state = ref _states[node];
            state.Shift = ShiftFromParent(nodes[node], nodes[nodes[node].Parent], state.Extent);
            ref var parent = ref _states[nodes[node].Parent];
            parent.Extent = parent.Extent.Unite(state.Extent.Lowered(state.Shift));
        }

        var line = FitNodesAlignedToLine(nodes);
        foreach (var node in _onLine)
        {
            ref var state = ref _states[node];
            state.Shift = nodes[node].Style.VerticalAlign switch
            {
                VerticalAlign.Top or VerticalAlign.Bottom when state.Extent == Extent.None => 0,
                VerticalAlign.Top => state.Extent.Ascent - line.Ascent,
                VerticalAlign.Bottom => line.Descent - state.Extent.Descent,
                _ => node == 0 ? 0 : state.Shift + _states[nodes[node].Parent].Shift,
            };
        }
        return line;
    }

    private static bool IsAlignedToLine(in InlineNode node) =>
        node.Style.VerticalAlign is VerticalAlign.Top or VerticalAlign.Bottom;

    private static float ShiftFromParent(in InlineNode node, in InlineNode parent, Extent own) => node.Style.VerticalAlign switch
    {
        VerticalAlign.Subscript => node.DominantBaseline - parent.DominantBaseline + (parent.TextStyle.Font.Size / 5) + 1,
        VerticalAlign.Superscript => node.DominantBaseline - parent.DominantBaseline - ((parent.TextStyle.Font.Size / 3) + 1),
        VerticalAlign.Middle => ((own.Ascent - own.Descent - parent.Font.Metrics.XHeight) / 2) - parent.DominantBaseline,
        VerticalAlign.BaselineMiddle => ((own.Ascent - own.Descent) / 2) - parent.DominantBaseline,
        VerticalAlign.TextTop => own.Ascent - parent.Font.Metrics.Ascent,
        VerticalAlign.TextBottom => parent.Font.Metrics.Descent - own.Descent,
        VerticalAlign.Raised => node.DominantBaseline - parent.DominantBaseline
            - node.Style.BaselineShift.Resolve(node.Font.WithLeading(node.TextStyle).Height),
        _ => node.DominantBaseline - parent.DominantBaseline,
    };

    private void Gather(InlineContent content, AtomicInlines atomics, ReadOnlySpan<InlineItem> items, int contentEnd)
    {
        var nodes = content.Nodes;
        var hasContent = false;
        if (_states.Length < nodes.Length)
            _states = new NodeState[nodes.Length * 2];
        _visit++;
        _onLine.Clear();
        Visit(0, nodes[0].Strut);
        foreach (ref readonly var item in items)
        {
            if (item.Kind is InlineKind.Float)
                continue;
            for (var node = item.Node; _states[node].Visit != _visit; node = nodes[node].Parent)
                Visit(node, nodes[node].Box is { } box ? atomics[box].Extent : nodes[node].Strut);
            var isBlank = item.Start == item.End || (hasContent && item.Start >= contentEnd);
            hasContent |= !isBlank;
            if (!isBlank || !content.HasLineHeightQuirk)
                _states[item.Node].Extent = _states[item.Node].Extent.Unite(item.Extent);
        }
        _onLine.Sort();
    }

    private void Visit(int node, Extent extent)
    {
        _states[node] = new() { Visit = _visit, Extent = extent };
        _onLine.Add(node);
    }

    private Extent FitNodesAlignedToLine(InlineNode[] nodes)
    {
        var line = _states[0].Extent == Extent.None ? default : _states[0].Extent;
        foreach (var node in _onLine)
        {
            var height = _states[node].Extent.Height;
            if (IsAlignedToLine(nodes[node]) && height > line.Height)
            {
                line = nodes[node].Style.VerticalAlign == VerticalAlign.Top
                    ? line with { Descent = height - line.Ascent }
                    : line with { Ascent = height - line.Descent };
            }
        }
        return line;
    }

    private struct NodeState
    {
        public int Visit;
        public Extent Extent;
        public float Shift;
    }
}
