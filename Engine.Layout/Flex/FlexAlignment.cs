namespace Galley.Engine.Layout;

/// <summary>Shares spare room out before, between and after things (CSS Box Alignment 3).</summary>
/// <param name="IsReversed">Whether <c>flex-start</c> is at the right or the bottom.</param>
/// <param name="StartIsFar">Whether <c>start</c> is, as along a right-to-left row.</param>
internal readonly record struct FlexAlignment(bool IsReversed, bool StartIsFar)
{
    /// <summary>The part of the spare room that goes to the left of, or above, a single thing.</summary>
    public float NearShare(AlignmentKeyword align) => align switch
    {
        AlignmentKeyword.Center or AlignmentKeyword.SpaceAround or AlignmentKeyword.SpaceEvenly => 0.5f,
        AlignmentKeyword.Left => 0,
        AlignmentKeyword.Right => 1,
        AlignmentKeyword.Start or AlignmentKeyword.SelfStart => StartIsFar ? 1 : 0,
        AlignmentKeyword.End or AlignmentKeyword.SelfEnd => StartIsFar ? 0 : 1,
        AlignmentKeyword.FlexEnd => IsReversed ? 0 : 1,
        _ => IsReversed ? 1 : 0,
    };

    /// <summary>The room to the left of, or above, some things, and between each two.</summary>
    public (float Before, float Between) Distribute(AlignmentKeyword align, float spare, int count) => align switch
    {
        AlignmentKeyword.SpaceBetween when spare > 0 && count > 1 => (0, spare / (count - 1)),
        AlignmentKeyword.SpaceAround when spare > 0 => (spare / count / 2, spare / count),
        AlignmentKeyword.SpaceEvenly when spare > 0 => (spare / (count + 1), spare / (count + 1)),
        AlignmentKeyword.SpaceAround or AlignmentKeyword.SpaceEvenly => (spare * NearShare(AlignmentKeyword.Start), 0),
        _ => (spare * NearShare(align), 0),
    };
}
