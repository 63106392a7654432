namespace Galley.Engine.Layout;

/// <summary>Browsers lay out in 64ths of a pixel, and where a line breaks can depend on the last of them.</summary>
internal static class Pixels
{
    public const float Epsilon = 1f / 64;

    /// <summary>
    /// The largest length that a browser's layout can hold. Nested percentages stop here instead of at infinity.
    /// </summary>
    public const float Largest = 1 << 25;

    public static float Snap(float length) => MathF.Truncate(Math.Clamp(length, -Largest, Largest) * 64) / 64;

    public static float SnapToNearest(float length) => Snap(length + (Epsilon / 2));

    public static float SnapUp(float length) => MathF.Ceiling(Math.Min(length, Largest) * 64) / 64;
}

/// <summary>Arithmetic on many advances or sizes.</summary>
internal static class Lengths
{
    public static float Sum(ReadOnlySpan<float> lengths)
    {
        var sum = 0f;
        foreach (var length in lengths)
            sum += length;
        return sum;
    }
}
