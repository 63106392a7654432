using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The smallest thing that queries deal in: a piece of a line, an empty line, or an attachment outside lines.</summary>
/// <remarks>Its rectangles are in its space, and the points that it is asked about are in the frame.</remarks>
internal sealed record Leaf(TextRange Range, SKRect Bounds, PaintSpace Space)
{
    /// <summary>The room of its line, from the line's top to its bottom; without a line, its own bounds.</summary>
    public SKRect Row { get; init; } = Bounds;

    public LinePiece? Piece { get; init; }

    public PlacedBox? Box { get; init; }

    public TextLink? Link { get; init; }

    /// <summary>Its bounds, with the padding and border of an inline box that its link fills.</summary>
    public SKRect LinkArea { get; init; } = Bounds;

    public bool IsRightToLeft { get; init; }

    /// <summary>Whether it is on a vertical line.</summary>
    public bool IsVertical { get; init; }

    public bool IsHidden => Box?.Style.IsHidden ?? Piece?.Style.IsHidden ?? false;

    public bool IsToken => Piece is { IsToken: true };

    /// <summary>Whether it is an inline-block, whose text has leaves of its own.</summary>
    public bool HoldsText => Box is { Node.Replaced: null };

    public FrameAttachment? Attachment => Box is { Node.Replaced: { } attachment, IsInToken: false } box
        ? new(attachment, Range, Space.BoundsOf(box.ContentBox))
        : null;

    /// <summary>What selecting it covers. Lines are filled from top to bottom, so that a selection has no gaps.</summary>
    public SKRect Extent => Bounds with { Top = Math.Min(Row.Top, Bounds.MidY), Bottom = Math.Max(Row.Bottom, Bounds.MidY) };

    private float[]? Carets => field ??= Piece is { Kind: InlineKind.Text } && !IsToken ? Piece.Carets() : null;

    public static Leaf Of(PlacedBox box, PaintSpace space) =>
        new(box.Range, box.Bounds, space) { Box = box, Link = box.Node.Link, IsRightToLeft = box.Style.IsRightToLeft };

    /// <summary>How far a point is from its line, from that line's ends, and from itself along the line.</summary>
    public (float ToLine, float ToLineEnds, float AlongLine) DistanceTo(SKPoint point)
    {
        var local = Space.FromFrame(point);
        return (Row.DistanceY(local.Y), Row.DistanceX(local.X), Bounds.DistanceX(local.X));
    }

    public bool Shows(SKRect area, SKPoint point) => !IsHidden && Space.Shows(area, point);

    /// <summary>Where a caret stands. A position outside the leaf is at the nearer end.</summary>
    public float XOf(int position) => Carets is { } carets
        ? carets[Math.Clamp(position - Range.Start, 0, Range.Length)]
        : (position <= Range.Start) == IsRightToLeft ? Bounds.Right : Bounds.Left;

    public TextPosition PositionAt(SKPoint point)
    {
        var x = Space.FromFrame(point).X;
        var nearest = Range.Start;
        for (var position = Carets is null ? Range.End : Range.Start + 1; position <= Range.End; position++)
        {
            var isBoundary = position == Range.End || Piece!.Content.StartsGrapheme(Piece.Start + position - Range.Start);
            if (isBoundary && Math.Abs(XOf(position) - x) < Math.Abs(XOf(nearest) - x))
                nearest = position;
        }

        var isPastIt = IsRightToLeft ? x <= XOf(nearest) : x >= XOf(nearest);
        return new(nearest, IsTrailing: nearest > Range.Start && (nearest == Range.End || !isPastIt));
    }

    /// <summary>Whether a caret is at one of its characters, on the side that the position asks for.</summary>
    public bool Has(TextPosition position) => HoldsText
        ? position.Index == (position.IsTrailing ? Range.End : Range.Start)
        : Range.Contains(position.IsTrailing ? position.Index - 1 : position.Index);
}
