namespace Galley.Engine.Layout;

internal enum InlineKind : byte
{
    Text,
    Tab,

    /// <summary>A list marker that is drawn as a shape.</summary>
    Bullet,

    /// <summary>An image, an inline-block or the like.</summary>
    Atomic,
    Float,
    Absolute,

    /// <summary>Stands in an inline box that holds nothing else.</summary>
    Empty,

    /// <summary>The margin, border and padding at the start of an inline box.</summary>
    StartEdge,
    EndEdge,
}
