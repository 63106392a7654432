namespace Galley.Engine.Layout;

/// <summary>A hyphen or an ellipsis, laid out as one line of its own.</summary>
internal sealed record LineToken(ParagraphFragment Paragraph, bool IsHyphen)
{
    public float Width => Paragraph.Lines is [var line, ..] ? line.Width : 0;
}
