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

    /// <summary>The innermost open node.</summary>
    public int Current => _open[^1].Node;

    public void Begin(ParagraphNode paragraph, TextShaper shaper, TextStyle rootStyle, FirstLineStyle? firstLine)
    {
        (_firstLine, rootStyle) = (firstLine, firstLine?.Apply(rootStyle) ?? rootStyle);
        (_paragraph, _shaper, _lastItemHasUnits, _breaksShaping, HasEdges) = (paragraph, shaper, false, false, false);
        var font = shaper.PrimaryFont(rootStyle);
        Nodes.Add(new(0, BoxStyle.Inline, rootStyle, font) { Strut = Extent.Of(rootStyle, font) });
        _open.Add(new(null, 0, null));
    }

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

    public void End(int length, int lastAnchor, bool hasStrut)
    {
        MoveTo(null, length);
        if (!hasStrut)
            Nodes[0] = Nodes[0] with { Strut = Extent.None };
        foreach (ref var item in CollectionsMarshal.AsSpan(Objects))
            item = item with { Anchor = Math.Min(item.Anchor, lastAnchor) };
        foreach (ref var node in CollectionsMarshal.AsSpan(Nodes))
        {
            var (start, end) = (Math.Min(node.StartAnchor, lastAnchor), Math.Min(node.EndAnchor, lastAnchor));
            node = node with { StartAnchor = start, EndAnchor = end };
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
        (_paragraph, _shaper, _firstLine) = (null, null, null);
        _open.Clear();
        _scopes.Clear();
        Nodes.Clear();
        Objects.Clear();
    }

    private void Open(InlineBox box, int position)
    {
        var style = box.Style;
        var startsHere = position > 0 || !Touches(_paragraph!.Previous, box, atEnd: true);
        var textStyle = _firstLine?.Apply(box.TextStyle) ?? box.TextStyle;
        var font = _shaper!.PrimaryFont(textStyle);
        Nodes.Add(new(Current, style, textStyle, font)
        {
            Depth = _open.Count,
            Strut = Extent.Of(textStyle, font),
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
        var endsHere = !Touches(_paragraph!.Next, box!, atEnd: false);

        // An end edge stays on the line of the text before it.
        var anchor = !endsHere ? InlineNode.Elsewhere : _lastItemHasUnits ? position - 1 : position;
        Nodes[node] = Nodes[node] with { EndAnchor = anchor };
        AddEdge(InlineKind.EndEdge, box!.Style, anchor);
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

    /// <summary>Whether a neighbouring paragraph starts or ends inside a box.</summary>
    private static bool Touches(ParagraphNode? paragraph, InlineBox box, bool atEnd)
    {
        if (paragraph is null)
            return false;

        var runs = paragraph.Source.RunsOf(paragraph.Part(atEnd ? paragraph.PartCount - 1 : 0));
        var endsWithOwnRun = paragraph.IsEnded && runs is [_, .., { Range.Length: 1 }];
        var inner = runs[!atEnd ? 0 : endsWithOwnRun ? ^2 : ^1].Box;
        while (inner is not null && inner.Depth > box.Depth)
            inner = inner.Parent;
        return inner == box;
    }

    private readonly record struct OpenBox(InlineBox? Box, int Node, int? Scope);
}
