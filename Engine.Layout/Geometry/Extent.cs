namespace Galley.Engine.Layout;

/// <summary>How far something reaches above and below its baseline.</summary>
internal readonly record struct Extent(float Ascent, float Descent)
{
    /// <summary>Asks for nothing: uniting with it changes nothing.</summary>
    public static Extent None => new(float.NegativeInfinity, float.NegativeInfinity);

    public float Height => Ascent + Descent;

    public Extent Unite(Extent other) => new(Math.Max(Ascent, other.Ascent), Math.Max(Descent, other.Descent));

    public Extent Lowered(float shift) => new(Ascent - shift, Descent + shift);

    public bool Covers(Extent other) => Ascent >= other.Ascent && Descent >= other.Descent;
}
