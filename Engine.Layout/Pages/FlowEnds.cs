namespace Galley.Engine.Layout;

/// <summary>What a box's neighbours need to know of it.</summary>
/// <param name="Head">The bottom of its first piece; null if it shows none.</param>
/// <param name="Tail">The top of its last piece.</param>
/// <param name="Before">The break that it, or its first child, asks for before it.</param>
/// <param name="After">The same after it, from its last child.</param>
internal readonly record struct FlowEnds(float? Head, float? Tail, PageBreak Before, PageBreak After)
{
    public static PageBreak Stronger(PageBreak a, PageBreak b) => a > b ? a : b;

    public FlowEnds With(PageBreak before, PageBreak after) =>
        this with { Before = Stronger(Before, before), After = Stronger(After, after) };
}
