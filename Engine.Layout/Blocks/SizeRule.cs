namespace Galley.Engine.Layout;

/// <summary>What a style says of a border box's width or height, in pixels.</summary>
internal readonly record struct SizeRule(float? Given, float Min, float Max)
{
    public float? Definite => Given is { } given ? Clamp(given) : null;

    public float Clamp(float size) => Math.Max(Min, Math.Min(Max, size));

    /// <summary>The used size, given what it would be if it were automatic.</summary>
    public float Resolve(float automatic) => Clamp(Given ?? automatic);
}
