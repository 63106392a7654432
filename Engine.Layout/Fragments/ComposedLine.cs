using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What a line consists of, in the frame's coordinates.</summary>
/// <param name="Pieces">Its text and inline attachments, from left to right.</param>
/// <param name="Boxes">Its stretches of inline boxes, outer ones first.</param>
internal sealed record ComposedLine(List<LinePiece> Pieces, List<InlineBoxPiece> Boxes);

/// <summary>The part of an inline box that is on one line.</summary>
/// <param name="Node">Its index in the paragraph's inline nodes.</param>
/// <param name="Style">Its style.</param>
/// <param name="Bounds">Its border box.</param>
/// <param name="HasLeftEdge">Whether the box ends here on the left, and so has its border and corners there.</param>
/// <param name="HasRightEdge">The same for the right.</param>
internal readonly record struct InlineBoxPiece(int Node, BoxStyle Style, SKRect Bounds, bool HasLeftEdge, bool HasRightEdge);
