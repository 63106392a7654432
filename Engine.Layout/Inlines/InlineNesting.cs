using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Follows the inline boxes that open and close along a paragraph's runs.</summary>
internal sealed class InlineNesting
{
    private readonly List<OpenBox> _open = [];
    private readonly Stack<InlineBox> _opening = new();
    private readonly List<BidiScope> _scopes = [];
    private ParagraphNode? _paragraph;
    private TextShaper? _shaper;
    private FirstLineStyle? _firstLine;
    private bool _lastItemHasUnits;
    private bool _breaksShaping;

    public List<InlineNode> Nodes { get; } = [];

    public List<InlineObject> Objects { get; } = [];

    public bool HasEdges { get; private set; }

    public bool HasCentralBaseline { get; private set; }

    /// <summary>The innermost open node.</summary>
    public int Current => _open[^1].Node;

    public void Begin(ParagraphNode paragraph, TextShaper shaper, TextStyle rootStyle, FirstLineStyle? firstLine)
    {
        _paragraph = paragraph;
        _shaper = shaper;
        _firstLine = firstLine;
        HasCentralBaseline = paragraph.IsVertical && rootStyle.Orientation != TextOrientation.Sideways;
        _lastItemHasUnits = _breaksShaping = HasEdges = false;
        rootStyle = firstLine?.Apply(rootStyle) ?? rootStyle;
        var font = shaper.PrimaryFont(rootStyle);
        Nodes.Add(new(0, BoxStyle.Inline, rootStyle, font)
        {
            Strut = font.WithLeading(rootStyle),
            DominantBaseline = HasCentralBaseline ? font.CentralBaseline : 0,
        });
        _open.Add(new(null, 0, null));
    }

    /// <summary>Closes and opens boxes until the given one is the innermost.</summary>
    public void MoveTo(InlineBox? box, int position)
    {
        for (; box is not null && (box.Depth >= _open.Count || _open[box.Depth].Box != box); box = box.Parent)
            _opening.Push(box);
        while (_open.Count > (box?.Depth ?? 0) + 1)
            Close(position);
        while (_opening.TryPop(out var opened))
            Open(opened, position);
    }

    public int AddAtomic(in InlineItem item, BoxStyle style)
    {
        Nodes.Add(new(Current, style, item.Style, item.Font) { Box = item.Box, Depth = _open.Count });
        return Nodes.Count - 1;
    }

    public void NoteItem(bool hasUnits) => _lastItemHasUnits = hasUnits;

    public void BreakShaping() => _breaksShaping = true;

    /// <summary>Whether, since the last call, a box began or ended across which glyphs must not join or kern.</summary>
    public bool TakeShapingBreak()
    {
        var breaks = _breaksShaping;
        _breaksShaping = false;
        return breaks;
    }

    /// <summary>Closes all boxes, and pulls the anchors that are past the last line back on to it.</summary>
    public void End(int length, int lastAnchor, bool hasStrut, bool hasLineHeightQuirk)
    {
        MoveTo(null, length);
        if (!hasStrut)
            Nodes[0] = Nodes[0] with { Strut = Extent.None };
        foreach (ref var item in CollectionsMarshal.AsSpan(Objects))
            item = item with { Anchor = Math.Min(item.Anchor, lastAnchor) };
        foreach (ref var node in CollectionsMarshal.AsSpan(Nodes))
        {
            node = node with
            {
                StartAnchor = Math.Min(node.StartAnchor, lastAnchor),
                EndAnchor = Math.Min(node.EndAnchor, lastAnchor),
            };
            if (hasLineHeightQuirk && node.Depth > 0 && !node.Style.HasInlineEdges)
                node = node with { Strut = Extent.None };
        }
    }

    public ReadOnlySpan<BidiScope> BidiScopes(ParagraphStyle style, int length)
    {
        if (style.OverridesBidi)
            _scopes.Insert(0, new(0, length, UnicodeBidi.Override, style.Direction == TextDirection.RightToLeft));
        return CollectionsMarshal.AsSpan(_scopes);
    }

    public void Clear()
    {
        _paragraph = null;
        _shaper = null;
        _firstLine = null;
        _open.Clear();
        _scopes.Clear();
        Nodes.Clear();
        Objects.Clear();
    }

    private void Open(InlineBox box, int position)
    {
        var style = LineRelative(box.Style);
        var startsHere = position > 0 || !IsWithin(_paragraph!.OpenBefore, box);
        var textStyle = _firstLine?.Apply(box.TextStyle) ?? box.TextStyle;
        var font = _shaper!.PrimaryFont(textStyle);
        Nodes.Add(new(Current, style, textStyle, font)
        {
            Depth = _open.Count,
            Strut = font.WithLeading(textStyle),
            DominantBaseline = HasCentralBaseline ? font.CentralBaseline : 0,
            StartAnchor = startsHere ? position : InlineNode.Elsewhere,
        });

        int? scope = style.UnicodeBidi == UnicodeBidi.Normal ? null : _scopes.Count;
        if (scope is not null)
            _scopes.Add(new(position, position, style.UnicodeBidi, style.IsRightToLeft));
        _open.Add(new(box, Nodes.Count - 1, scope));
        AddEdge(InlineKind.StartEdge, style, Nodes[^1].StartAnchor);
    }

    private void Close(int position)
    {
        var (box, node, scope) = _open[^1];
        var runsOn = IsWithin(_paragraph!.OpenAfter, box!);

        // An end edge stays on the line of the text before it.
        var last = _lastItemHasUnits ? position - 1 : position;
        var anchor = runsOn ? InlineNode.Elsewhere : last;
        Nodes[node] = Nodes[node] with { EndAnchor = anchor };
        AddEdge(InlineKind.EndEdge, Nodes[node].Style, anchor);
        if (scope is { } index)
            _scopes[index] = _scopes[index] with { End = position };
        _open.RemoveAt(_open.Count - 1);
    }

    private void AddEdge(InlineKind kind, BoxStyle style, int anchor)
    {
        var hasEdge = style.HasInlineEdges && anchor != InlineNode.Elsewhere;
        if (hasEdge)
            Objects.Add(new(kind, anchor, Current));
        HasEdges |= hasEdge;
        _breaksShaping |= hasEdge || style.VerticalAlign != VerticalAlign.Baseline;
    }

    /// <summary>Lines are set and painted with line-over at the top, so the sides of their boxes are turned likewise.</summary>
    private BoxStyle LineRelative(BoxStyle style)
    {
        var axes = new WritingDirection(_paragraph!.WritingMode, IsRightToLeft: false);
        return axes.IsHorizontal ? style : style with
        {
            WritingMode = WritingMode.HorizontalTb,
            Margin = axes.ToLineRelative(style.Margin),
            Border = axes.ToLineRelative(style.Border),
            Padding = axes.ToLineRelative(style.Padding),
            Inset = axes.ToLineRelative(style.Inset),
        };
    }

    private static bool IsWithin(InlineBox? inner, InlineBox box)
    {
        while (inner is not null && inner.Depth > box.Depth)
            inner = inner.Parent;
        return inner == box;
    }

    private readonly record struct OpenBox(InlineBox? Box, int Node, int? Scope);
}
