namespace Galley.Engine.Layout;

/// <summary>The room that shadows need.</summary>
internal static class Shadows
{
    /// <summary>A blur fades out at three standard deviations, and CSS's radius is two of them.</summary>
    private const float BlurReach = 1.5f;

    /// <summary>How far a box's shadows and outline reach outside it.</summary>
    public static float Reach(BoxStyle style) => Math.Max(Reach(style.Shadows), style.Outline?.Reach ?? 0);

    /// <summary>How far shadows reach from what casts them, in any direction.</summary>
    public static float Reach(ValueList<Shadow> shadows)
    {
        var reach = 0f;
        foreach (var shadow in shadows.AsSpan())
        {
            var offset = Math.Max(Math.Abs(shadow.OffsetX), Math.Abs(shadow.OffsetY));
            reach = Math.Max(reach, offset + shadow.Spread + (shadow.Blur * BlurReach));
        }
        return reach;
    }
}
