namespace Galley.Engine.Layout;

/// <summary>The style of a paragraph's text from the end of the span before up to <paramref name="End"/>.</summary>
/// <param name="End">The position after its last unit.</param>
/// <param name="Style">Its style. Shaping runs on across spans that differ only in paint.</param>
/// <param name="StartsAfresh">Whether shaping must not run on into it, as after an inline box's padding.</param>
internal readonly record struct StyledSpan(int End, TextStyle Style, bool StartsAfresh);
