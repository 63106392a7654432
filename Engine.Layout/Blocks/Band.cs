namespace Galley.Engine.Layout;

/// <summary>The room between floats at some height.</summary>
/// <param name="Left">Its left edge.</param>
/// <param name="Right">Its right edge.</param>
/// <param name="NextChange">Where the first of the floats that narrow it ends; null if none does.</param>
internal readonly record struct Band(float Left, float Right, float? NextChange)
{
    public float Width => Math.Max(0, Right - Left);
}
