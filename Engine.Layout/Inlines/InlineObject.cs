namespace Galley.Engine.Layout;

/// <summary>Something in a paragraph whose width is not known until there is a frame, or is not in the shaped advances.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Anchor">The unit whose line it is on.</param>
/// <param name="Index">The box of an attachment, the node of an edge, or the source position of a bullet.</param>
internal readonly record struct InlineObject(InlineKind Kind, int Anchor, int Index);
