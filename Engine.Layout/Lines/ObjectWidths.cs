namespace Galley.Engine.Layout;

/// <summary>The widths of a paragraph's inline objects in one frame, or in one measure of its content.</summary>
/// <param name="Content">The paragraph.</param>
/// <param name="BoxWidths">The margin width of each of its boxes.</param>
/// <param name="PercentWidth">What the percentages of inline boxes are of.</param>
internal readonly record struct ObjectWidths(InlineContent Content, float[] BoxWidths, float PercentWidth)
{
    public static ObjectWidths In(ParagraphFragment paragraph, int lineStart) =>
        new(paragraph.ContentFrom(lineStart), paragraph.Atomics.Widths, paragraph.InlineSize);

    /// <summary>The room that an object takes in its line when it starts at <paramref name="x"/>.</summary>
    public float Of(in InlineObject item, float x) => item.Kind switch
    {
        InlineKind.Atomic => BoxWidths[item.Index],
        InlineKind.Tab => TabWidth(Content.StyleAt(item.Anchor), x),
        InlineKind.Bullet => Bullets.Width(
            Content.SourceText.Span[item.Index], Content.ItemAt(item.Anchor).Font, Content.IsOutsideMarker),
        InlineKind.StartEdge => EdgeWidth(Content.Nodes[item.Index], atStart: true),
        InlineKind.EndEdge => EdgeWidth(Content.Nodes[item.Index], atStart: false),
        _ => 0,
    };

    /// <summary>The room that one unit takes, with the objects anchored at it.</summary>
    public float OfUnit(int position, float x)
    {
        var width = 0f;
        var objects = Content.Objects;
        for (var index = Content.FirstObjectAt(position); index < objects.Length && objects[index].Anchor == position; index++)
            width += Of(objects[index], x + width);
        return width + Content.Shaped.Advances[position];
    }

    /// <summary>The edges that <c>box-decoration-break: clone</c> adds to a line that starts, or ends, at a position.</summary>
    public float OfClonedEdges(int position, bool atStart)
    {
        var unit = atStart ? position : position - 1;
        if (unit < 0 || unit >= Content.Length)
            return 0;
        var width = 0f;
        for (var index = Content.ItemAt(unit).Node; index != 0; index = Content.Nodes[index].Parent)
        {
            ref readonly var node = ref Content.Nodes[index];
            var goesOn = atStart
                ? node.StartAnchor < position
                : node.EndAnchor >= position || node.EndAnchor == InlineNode.Elsewhere;
            if (node.ClonesEdges && goesOn)
                width += EdgeWidth(node, atStart);
        }

        return width;
    }

    private float EdgeWidth(in InlineNode node, bool atStart) =>
        node.EdgeWidth(left: atStart != node.Style.IsRightToLeft, PercentWidth);

    private float TabWidth(TextStyle style, float x)
    {
        var space = Content.Root.Font.Metrics.SpaceWidth;
        var interval = style.TabSize.Value * (style.TabSize.InSpaces ? space + style.LetterSpacing + style.WordSpacing : 1);
        if (interval <= 0)
            return 0;

        // A stop that is less than half a space away is passed over.
        var distance = interval - (((x % interval) + interval) % interval);
        return distance < space / 2 ? distance + interval : distance;
    }
}
