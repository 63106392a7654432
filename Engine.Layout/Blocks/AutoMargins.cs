namespace Galley.Engine.Layout;

/// <summary>Shares out the width that a block leaves (CSS 2.1, 10.3.3).</summary>
internal static class AutoMargins
{
    /// <summary>The left of a block's border box, in the room for its margin box.</summary>
    public static float Left(BoxFragment box, float left, float width, BoxStyle parent)
    {
        var spare = width - box.MarginWidth;
        var atStart = parent.IsRightToLeft ? 1 : 0;
        var margin = box.Style.Margin;
        var share = spare <= 0 ? atStart : (margin.Left.IsAuto, margin.Right.IsAuto, parent.ChildAlignment) switch
        {
            (true, true, _) or (false, false, ChildAlignment.Center) => 0.5f,
            (true, false, _) or (false, false, ChildAlignment.Right) => 1,
            (false, true, _) or (false, false, ChildAlignment.Left) => 0,
            _ => atStart,
        };
        return left + box.Margin.Left + Pixels.Snap(spare * share);
    }
}
