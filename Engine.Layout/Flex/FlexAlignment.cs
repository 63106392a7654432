namespace Galley.Engine.Layout;

/// <summary>Shares spare room out before, between and after things (CSS Box Alignment 3).</summary>
/// <param name="IsReversed">Whether <c>flex-start</c> is at the right or the bottom.</param>
/// <param name="StartIsFar">Whether <c>start</c> is, as along a right-to-left row.</param>
internal readonly record struct FlexAlignment(bool IsReversed, bool StartIsFar)
{
    /// <summary>The part of the spare room that goes to the left of, or above, a single thing.</summary>
    public float NearShare(FlexAlign align) => align switch
    {
        FlexAlign.Center or FlexAlign.SpaceAround or FlexAlign.SpaceEvenly => 0.5f,
        FlexAlign.Left => 0,
        FlexAlign.Right => 1,
        FlexAlign.Start => StartIsFar ? 1 : 0,
        FlexAlign.End => StartIsFar ? 0 : 1,
        FlexAlign.FlexEnd => IsReversed ? 0 : 1,
        _ => IsReversed ? 1 : 0,
    };

    /// <summary>The room to the left of, or above, some things, and between each two.</summary>
    public (float Before, float Between) Distribute(FlexAlign align, float spare, int count) => align switch
    {
        FlexAlign.SpaceBetween when spare > 0 && count > 1 => (0, spare / (count - 1)),
        FlexAlign.SpaceAround when spare > 0 => (spare / count / 2, spare / count),
        FlexAlign.SpaceEvenly when spare > 0 => (spare / (count + 1), spare / (count + 1)),
        FlexAlign.SpaceAround or FlexAlign.SpaceEvenly => (spare * NearShare(FlexAlign.Start), 0),
        _ => (spare * NearShare(align), 0),
    };
}
