namespace Galley.Engine.Layout;

/// <summary>Which baseline a box offers to the line that it sits in.</summary>
internal static class InlineBaseline
{
    /// <summary>From the top of its border box, or null if its bottom margin edge serves.</summary>
    public static float? Of(BoxFragment box)
    {
        if (box.Node.Replaced is not null || box.Node.IsTable || box.Node.IsFlex)
            return box.FirstBaseline;
        return box.Style.IsScrollContainer ? null : box.LastBaseline;
    }
}
