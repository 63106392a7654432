namespace Galley.Engine.Layout;

/// <summary>The room that shadows need.</summary>
internal static class Shadows
{
    /// <summary>A blur fades out at three standard deviations, and CSS's radius is two of them.</summary>
    private const float BlurReach = 1.5f;

    /// <summary>How far a box's shadows, outline, border image and filters reach outside it.</summary>
    public static float Reach(BoxStyle style)
    {
        var reach = Math.Max(Reach(style.Shadows), style.Outline?.Reach ?? 0);
        if (style.BorderImage is { } image && Outset(image, Edges.Of(style.Border)) is var (top, right, bottom, left))
            reach = Math.Max(Math.Max(reach, Math.Max(top, bottom)), Math.Max(left, right));
        return reach + FilterFunction.ReachOf(style.Effects.Filters);
    }

    /// <summary>How far a border image lies outside the border box.</summary>
    public static Edges Outset(BorderImage image, Edges border) => new(
        image.Outset.Top.Resolve(border.Top, 0) ?? 0,
        image.Outset.Right.Resolve(border.Right, 0) ?? 0,
        image.Outset.Bottom.Resolve(border.Bottom, 0) ?? 0,
        image.Outset.Left.Resolve(border.Left, 0) ?? 0);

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
