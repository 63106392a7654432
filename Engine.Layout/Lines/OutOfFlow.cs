namespace Galley.Engine.Layout;

/// <summary>Places the floats and absolute boxes of a paragraph that have no line to go by.</summary>
internal static class OutOfFlow
{
    /// <summary>Places those from one object on, no higher than <paramref name="y"/>.</summary>
    public static void PlaceAt(ParagraphFragment paragraph, int firstObject, BlockFlow flow, in Container container, float y)
    {
        var content = paragraph.Content;
        foreach (var item in content.Objects.AsSpan(firstObject))
        {
            if (item.Kind == InlineKind.Float)
            {
                flow.PlaceFloat((BoxFragment)paragraph.Boxes[item.Index], y, container);
            }
            else if (item.Kind == InlineKind.Absolute && paragraph.Boxes[item.Index] is AbsolutePlaceholder placeholder)
            {
                // One that would have been inline starts where an empty line would.
                var isInline = placeholder.Node.Style.IsInlineLevel;
                var band = isInline ? flow.BandAt(y, 0, container) : new(container.Left, container.Right, null);
                var line = new LineBox { Room = new(band.Left, band.Width) };
                LineAlignment.Apply(ref line, content, isInline ? content.Style.Align : TextAlign.Start);
                (placeholder.X, placeholder.Y, placeholder.Alignment) = (line.X, y, new(content.IsRightToLeft ? 1 : 0, 0));
            }
        }
    }
}
