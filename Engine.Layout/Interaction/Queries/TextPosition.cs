namespace Galley.Engine.Layout;

/// <summary>A place between two characters.</summary>
/// <param name="Index">The position in the text of the character after it.</param>
/// <param name="IsTrailing">
/// Whether it keeps to the character before it. That matters where the two are apart: where a line wraps or changes direction.
/// </param>
public readonly record struct TextPosition(int Index, bool IsTrailing = false);
