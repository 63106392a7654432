namespace Galley.Engine.Layout;

/// <summary>The text from one break opportunity to the next.</summary>
/// <param name="End">The opportunity that ends it.</param>
/// <param name="Width">The advances of its text, without those of its white space at the end or of any objects.</param>
/// <param name="Space">The advances of that white space.</param>
/// <param name="Traits">What keeps it off the line breaker's fast path.</param>
/// <param name="Ending">How it ends.</param>
internal readonly record struct Segment(int End, float Width, float Space, SegmentTraits Traits, SegmentEnding Ending);

/// <summary>The two common ways to end, for which a line can be made without a look at the text, far away in memory.</summary>
internal enum SegmentEnding : byte
{
    Other,

    /// <summary>In one collapsible space.</summary>
    Space,

    /// <summary>At the end of the paragraph, with no white space.</summary>
    Paragraph,
}

[Flags]
internal enum SegmentTraits : byte
{
    None = 0,
    EndsLine = 1,
    EndsInSoftHyphen = 2,
    HasObjects = 4,

    /// <summary>It ends in a full-width bracket, whose blank half need not fit the line.</summary>
    EndsInBlank = 8,
}

/// <summary>Where a line starts: a position, the segment that it is in, and the first object not yet passed.</summary>
internal readonly record struct LineCursor(int Position, int Segment, int Object);
