namespace Galley.Engine;

/// <summary>A stretch of an <see cref="AttributedString"/>, in UTF-16 units.</summary>
/// <param name="Start">The position of its first unit.</param>
/// <param name="Length">How many units it holds.</param>
public readonly record struct TextRange(int Start, int Length)
{
    /// <summary>The position after its last unit.</summary>
    public int End => Start + Length;

    /// <summary>Whether it holds no units.</summary>
    public bool IsEmpty => Length == 0;

    /// <summary>The range between two positions, given in either order.</summary>
    public static TextRange Between(int first, int second) => new(Math.Min(first, second), Math.Abs(second - first));

    /// <summary>Whether the unit at a position is inside.</summary>
    public bool Contains(int position) => position >= Start && position < End;

    /// <summary>The units that are in both ranges, which may be none.</summary>
    public TextRange Intersect(TextRange other)
    {
        var start = Math.Max(Start, other.Start);
        return new(start, Math.Max(0, Math.Min(End, other.End) - start));
    }
}
