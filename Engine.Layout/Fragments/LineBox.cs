using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One placed line. Positions are in its paragraph's content, and coordinates are relative to its paragraph.</summary>
internal record struct LineBox
{
    public int Start { get; set; }

    /// <summary>Where the white space at its end starts, which hangs or is dropped.</summary>
    public int ContentEnd { get; set; }

    public int End { get; set; }

    public float X { get; set; }

    /// <summary>Its block-start edge.</summary>
    public float Top { get; set; }

    public float Width { get; set; }

    public float Height { get; set; }

    /// <summary>From its line-over edge.</summary>
    public float Baseline { get; set; }

    /// <summary>The part of <see cref="Width"/> that justification adds.</summary>
    public float Expansion { get; set; }

    /// <summary>The space that the line had, between floats and after any indent.</summary>
    public AvailableSpace Available { get; set; }

    /// <summary>What few lines have.</summary>
    public LineEdits? Edits { get; set; }

    public readonly float Bottom => Top + Height;

    /// <summary>Whether it has a part of a ruby box and nothing else.</summary>
    public readonly bool IsAllRubyPart => Start == End && Edits?.RubyPart is not null;

    public readonly bool IsTooWide => Width > Available.Width + Pixels.Epsilon;

    /// <summary>The rectangle of its available space, given the corner of its paragraph.</summary>
    public readonly SKRect AvailableAt(SKPoint corner) =>
        SKRect.Create(corner.X + Available.Left, corner.Y + Top, Available.Width, Height);
}

internal readonly record struct AvailableSpace(float Left, float Width);

/// <summary>How a line differs from a plain slice of its paragraph.</summary>
internal sealed record LineEdits
{
    /// <summary>The line's text shaped alone, from its start to its content's end, as an edge was unsafe to break at.</summary>
    public ShapedText? Reshaped { get; init; }

    /// <summary>A hyphen or an ellipsis, which stands in place of <see cref="Hidden"/>.</summary>
    public LineToken? Token { get; init; }

    public TextRange Hidden { get; init; }

    /// <summary>The part of a ruby box that ends the line, and counts in its width. The box itself is on a later line.</summary>
    public AtomicInline? RubyPart { get; init; }

    /// <summary>
    /// Whether its decorations run on to the ends of its available space, as those of ruby that is spread out do.
    /// </summary>
    public bool DecoratesAvailableSpace { get; init; }
}

/// <summary>A hyphen or an ellipsis, laid out as one line of its own.</summary>
internal sealed record LineToken(ParagraphFragment Paragraph, bool IsHyphen)
{
    public float Width => Paragraph.Lines is [var line, ..] ? line.Width : 0;
}
