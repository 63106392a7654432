namespace Galley.Engine.Layout;

/// <summary>The lines of one paragraph. It is as wide as the content box of its block.</summary>
internal sealed class ParagraphFragment(InlineContent content) : Fragment
{
    private LineList _lines;

    public InlineContent Content { get; } = content;

    public override TextRange Range => Content.Range;

    public ref LineList Lines => ref _lines;

    /// <summary>The fragment of each of the content's boxes.</summary>
    public Fragment[] Boxes { get; } = content.Boxes.Count == 0 ? [] : new Fragment[content.Boxes.Count];

    /// <summary>How far its lines stick out on either side.</summary>
    public float Overflow { get; set; }

    /// <summary>The height of its block, if that does not depend on the content.</summary>
    public float? PercentHeight { get; init; }

    /// <summary>How far ink may reach outside a line.</summary>
    public float Overhang => Content.Overhang + (Content.PercentShift * Math.Max(Width, PercentHeight ?? 0));

    public float Indent => Pixels.Snap(Content.Style.Indent.Resolve(Width));

    /// <summary>The content in the styles of the line that starts at a position.</summary>
    public InlineContent ContentFrom(int lineStart) => lineStart == 0 ? Content.FirstLine ?? Content : Content;

    /// <summary>The fragment of the attachment that a piece of a line is. A token's boxes are its own.</summary>
    public Fragment BoxOf(LinePiece piece, in LineBox line) =>
        (piece.IsToken ? line.Edits!.Token!.Paragraph : this).Boxes[piece.Item.Box];

    /// <summary>The indices of the lines whose ink may reach between two heights.</summary>
    public (int Start, int End) LinesBetween(float top, float bottom) => (
        Lines.FirstIndex(top - Y - Overhang, static (line, y) => line.Bottom >= y),
        Lines.FirstIndex(bottom - Y + Overhang, static (line, y) => line.Top > y));

    /// <summary>The pieces of a line in visual order. They are worked out on each call, so that a frame stays small.</summary>
    public ComposedLine Compose(int line) => LineComposer.Compose(this, Lines[line]);

    /// <summary>The text of a line, with the white space and the <c>\n</c> at its end.</summary>
    public override TextRange RangeOf(int line) => TextRange.Between(
        Lines[line].Start == 0 ? Content.Range.Start : Content.SourcePosition(Lines[line].Start),
        Content.SourcePosition(Lines[line].End));
}
