namespace Galley.Engine.Layout;

/// <summary>The part of a tall frame between two heights.</summary>
internal readonly record struct Stretch(float Top, float Bottom)
{
    public float Height => Bottom - Top;

    /// <summary>The highest cut that leaves all of it above.</summary>
    public float LeastCut => Bottom - Slack(Bottom);

    /// <summary>How far apart rounding may leave two heights that should be equal: a quarter, a million pixels down.</summary>
    public static float Slack(float y) => Pixels.Epsilon + (Math.Abs(y) / (1 << 22));

    public static Stretch Of(Fragment fragment) => new(fragment.Y, fragment.Bottom);
}
