namespace Galley.Engine.Layout;

/// <summary>Where a line ends.</summary>
/// <param name="Next">Where the line after it starts.</param>
/// <param name="Width">Its width, with its indent and any hyphen.</param>
/// <param name="Space">The width of the white space at its end.</param>
internal readonly record struct LineEnd(LineCursor Next, float Width, float Space)
{
    public LineToken? Hyphen { get; init; }

    /// <summary>Set when the breaker stopped at a float, which the caller must deal with before asking again.</summary>
    public int? FloatBox { get; init; }
}
