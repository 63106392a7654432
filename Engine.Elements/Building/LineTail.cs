namespace Galley.Engine.Elements;

/// <summary>What a line ends with, as far as white space cares. The kinds of collapsible space come last.</summary>
internal enum LineTail : byte
{
    Nothing,
    Content,
    ZeroWidthSpace,
    Space,

    /// <summary>A collapsible space in text that does not wrap.</summary>
    SpaceWithoutBreak,

    /// <summary>The same, which has swallowed a space where the line may break.</summary>
    SpaceOwingBreak,
}
