using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A stretch of a line in one style, font and direction, or one tab, bullet or box.</summary>
internal sealed class LinePiece(InlineContent content, ParagraphNode paragraph, InlineItem item, int start, int end)
{
    public InlineContent Content { get; } = content;

    public ParagraphNode Paragraph { get; } = paragraph;

    public InlineItem Item { get; } = item;

    /// <summary>Where it starts in the content's text.</summary>
    public int Start { get; } = start;

    public int End { get; } = end;

    public InlineKind Kind => Item.Kind;

    public TextStyle Style => Item.Style;

    public SizedFont Font => Item.Font;

    public TextLink? Link => Item.Link;

    public byte BidiLevel { get; set; } = item.BidiLevel;

    public bool IsRightToLeft => (BidiLevel & 1) != 0;

    public float X { get; set; }

    public float Width { get; set; }

    public float Baseline { get; set; }

    /// <summary>The glyphs, whose positions are those of the content less <see cref="ShapedStart"/>.</summary>
    public ShapedText Shaped { get; set; } = content.Shaped;

    public int ShapedStart { get; set; }

    public Justification Justification { get; set; }

    /// <summary>For a piece of a hyphen or an ellipsis, the position in the frame's text that it stands at.</summary>
    public int? TokenPosition { get; set; }

    /// <summary>Whether it is part of a hyphen that layout has added.</summary>
    public bool IsHyphen { get; set; }

    /// <summary>Whether it stands for the line's <see cref="LineEdits.RubyPart"/>, and not for the whole box.</summary>
    public bool IsRubyPart { get; init; }

    public bool IsToken => TokenPosition is not null;

    public bool IsGenerated => Item.RunKind != RunKind.Source || IsToken;

    /// <summary>Its place in the frame's text; empty for a token.</summary>
    public TextRange Range =>
        TokenPosition is { } position ? new(position, 0) : new(Paragraph.Range.Start + SourceStart, End - Start);

    public ReadOnlySpan<char> Text => Content.SourceText.Span.Slice(SourceStart, End - Start);

    /// <summary>From its font's ascent to its descent.</summary>
    public SKRect Bounds => new(X, Baseline - Font.Metrics.Ascent, X + Width, Baseline + Font.Metrics.Descent);

    private int SourceStart => Item.SourceStart + Start - Item.Start;

    /// <summary>The space that justification adds after the unit at a position of the content.</summary>
    public float ExpansionAfter(int position) => Justification.After(Content, position);

    /// <summary>The leading edge of each UTF-16 unit, and then the trailing edge of the last.</summary>
    public float[] Carets()
    {
        var carets = new float[End - Start + 1];
        var offset = 0f;
        for (var position = Start; position <= End; position++)
        {
            carets[position - Start] = IsRightToLeft ? X + Width - offset : X + offset;
            if (position < End)
                offset = Kind == InlineKind.Text
                    ? offset + Shaped.Advances[position - ShapedStart] + ExpansionAfter(position)
                    : Width;
        }
        return carets;
    }
}

/// <summary>What a line consists of, in line-relative coordinates.</summary>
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
