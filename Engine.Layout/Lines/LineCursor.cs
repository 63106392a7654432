namespace Galley.Engine.Layout;

/// <summary>Where a line starts: a position, the segment that it is in, and the first object not yet passed.</summary>
internal readonly record struct LineCursor(int Position, int Segment, int Object);
