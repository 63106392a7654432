using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// What stacking a block last came to, for a block that versions of a text share. A flow that reaches it in the same state
/// takes that over, so a text that grows is laid out only from where it has changed.
/// </summary>
internal sealed class KeptBlock
{
    private readonly Conditions _conditions;
    private readonly BlockFlow.State _after;
    private readonly (ParagraphFragment? Fragment, float End) _lastParagraph;
    private readonly (float Size, float End) _lastPadding;

    /// <summary>Where the boxes around it start, which it may be the first to settle.</summary>
    private readonly float _parentTop;

    private KeptBlock(in Conditions conditions, in BlockFlow.State after, BlockFlow flow)
    {
        _conditions = conditions;
        _after = after;
        _lastParagraph = flow.LastParagraph;
        _lastPadding = flow.LastPadding;
        _parentTop = flow.TopOf(after.Depth - 1);
        Child = flow.Pass.ChildBuffer[^1];
    }

    /// <summary>Its fragment, at its place in its parent.</summary>
    public LogicalChild Child { get; }

    /// <summary>A layout of the sibling before it that leads to its conditions, which then need not be compared.</summary>
    public KeptBlock? Follows { get; set; }

    /// <summary>Whether a block would be stacked on its own: it is in no page, and beside no float.</summary>
    public static bool MayServe(BoxNode node, BlockFlow flow) =>
        node.IsKept && flow is { Place.Container: null, ClampedLine: int.MaxValue, Pass: { UsesCache: true, LargestPicture: null } }
        && flow.Clearance(ClearSide.Both) < flow.Offset;

    public static Conditions ConditionsOf(BlockFlow flow, in BlockFlow.Checkpoint start, in ContainingBlock container) => new(
        start.State, start.Floats, flow.Clearance(ClearSide.Both), container, flow.Pass.ViewportSize,
        flow.LastParagraph.Fragment?.Node, flow.LastParagraph.End, flow.LastPadding);

    public static KeptBlock? Find(BoxNode node, in Conditions conditions) =>
        node.Stacked is KeptBlock kept && kept._conditions == conditions ? kept : null;

    /// <summary>Keeps the block that has just been added, unless it left floats or unresolved margins in the flow.</summary>
    public static KeptBlock? Keep(BoxNode node, in Conditions conditions, BlockFlow flow)
    {
        var after = flow.Save();
        var kept = flow.IsStillEmpty || after.Floats != conditions.Floats ? null : new KeptBlock(conditions, after.State, flow);
        node.Stacked = kept;
        return kept;
    }

    /// <summary>Leaves a flow as this block did.</summary>
    public void Finish(BlockFlow flow)
    {
        flow.SkipTo(_after, _parentTop);
        flow.LastParagraph = _lastParagraph;
        flow.LastPadding = _lastPadding;
    }

    /// <summary>All that stacking a block depends on, apart from the block.</summary>
    public readonly record struct Conditions(
        BlockFlow.State State, FloatArea.Mark Floats, float Clearance, ContainingBlock Container, SKSize Viewport,
        ParagraphNode? LastParagraph, float LastParagraphEnd, (float Size, float End) LastPadding);
}
