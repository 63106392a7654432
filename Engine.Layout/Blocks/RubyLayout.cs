namespace Galley.Engine.Layout;

/// <summary>
/// Sets a ruby annotation above its base. The narrower of the two is spread out, as <c>ruby-align: space-around</c>.
/// </summary>
internal static class RubyLayout
{
    public static void LayOut(BoxFragment box, LayoutPass pass)
    {
        var flow = new BlockFlow(pass);
        var container = new Container(box.Style, box.Inset.Left, box.ContentWidth, null);
        if (box.Node.Children is not [ParagraphNode baseNode, BoxNode { Style.Display: Display.RubyText } annotationNode])
        {
            BlockLayout.LayOutRoot(box, container.Space, flow);
            return;
        }

        var baseText = ParagraphLayout.LayOut(baseNode, flow, container);
        var annotation = pass.LayOut(annotationNode, container.Space);
        box.Add(baseText);
        box.Add(annotation);
        var (baseline, lastBaseline) = (flow.FirstBaseline ?? 0, flow.LastBaseline ?? 0);
        SpreadOut(baseText);
        var (top, baseTop) = (0f, baseline - EmBox(baseText).Ascent);
        if (annotation is { Children: [ParagraphFragment text], LastBaseline: { } annotationBaseline })
        {
            SpreadOut(text);
            (annotation.X, annotation.Y) = (container.Left, baseTop - EmBox(text).Descent - annotationBaseline);
            top = Math.Min(0, annotation.Y + annotation.FirstBaseline!.Value - EmBox(text).Ascent);
        }

        box.ContentShift = box.Inset.Top - top;
        (box.FirstBaseline, box.LastBaseline) = (baseline + box.ContentShift, lastBaseline + box.ContentShift);
        box.Height = flow.Y + box.ContentShift + box.Inset.Bottom;
    }

    /// <summary>The font size, shared out above and below the baseline as the font's ascent and descent are.</summary>
    private static Extent EmBox(ParagraphFragment paragraph)
    {
        var font = paragraph.Content.Items is [var first, ..] ? first.Font : paragraph.Content.Root.Font;
        var height = font.Metrics.Ascent + font.Metrics.Descent;
        var ascent = height > 0 ? MathF.Ceiling(font.Size * font.Metrics.Ascent / height) : 0;
        return new(ascent, font.Size - ascent);
    }

    /// <summary>Spreads a single line over its room, with half a gap at either end.</summary>
    private static void SpreadOut(ParagraphFragment paragraph)
    {
        if (paragraph.Lines.Length != 1 || paragraph.Lines[0].Width >= paragraph.Width)
            return;

        ref var line = ref paragraph.Lines[0];
        var spare = paragraph.Width - line.Width;
        var gaps = Justification.Count(paragraph.Content, line) + 1;
        var inset = spare / gaps / 2;
        (line.X, line.Stretch, line.Width) = (inset, spare - (2 * inset), paragraph.Width - (2 * inset));
        InlineBoxPlacement.Place(paragraph, line);
    }
}
