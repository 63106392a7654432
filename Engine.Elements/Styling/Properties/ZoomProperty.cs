namespace Galley.Engine.Elements;

/// <summary>CSS <c>zoom</c>, which multiplies the lengths of an element and of all inside it.</summary>
internal static class ZoomProperty
{
    private const float Least = 1e-3f, Most = 1e3f;

    public static readonly Longhand<float> Factor = new("zoom", Read);

    /// <summary>The product of an element's own factor and those of its ancestors.</summary>
    public static float Compute(DeclaredValues values) =>
        Math.Clamp(values.Context.Parent.State.Zoom * (values.Get(Factor) ?? 1), Least, Most);

    private static float? Read(ValueReader reader) => reader.Accept("normal") ? 1 : reader.ReadNumberOrPercentage(1) switch
    {
        < 0 => null,
        0 => 1,
        var factor => factor,
    };
}
