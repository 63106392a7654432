namespace Galley.Engine;

/// <summary>A value for each side of a box, in CSS's order.</summary>
/// <param name="Top">The top's.</param>
/// <param name="Right">The right's.</param>
/// <param name="Bottom">The bottom's.</param>
/// <param name="Left">The left's.</param>
public readonly record struct Sides<T>(T Top, T Right, T Bottom, T Left)
{
    /// <summary>The same on every side.</summary>
    public Sides(T all) : this(all, all, all, all)
    {
    }
}
