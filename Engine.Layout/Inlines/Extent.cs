namespace Galley.Engine.Layout;

/// <summary>How far something reaches above and below its baseline.</summary>
internal readonly record struct Extent(float Ascent, float Descent)
{
    /// <summary>Asks for nothing: uniting with it changes nothing.</summary>
    public static Extent None => new(float.NegativeInfinity, float.NegativeInfinity);

    public float Height => Ascent + Descent;

    /// <summary>
    /// A font's extent with the leading that a style's line height adds. As in Chromium, the upper half is whole pixels.
    /// </summary>
    public static Extent Of(TextStyle style, SizedFont font)
    {
        var metrics = font.Metrics;
        var height = (style.LineHeight.Pixels ?? (style.LineHeight.Multiple * style.Font.Size)) is { } given
            ? Pixels.SnapToNearest(Math.Max(0, given))
            : metrics.Ascent + metrics.Descent + metrics.LineGap;
        var ascent = metrics.Ascent + MathF.Floor((height - metrics.Ascent - metrics.Descent) / 2);
        return new(ascent, height - ascent);
    }

    public Extent Unite(Extent other) => new(Math.Max(Ascent, other.Ascent), Math.Max(Descent, other.Descent));

    public Extent Lowered(float shift) => new(Ascent - shift, Descent + shift);

    public bool Covers(Extent other) => Ascent >= other.Ascent && Descent >= other.Descent;
}
