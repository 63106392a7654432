namespace Galley.Engine;

/// <summary>A line around a box that takes no room.</summary>
/// <param name="Line">Its width, colour and pattern.</param>
/// <param name="Offset">The gap between it and the border.</param>
internal sealed record BoxOutline(BorderSide Line, float Offset)
{
    /// <summary>How far it reaches outside the border.</summary>
    public float Reach => Math.Max(0, Line.Width + Offset);
}
